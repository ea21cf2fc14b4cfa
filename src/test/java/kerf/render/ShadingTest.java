package kerf.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kerf.engine.Engines;
import kerf.engine.PixelWindow;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Toys;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShadingTest {
  /** A tower on a floor, from above and to the side. */
  private static final Model TOWER =
      Toys.world(
          500,
          Toys.place(Toys.volume("floor", Toys.box(200, 200, 5)), Toys.at(0, 0, -5)),
          Toys.place(Toys.volume("tower", Toys.rod(30, 30)), Toys.at(0, 0, 30)));

  private static final View VIEW = View.showing(Box.centred(100, 100, 30), 240, 240);

  private static int[] paint(Engines engine, Model model, View view) {
    try (Renderer renderer = new Renderer(engine.get(), model)) {
      return renderer.paint(view);
    }
  }

  private static int difference(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
        .max()
        .orElseThrow();
  }

  private static int pixelAt(Vec3 point) {
    Vector4d clip =
        new Vector4d(point.x(), point.y(), point.z(), 1).mul(VIEW.camera().clipFromWorld(1));
    return (int) Math.round(120 * (1 - clip.y / clip.w)) * 240
        + (int) Math.round(120 * (1 + clip.x / clip.w));
  }

  @ParameterizedTest
  @EnumSource(value = Engines.class, names = "JAVA", mode = EnumSource.Mode.EXCLUDE)
  void everyEngineLightsAPictureAsJavaDoes(Engines engine) {
    for (Shade shade : List.of(Shade.MATERIAL, Shade.VOLUME, Shade.XRAY)) {
      View view = VIEW.withStyle(Style.PLAIN.withShade(shade));
      int[] expected = paint(Engines.JAVA, TOWER, view);
      int[] actual = paint(engine, TOWER, view);
      assertThat(IntStream.of(expected).distinct().count()).isGreaterThan(20);
      // A ray that meets an edge may take either face.
      assertThat(
              IntStream.range(0, actual.length)
                  .filter(i -> difference(expected[i], actual[i]) > 1)
                  .count())
          .as("%s", shade)
          .isLessThan(20);
    }
  }

  @Test
  void occlusionDarkensTheFootOfAWallAndNotTheOpenFloor() {
    int[] plain = paint(Engines.JAVA, TOWER, VIEW);
    int[] occluded = paint(Engines.JAVA, TOWER, VIEW.withStyle(Style.PLAIN.withOcclusion(true)));
    // Each pixel asks only a few neighbours, so the foot is taken all along the wall.
    IntStream foot =
        IntStream.range(200, 250)
            .map(
                degrees ->
                    pixelAt(
                        Transform.rotation(Vec3.Z, Math.toRadians(degrees))
                            .point(new Vec3(32.5, 0, 0))));
    int open = pixelAt(new Vec3(-90, -90, 0));
    assertThat(foot.map(at -> difference(plain[at], occluded[at])).average().orElseThrow())
        .isGreaterThan(10);
    assertThat(occluded[open]).isEqualTo(plain[open]);
  }

  @Test
  void aPixelsColourDoesNotDependOnItsWindow() {
    View view = VIEW.withStyle(Style.BEST);
    try (Renderer renderer = new Renderer(Engines.JAVA.get(), TOWER)) {
      assertThat(renderer.paint(view, new PixelWindow(117, 0, 240, 9)))
          .isEqualTo(Arrays.copyOfRange(renderer.paint(view), 117 * 240, 126 * 240));
    }
  }
}
