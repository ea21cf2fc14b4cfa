package kerf.bvh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BvhTest {
  private static Vec3 point(Random random, double size) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }

  private static Box box(Random random) {
    Vec3 corner = point(random, 100);
    return new Box(corner, corner.plus(point(random, 20).abs()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 700})
  void searchesFindJustWhatAskingEveryBoxFinds(int count) {
    Random random = new Random(count);
    List<Box> boxes = Stream.generate(() -> box(random)).limit(count).toList();
    Bvh bvh = Bvh.over(boxes);
    for (int trial = 0; trial < 100; trial++) {
      Box wanted = box(random).grown(30);
      List<Box> found = new ArrayList<>();
      bvh.search(wanted, item -> found.add(boxes.get(item)));
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(boxes.stream().filter(wanted::meets).toList());

      // A ray along an axis meets what the box around it meets.
      Vec3 start = point(random, 60);
      Vec3 along = Vec3.axis(trial % 3).times(trial % 2 == 0 ? 1 : -1);
      Line line = new Line();
      line.set(start.x(), start.y(), start.z(), along.x(), along.y(), along.z());
      RayBoxTest ray = new RayBoxTest();
      ray.set(line, 0);
      found.clear();
      bvh.search(ray, 0, 150, item -> found.add(boxes.get(item)));
      Box swept = Box.around(List.of(start, start.plus(150, along)));
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(boxes.stream().filter(swept::meets).toList());
    }
  }

  @Test
  void boxesThatCoincideOrGrowWithoutEndKeepTheTreeShallow() {
    assertThat(Bvh.over(Collections.nCopies(4096, Box.centred(1, 1, 1))).depth()).isLessThan(20);
    List<Box> growing =
        IntStream.range(0, 300).mapToObj(i -> Box.centred(Math.pow(2, i), 1, 1)).toList();
    assertThat(Bvh.over(growing).depth()).isLessThanOrEqualTo(Bvh.MAX_DEPTH);
  }
}
