package kerf.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Placement;
import kerf.model.Toys;
import kerf.model.Volume;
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
  void aHiddenEnvelopeStaysWhereItMustCutADaughterOff() {
    Scene scene = scene(Toys.place(envelope(10, row(BALL, 3, 5)), Transform.IDENTITY));
    Prototype kept = scene.root().instances().get(0).prototype();
    assertThat(kept.has(SceneLayout.CLIPS)).isTrue();
    assertThat(scene.bounds().max().x()).isCloseTo(10, within(1e-6));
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
