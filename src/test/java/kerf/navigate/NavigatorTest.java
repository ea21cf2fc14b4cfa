package kerf.navigate;

import static kerf.model.Toys.at;
import static kerf.model.Toys.ball;
import static kerf.model.Toys.box;
import static kerf.model.Toys.cube;
import static kerf.model.Toys.model;
import static kerf.model.Toys.pipe;
import static kerf.model.Toys.place;
import static kerf.model.Toys.rod;
import static kerf.model.Toys.volume;
import static kerf.model.Toys.world;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kerf.base.BadInputException;
import kerf.math.Span;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;
import org.junit.jupiter.api.Test;

class NavigatorTest {
  private static final Volume A = volume("a", cube(10));
  private static final Volume B = volume("b", cube(10));

  private static List<String> story(List<Segment> segments) {
    return segments.stream()
        .map(
            s ->
                s.path().volume().name() + " " + Math.round(s.enter()) + " " + Math.round(s.exit()))
        .toList();
  }

  private static List<Segment> alongX(Model model, double from) {
    return new Navigator(model).trace(new Vec3(from, 1, 2), new Vec3(3, 0, 0));
  }

  @Test
  void aRayFromOutsideStartsWhereItEntersTheWorld() {
    List<Segment> segments = alongX(world(100, place(A, at(0, 0, 0))), -150);
    assertThat(story(segments)).containsExactly("world 50 140", "a 140 160", "world 160 250");
    assertThat(segments).extracting(s -> s.exitNormal().x()).containsExactly(-1.0, 1.0, 1.0);
    assertThat(segments).extracting(s -> s.entryNormal().x()).containsExactly(-1.0, -1.0, 1.0);
    assertThat(alongX(world(100), 150)).isEmpty();
  }

  @Test
  void aRayThatStartsOnASurfaceIsInWhatLiesAhead() {
    Model model = world(100, place(A, at(0, 0, 0)));
    assertThat(story(alongX(model, -10))).containsExactly("a 0 20", "world 20 110");
    assertThat(story(alongX(model, 10))).containsExactly("world 0 90");
  }

  @Test
  void daughtersAreClippedByTheirMothers() {
    Volume mother = volume("mother", cube(20), place(A, at(15, 0, 0)));
    Model model = world(100, place(mother, at(0, 0, 0)));
    assertThat(story(alongX(model, -20))).containsExactly("mother 0 25", "a 25 40", "world 40 120");
    assertThat(new Navigator(model).locate(new Vec3(22, 0, 0)).orElseThrow().identity()).isZero();
  }

  @Test
  void aRayStaysInTheFirstOfTwoOverlappingSiblingsAndAPointIsInTheLast() {
    Model model = world(100, place(A, at(0, 0, 0)), place(B, at(15, 0, 0)));
    assertThat(story(alongX(model, -10))).containsExactly("a 0 20", "b 20 35", "world 35 110");
    assertThat(story(alongX(model, 7))).containsExactly("b 0 18", "world 18 93");
    assertThat(new Navigator(model).locate(new Vec3(7, 0, 0)).orElseThrow())
        .hasToString("/world/b:1");
  }

  @Test
  void volumesThatTouchLeaveNoSliverWhateverTheirTurn() {
    Random random = new Random(1);
    Volume core = volume("core", rod(5, 10));
    Volume sleeve = volume("sleeve", pipe(5, 8, 10));
    Volume left = volume("left", cube(10), place(core, at(0, 0, 0)), place(sleeve, at(0, 0, 0)));
    Volume pair =
        volume("pair", box(20, 10, 10), place(left, at(-10, 0, 0)), place(B, at(10, 0, 0)));
    for (int i = 0; i < 2000; i++) {
      Transform turn = Transform.rotation(vector(random, 1), random.nextDouble(7));
      Transform worldFromPair = Transform.translation(vector(random, 1e4)).times(turn);
      Navigator navigator = new Navigator(world(1e5, place(pair, worldFromPair)));
      Vec3 origin = vector(random, 1e4);
      Vec3 direction = worldFromPair.point(vector(random, 9)).minus(origin).unit();
      List<Segment> segments = navigator.trace(origin, direction);
      assertThat(segments).hasSizeGreaterThan(2);
      double reached = 0;
      for (Segment segment : segments) {
        assertThat(segment.enter()).isEqualTo(reached);
        assertThat(segment.exit()).isGreaterThan(reached + 1e-7);
        assertThat(segment.path().volume()).isNotSameAs(pair);
        Vec3 middle = origin.plus(0.5 * (reached + segment.exit()), direction);
        assertThat(navigator.locate(middle).orElseThrow().identity())
            .isEqualTo(segment.path().identity());
        reached = segment.exit();
      }
    }
  }

  private static Vec3 vector(Random random, double size) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(size);
  }

  @Test
  void onlySegmentsFollowsARayBackIntoTheWorld() {
    Navigator navigator = new Navigator(model(volume("ring", pipe(5, 8, 10))));
    Vec3 origin = new Vec3(-10, 0, 0);
    assertThat(story(navigator.trace(origin, Vec3.X))).containsExactly("ring 2 5");
    assertThat(story(navigator.segments(origin, Vec3.X, 3, 17)))
        .containsExactly("ring 3 5", "ring 15 17");
    assertThat(navigator.locate(Vec3.ZERO)).isEmpty();
  }

  @Test
  void tellsWhichVolumesItTried() {
    Volume missed = volume("missed", ball(10));
    Model model =
        world(100, place(A, at(0, 0, 0)), place(missed, at(50, 9, 9)), place(B, at(0, 50, 0)));
    List<TestedVolume> testedVolumes = new ArrayList<>();
    new Navigator(model).trace(Vec3.ZERO, Vec3.X, testedVolumes::add);
    assertThat(testedVolumes)
        .extracting(tested -> tested.path().volume().name() + tested.spans())
        .containsExactlyInAnyOrder(
            "world" + List.of(new Span(0, 100)), "a" + List.of(new Span(0, 10)), "missed[]");
  }

  @Test
  void refusesARayWithNoDirection() {
    assertThatThrownBy(() -> new Navigator(world(1)).trace(Vec3.ZERO, Vec3.ZERO))
        .isInstanceOf(BadInputException.class);
  }
}
