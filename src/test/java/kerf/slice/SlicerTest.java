package kerf.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import kerf.base.Progress;
import kerf.engine.Engines;
import kerf.gdml.Samples;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import kerf.render.Renderer;
import kerf.solid.Lattice;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.Style;
import kerf.view.View;
import org.junit.jupiter.api.Test;

class SlicerTest {
  private static Section cut(Model model, SliceGrid grid) {
    return new Slicer(new Navigator(model)).cut(grid, Progress.NONE);
  }

  /** The slicer goes along rows, so this traces down the columns. */
  @Test
  void agreesWithTrace() {
    Random random = new Random(2);
    Model model = Samples.asset("detector");
    Navigator navigator = new Navigator(model);
    Set<Long> seen = new HashSet<>();
    for (int round = 0; round < 6; round++) {
      SliceGrid grid =
          SliceGrid.facing(
              Lattice.anywhere(random).times(200), Lattice.anywhere(random), Vec3.Z, 3000, 90, 70);
      Section section = cut(model, grid);
      for (int column = 0; column < grid.width(); column++) {
        for (Segment segment : navigator.trace(grid.point(0, column), grid.up().negate())) {
          for (int row = (int) Math.ceil(segment.enter() / grid.pixel());
              row < Math.min(grid.height(), segment.exit() / grid.pixel());
              row++) {
            assertThat(section.identity(row, column)).isEqualTo(segment.path().identity());
            seen.add(section.identity(row, column));
          }
        }
      }
      assertThat(section.overlapCount()).isZero();
    }
    assertThat(seen).hasSizeGreaterThan(200);
  }

  /** The bracket goes 10 mm into the tank, and is 30 mm wide. */
  @Test
  void anOverlapIsRedInASliceAndInACap() {
    Model model = Samples.asset("overlaps");
    Vec3 centre = new Vec3(30.5, 0.5, 0);
    assertThat(cut(model, SliceGrid.facing(centre, Vec3.Z, Vec3.Y, 60, 60, 60)).overlapCount())
        .isEqualTo(300);
    Camera camera =
        new Camera(new CentreExtent(centre, 300), Vec3.Z, Vec3.ZERO, Vec3.Y, 10, 0, false);
    View view =
        new View(
            camera,
            60,
            60,
            Selection.USUAL,
            List.of(CutPlane.parse("+z", centre)),
            Style.PLAIN.withOverlaps(true));
    try (Renderer renderer = new Renderer(Engines.JAVA.get(), model)) {
      assertThat(Arrays.stream(renderer.paint(view)).filter(pixel -> pixel == 0xFFFF0000).count())
          .isEqualTo(300);
    }
  }
}
