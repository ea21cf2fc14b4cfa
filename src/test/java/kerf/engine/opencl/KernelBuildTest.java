package kerf.engine.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import kerf.engine.Precision;
import org.junit.jupiter.api.Test;

class KernelBuildTest {
  private static final KernelVariant PLAIN = KernelVariant.least(8);
  private static final KernelBuild BUILD = new KernelBuild(8, Precision.SINGLE, PLAIN);

  @Test
  void aBuildWithMeshesStandsInForOneWithoutButNotTheOtherWayRound() {
    KernelBuild meshes =
        new KernelBuild(8, Precision.SINGLE, new KernelVariant(false, false, 512, 64, 64, 32));
    assertThat(meshes.covers(BUILD)).isTrue();
    assertThat(BUILD.covers(meshes)).isFalse();
  }

  @Test
  void noBuildStandsInForOtherLanesOrPrecision() {
    assertThat(BUILD.covers(new KernelBuild(16, Precision.SINGLE, PLAIN))).isFalse();
    assertThat(BUILD.covers(new KernelBuild(8, Precision.DOUBLE, PLAIN))).isFalse();
  }
}
