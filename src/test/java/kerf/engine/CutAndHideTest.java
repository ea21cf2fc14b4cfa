package kerf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import kerf.base.Progress;
import kerf.check.FrameCheck;
import kerf.gdml.Samples;
import kerf.inspect.ReplayCommands;
import kerf.math.Line;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import kerf.render.Renderer;
import kerf.scene.Visibility;
import kerf.solid.Lattice;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.View;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cuts and hiding, against the hit rule applied to the segments that {@code trace} lists. */
class CutAndHideTest {
  private static final double NEAR = 0.02;

  private record Expected(double t, boolean cap, long identity) {}

  @ParameterizedTest
  @EnumSource(Engines.class)
  void agreeWithTrace(Engines engine) {
    Random random = new Random(3);
    int caps = 0;
    for (Model model :
        List.of(Samples.asset("detector"), Samples.read(Samples.geant4("structure.gdml.gz")))) {
      Navigator navigator = new Navigator(model);
      try (Renderer renderer = new Renderer(engine.get(), model)) {
        for (int round = 0; round < 12; round++) {
          View view = randomView(renderer, random, round % 4);
          Hits hits = renderer.trace(view, view.whole());
          Visibility visibility = renderer.scene(view.selection()).visibility();
          int grazing = 0;
          for (int ray = 0; ray < hits.count(); ray++) {
            Expected expected = expected(navigator, visibility, view.cuts(), hits.rays(), ray);
            boolean same =
                expected.t() == hits.t(ray) || Math.abs(expected.t() - hits.t(ray)) < NEAR;
            grazing += same ? 0 : 1;
            if (same && expected.cap()) {
              assertThat(hits.isCap(ray)).isTrue();
              assertThat((long) hits.identity(ray))
                  .as("%s", ReplayCommands.options(view))
                  .isEqualTo(expected.identity());
              caps++;
            }
          }
          // In single precision a ray that grazes may fairly differ, which the frame check judges.
          assertThat(grazing)
              .as("%s", ReplayCommands.options(view))
              .isLessThanOrEqualTo(engine.isSingle() ? 2 : 0);
          assertThat(FrameCheck.run(renderer, view, Progress.NONE).faults())
              .as("%s", ReplayCommands.options(view))
              .isEmpty();
        }
      }
    }
    assertThat(caps).isGreaterThan(200);
  }

  private static View randomView(Renderer renderer, Random random, int planes) {
    View view = View.showing(renderer.scene(Selection.USUAL).bounds(), 40, 30);
    Vec3 eye = Lattice.anywhere(random).times(0.3 + random.nextDouble());
    Selection selection = Selection.USUAL;
    List<VolumePath> volumes = renderer.model().firstPlacements();
    for (int rule = 0; rule < 4; rule++) {
      VolumePath path = volumes.get(random.nextInt(volumes.size() - 1));
      String name = random.nextBoolean() ? path.toString() : path.volume().name();
      selection =
          selection.with(
              new SelectionRule(
                  rule == 3 ? SelectionRule.Action.SHOW : SelectionRule.Action.HIDE,
                  rule == 0 ? SelectionRule.Scope.TREE : SelectionRule.Scope.VOLUME,
                  name));
    }
    List<CutPlane> cuts = new ArrayList<>();
    for (int i = 0; i < planes; i++) {
      cuts.add(
          new CutPlane(
              eye.unit().plus(0.8, Lattice.anywhere(random)), 100 * random.nextGaussian()));
    }
    return view.withCamera(view.camera().aimed(eye, Vec3.ZERO, Vec3.Z))
        .withSelection(selection)
        .withCuts(cuts);
  }

  /**
   * Splits the ray wherever it changes volume or crosses a plane, and takes the first change seen.
   */
  private static Expected expected(
      Navigator navigator, Visibility visibility, List<CutPlane> cuts, Rays rays, int ray) {
    Line line = Line.of(rays.origin(ray), rays.direction(ray).unit());
    List<Segment> segments = navigator.trace(line.origin(), line.direction());
    TreeSet<Double> ends = new TreeSet<>(List.of(0.0));
    segments.forEach(segment -> ends.addAll(List.of(segment.enter(), segment.exit())));
    for (CutPlane cut : cuts) {
      Vec3 away = cut.away().unit();
      ends.add(Math.max(0, (cut.offset() - away.dot(line.origin())) / away.dot(line.direction())));
    }
    long before = -1;
    boolean wasCut = false;
    for (double t : ends) {
      double middle = (t + Objects.requireNonNullElse(ends.higher(t), t + 1)) / 2;
      boolean isCut =
          !cuts.isEmpty()
              && cuts.stream()
                  .allMatch(cut -> cut.away().unit().dot(line.at(middle)) > cut.offset());
      long shown =
          segments.stream()
              .filter(
                  s ->
                      !isCut
                          && s.enter() <= middle
                          && middle < s.exit()
                          && visibility.shows(s.path()))
              .mapToLong(s -> s.path().identity())
              .findFirst()
              .orElse(-1);
      if (t > 0 && shown != before) {
        return new Expected(t, isCut != wasCut, isCut ? before : shown);
      }
      before = shown;
      wasCut = isCut;
    }
    return new Expected(Double.POSITIVE_INFINITY, false, -1);
  }
}
