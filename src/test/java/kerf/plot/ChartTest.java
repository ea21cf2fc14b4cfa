package kerf.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kerf.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTest {
  @Test
  void ticksAreRoundNumbersAtTheirOwnPixels() {
    assertThat(new Axis("y", 0.35, -0.002, 300).ticks(70))
        .containsExactly(
            new Axis.Tick("-0.2", 275), new Axis.Tick("0", 175), new Axis.Tick("0.2", 75));
  }

  @Test
  void textStandsOnItsBaselineAtItsSize() {
    Canvas canvas = new Canvas(100, 60, Canvas.PAPER);
    canvas.text("HE", 10, 40, 20, 0);
    int[] inked = IntStream.range(0, 6000).filter(i -> (canvas.pixels()[i] & 255) < 128).toArray();
    assertThat(inked[0] / 100).isEqualTo(21);
    assertThat(inked[inked.length - 1] / 100).isEqualTo(40);
    assertThat(Canvas.textWidth(Canvas.shortened("η".repeat(99), 20, 200), 20))
        .isBetween(150.0, 200.0);
  }

  @Test
  void aLegendShowsTheKeysThatFit() {
    List<Chart.Key> keys =
        IntStream.range(0, 50).mapToObj(i -> new Chart.Key("key " + i, 0xFE0000 + i)).toList();
    Chart chart = new Chart("title", new Axis("x", 0, 1, 200), new Axis("y", 0, 1, 110), keys);
    assertThat(
            IntStream.of(chart.canvas().pixels())
                .map(rgb -> rgb & 0xFFFFFF)
                .filter(rgb -> rgb >> 8 == 0xFE00)
                .distinct())
        .hasSize(4);
  }

  @Test
  void aSliceIsTheSameWithNoFontsAndADeadDisplay(@TempDir Path folder) throws IOException {
    String slice = "slice assets/wedge.gdml --plane z=0 --size 200x200 -o ";
    Outcome.kerf(slice, folder.resolve("a.png")).results();
    ProcessBuilder bare =
        Outcome.process(List.of(), (Object[]) (slice + folder.resolve("b.png")).split(" "));
    bare.environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    bare.environment().put("DISPLAY", ":4242");
    Outcome.of(bare).results();
    assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
  }
}
