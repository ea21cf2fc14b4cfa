package kerf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;

class RayOrderTest {
  @Test
  void everyRayComesOnceAndNeighboursAreNear() {
    Random random = new Random(1);
    Rays rays = new Rays(4096);
    for (int i = 0; i < rays.count(); i++) {
      rays.set(i, new Vec3(random.nextDouble(), random.nextDouble(), 0), Vec3.axis(2), 0);
    }
    int[] order = RayOrder.of(rays);
    assertThat(Arrays.stream(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, 4096).toArray());
    double step =
        IntStream.range(1, order.length)
            .mapToDouble(i -> rays.origin(order[i]).distance(rays.origin(order[i - 1])))
            .average()
            .orElseThrow();
    // Two points of a unit square are 0.52 apart on average.
    assertThat(step).isLessThan(0.05);
  }
}
