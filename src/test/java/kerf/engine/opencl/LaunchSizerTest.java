package kerf.engine.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchSizerTest {
  @ParameterizedTest
  @ValueSource(longs = {200, 5_000, 100_000})
  void launchesSettleAtATwentiethOfASecond(long nanosEach) {
    LaunchSizer sizer = LaunchSizer.forGpu();
    for (int i = 0; i < 10; i++) {
      assertThat(sizer.rays() * nanosEach).isLessThan(2_000_000_000L);
      sizer.record(sizer.rays(), sizer.rays() * nanosEach);
    }
    assertThat(sizer.rays() * nanosEach).isBetween(45_000_000L, 50_000_000L);
  }

  @Test
  void aQuickPickSaysNothingOfAPicture() {
    LaunchSizer sizer = LaunchSizer.forGpu();
    long first = sizer.rays();
    sizer.record(64, 1_000_000);
    assertThat(sizer.rays()).isEqualTo(first);
  }
}
