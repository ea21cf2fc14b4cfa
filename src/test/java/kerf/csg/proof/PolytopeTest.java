package kerf.csg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import kerf.math.Box;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;

class PolytopeTest {
  private static final Polytope CUBE = Polytope.of(new Box(Vec3.ZERO, new Vec3(6, 6, 6)));

  @Test
  void aCornerCutOffIsATetrahedron() {
    Polytope corner = CUBE.below(new Vec3(1, 1, 1), 6);
    assertThat(corner.volume()).isCloseTo(36, within(1e-12));
    assertThat(corner.centroid().distance(new Vec3(1.5, 1.5, 1.5))).isLessThan(1e-12);
  }

  @Test
  void aPlaneThatOnlyTouchesKeepsAllOrNothing() {
    assertThat(CUBE.below(Vec3.X, 6)).isSameAs(CUBE);
    assertThat(CUBE.above(Vec3.X, 6)).isNull();
  }

  @Test
  void halvesKeepTheVolumeHoweverOftenTheyAreCut() {
    Random random = new Random(1);
    Polytope whole = CUBE;
    for (int cut = 0; cut < 40; cut++) {
      Polytope[] halves =
          whole.halves(
              new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
      assertThat((halves[0].volume() + halves[1].volume()) / whole.volume())
          .isCloseTo(1, within(1e-8));
      assertThat(halves[0].volume() / whole.volume()).isBetween(27.0 / 64, 37.0 / 64);
      whole = halves[cut % 2];
    }
  }
}
