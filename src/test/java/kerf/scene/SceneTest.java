package kerf.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import kerf.csg.trace.Body;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Placement;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
  private static final Volume BALL = Toys.volume("ball", Toys.ball(1));

  private static Scene scene(Placement... daughters) {
    return Scene.of(Visibility.of(Toys.world(1e4, daughters)));
  }

  private static Volume envelope(double half, Placement... daughters) {
    return Toys.volume("envelope", Toys.cube(half), Toys.AIR, List.of(daughters));
  }

  private static Placement[] row(Volume volume, int count, double pitch) {
    return IntStream.range(0, count)
        .mapToObj(i -> Toys.place(volume, Toys.at(pitch * i, 0, 0)))
        .toArray(Placement[]::new);
  }

  @Test
  void aHiddenEnvelopeDissolves() {
    Scene scene = scene(Toys.place(envelope(50, row(BALL, 3, 5)), Toys.at(0, 100, 0)));
    assertThat(scene.root().instances())
        .extracting(Instance::identityOffset)
        .containsExactly(2, 3, 4);
    assertThat(scene.bounds().centre().distance(new Vec3(5, 100, 0))).isLessThan(1e-6);
  }

  @Test
  void aHiddenEnvelopeCutsOffWhatSticksOutAndStillDissolves() {
    Scene scene = scene(Toys.place(envelope(10, row(BALL, 4, 5)), Transform.IDENTITY));
    assertThat(scene.root().instances())
        .extracting(Instance::identityOffset)
        .containsExactly(2, 3, 4);
    Body half = scene.root().instances().get(2).prototype().body();
    assertThat(half.contains(new Vec3(-0.5, 0, 0))).isTrue();
    assertThat(half.contains(new Vec3(0.5, 0, 0))).isFalse();
    assertThat(scene.bounds().max().x()).isCloseTo(10, within(1e-6));
  }

  @Test
  void whatSticksOutOfTheEnvelopeAroundItsOwnIsCutOffToo() {
    Volume inner = envelope(50, row(BALL, 9, 5));
    Volume outer =
        envelope(20, Toys.place(inner, Transform.IDENTITY), Toys.place(inner, Toys.at(0, 5, 0)));
    Scene scene = scene(Toys.place(outer, Transform.IDENTITY));
    assertThat(scene.root().instances()).hasSize(2).allMatch(one -> one.prototype().body() == null);
    assertThat(scene.root().instances().get(0).prototype().instances()).hasSize(5);
    assertThat(scene.bounds().max().x()).isCloseTo(20, within(1e-6));
  }

  @Test
  void aHiddenEnvelopeStaysWhereThousandsStickOut() {
    Scene scene = scene(Toys.place(envelope(10, row(BALL, 2000, 3)), Transform.IDENTITY));
    Prototype kept = scene.root().instances().get(0).prototype();
    assertThat(kept.has(SceneLayout.CLIPS)).isTrue();
    assertThat(scene.bounds().max().x()).isCloseTo(10, within(1e-6));
  }

  @Test
  void hidingOneVolumeBuildsAndPacksOnlyWhatLiesAroundIt() {
    Volume block = Toys.volume("block", Toys.cube(50), row(BALL, 9, 5));
    Volume spare = Toys.volume("spare", Toys.cube(5));
    Model model =
        Toys.world(1e4, Toys.place(block, Toys.at(0, 0, 0)), Toys.place(spare, Toys.at(0, 500, 0)));
    Scene first = Scene.of(Visibility.of(model));
    int before = first.pack(TermPacker.class, TermPacker::new).words().size();
    Scene second =
        first.showing(
            Selection.USUAL
                .with(SelectionRule.parse(SelectionRule.Action.HIDE, "spare"))
                .visibility(model));
    assertThat(second.root().instances()).hasSize(1);
    assertThat(second.root().instances().get(0).prototype())
        .isSameAs(first.root().instances().get(0).prototype());
    assertThat(second.pack(TermPacker.class, TermPacker::new).words().size() - before)
        .isBetween(1, before / 4);
    assertThat(first.root().instances()).hasSize(2);
  }

  @Test
  void placementsShareOnePrototype() {
    Scene scene = scene(row(envelope(50, row(BALL, 9, 5)), 20, 200));
    assertThat(scene.root().instances()).hasSize(20);
    assertThat(scene.root().instances().stream().map(Instance::prototype).distinct()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"8, false", "9, true"})
  void onlyAHoleThatReachesTheSurfaceMakesItsMotherPorous(double x, boolean porous) {
    Volume block = Toys.volume("block", Toys.cube(10), Toys.place(envelope(1), Toys.at(x, 0, 0)));
    assertThat(scene(row(block, 1, 0)).root().instances().get(0).prototype().isPorous())
        .isEqualTo(porous);
  }
}
