package kerf.csg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.model.Toys;
import org.junit.jupiter.api.Test;

class SurfaceMergerTest {
  private static Region twoBoxes(double gap) {
    return Toys.cube(10).or(Toys.cube(10).transformed(Toys.at(20 + gap, 0, 0)));
  }

  /** How many different surfaces the region has, whichever side of each it takes. */
  private static long surfaces(Region region) {
    return leaves(region).distinct().count();
  }

  private static Stream<String> leaves(Region region) {
    if (region instanceof Region.Group group) {
      return group.parts().stream().flatMap(SurfaceMergerTest::leaves);
    } else if (region instanceof Region.Complement complement) {
      return leaves(complement.inner());
    }
    Region side = region instanceof Region.Plane plane && !plane.rises() ? plane.not() : region;
    return Stream.of(side.toString().replaceAll("-0\\.0\\b", "0.0"));
  }

  @Test
  void facesMergeWithinTheToleranceAndNotBeyondIt() {
    double tolerance = Tolerance.merging(30);
    Region merged = SurfaceMerger.merge(twoBoxes(tolerance / 2));
    assertThat(surfaces(merged)).isEqualTo(7);
    assertThat(merged.contains(new Vec3(10 + tolerance / 4, 0, 0))).isTrue();
    assertThat(SurfaceMerger.merge(merged)).isEqualTo(merged);
    assertThat(surfaces(SurfaceMerger.merge(twoBoxes(3 * tolerance)))).isEqualTo(8);
  }

  @Test
  void oneCylinderInTwoFramesMerges() {
    Region upper = Toys.rod(5, 10).transformed(Toys.at(0, 0, 20));
    assertThat(surfaces(SurfaceMerger.merge(Toys.rod(5, 10).or(upper)))).isEqualTo(4);
    assertThat(surfaces(SurfaceMerger.merge(Toys.rod(5.001, 10).or(upper)))).isEqualTo(5);
  }
}
