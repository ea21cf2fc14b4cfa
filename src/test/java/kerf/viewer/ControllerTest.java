package kerf.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import kerf.engine.Engines;
import kerf.gdml.Samples;
import kerf.load.GeometrySource;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.render.Layers;
import kerf.render.Renderer;
import kerf.view.CameraMoves;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Style;
import kerf.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the viewer that need no window. */
class ControllerTest {
  private static OpenGeometry geometry(Model model) {
    return new OpenGeometry(GeometrySource.of(Path.of("a.gdml"), List.of()), model, List.of());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void zoomingKeepsItsAnchorAtItsPixel(boolean parallel) {
    View view = View.showing(Box.centred(100, 200, 50), 800, 600);
    view = view.withCamera(view.camera().withParallel(parallel));
    Viewport viewport = new Viewport(geometry(Samples.asset("wedge")), view, false);
    Vec3 anchor = view.grid().origin(100, 650).plus(300, view.grid().direction(100, 650));
    for (int notch = 0; notch < 40; notch++) {
      viewport =
          viewport.withView(
              view.withCamera(CameraMoves.magnify(viewport.view().camera(), anchor, 1.2)));
    }
    Guides.ScreenPoint place = Guides.project(viewport, anchor).orElseThrow();
    assertThat(Math.hypot(place.x() - 650.5, place.y() - 100.5)).isLessThan(2);
    assertThat(new Viewport(viewport.geometry(), view, false).pixelSize() / viewport.pixelSize())
        .isCloseTo(Math.pow(1.2, 40), withinPercentage(1));
  }

  @Test
  void theTreeListsOnlyWhatIsUnfolded() {
    Volume volume = Toys.volume("leaf", Toys.cube(1));
    for (int level = 0; level < 4; level++) {
      volume =
          Toys.volume(
              "level" + level,
              Toys.cube(1),
              Toys.IRON,
              Collections.nCopies(100, Toys.place(volume, Transform.IDENTITY)));
    }
    Model model = Toys.model(volume);
    VolumeTree tree = new VolumeTree(geometry(model));
    assertThat(tree.rows()).extracting(VolumeTree.Row::copies).containsExactly(1L, 100L);
    int row = tree.reveal(model.path(77_777_777));
    assertThat(tree.rows().get(row).path().identity()).isEqualTo(77_777_777);
    assertThat(tree.rows()).hasSizeLessThan(410);
    tree.search("LEA");
    assertThat(tree.rows()).extracting(VolumeTree.Row::copies).containsExactly(100_000_000L);
  }

  @Test
  void theOuterLayerOfADetectorInRockIsTheRock() {
    Volume rock =
        Toys.volume(
            "rock",
            Toys.cube(500),
            Toys.place(Toys.volume("detector", Toys.ball(100)), Transform.IDENTITY));
    try (Renderer renderer =
        new Renderer(Engines.JAVA.get(), Toys.world(600, Toys.place(rock, Transform.IDENTITY)))) {
      assertThat(Layers.outer(renderer, View.showing(Box.centred(500, 500, 500), 80, 60)))
          .containsExactly("rock");
    }
  }

  @Test
  void aSavedViewComesBackWhole(@TempDir Path folder) {
    View view =
        View.showing(Box.centred(1, 2, 3), 80, 60)
            .withStyle(Style.BEST.withOverlaps(true).withBackground(7))
            .withCuts(List.of(new CutPlane(new Vec3(1, 2, 0), 0.1)))
            .withSelection(
                Selection.USUAL
                    .with(SelectionRule.parse(SelectionRule.Action.HIDE, "tree:a"))
                    .withDepthLimit(3));
    view.save(folder.resolve("v.json"));
    assertThat(View.load(folder.resolve("v.json"))).isEqualTo(view);
  }
}
