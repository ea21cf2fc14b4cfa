package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import kerf.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit refuses in words, in a process with a small heap. */
class LimitsTest {
  private static final List<String> SMALL_HEAP = List.of("-Xmx96m", "-XX:TieredStopAtLevel=1");
  private static final String ORB = "<orb name='s' r='1'/>";

  @TempDir Path folder;

  private static String numbered(int count, IntFunction<String> each) {
    return IntStream.rangeClosed(1, count).mapToObj(each).collect(Collectors.joining("\n"));
  }

  private static String entities(int levels, int fanOut, String seed) {
    return "<!DOCTYPE gdml [<!ENTITY e0 '"
        + seed
        + "'>"
        + numbered(
            levels, i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(fanOut) + "'>")
        + "]>"
        + Samples.gdml("&e" + levels + ";", ORB);
  }

  private static String nested(int levels, int fanOut) {
    String volumes =
        numbered(
            levels,
            i -> Samples.volume("V" + i, "s", Samples.place("V" + (i - 1), "").repeat(fanOut)));
    return Samples.gdml(
        "", ORB, Samples.volume("V0", "s", "") + volumes, Samples.place("V" + levels, ""));
  }

  private static String text(String limit) {
    return switch (limit) {
      case "entity references" -> entities(10, 10, "");
      case "entity nesting" -> entities(40, 1, " ");
      case "entity growth" -> entities(2, 200, " ".repeat(100_000));
      case "text length" ->
          Samples.gdml(
              "<constant name='c' value='" + "1".repeat(ReadLimits.TEXT_LENGTH + 1) + "'/>", ORB);
      case "element nesting" -> Samples.gdml("<a>".repeat(5000) + "</a>".repeat(5000), ORB);
      case "expression nesting" ->
          Samples.gdml("", "<orb name='s' r='" + "(".repeat(5000) + "1" + ")".repeat(5000) + "'/>");
      case "module nesting" ->
          Samples.gdml("", ORB, "", "<physvol><file name='m1.gdml'/></physvol>");
      case "loops" ->
          Samples.gdml(
              "<variable name='i' value='0'/>",
              ORB + "<loop for='i' from='1' to='2e9' step='1'><orb name='o[i]' r='1'/></loop>");
      case "copies" ->
          Samples.gdml(
              "",
              ORB,
              Samples.volume("V", "s", ""),
              "<divisionvol axis='kXAxis' number='2000000000' width='0' offset='0'"
                  + " unit='mm'><volumeref ref='V'/></divisionvol>");
      case "volume nesting" -> nested(1000, 1);
      case "expanded tree" -> nested(60, 2);
      default -> Samples.gdml("", "<orb name='s' r='1e31'/>");
    };
  }

  private Outcome run(Object... arguments) {
    return Outcome.of(Outcome.process(SMALL_HEAP, arguments));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "entity references",
        "entity nesting",
        "entity growth",
        "text length",
        "element nesting",
        "expression nesting",
        "module nesting",
        "loops",
        "copies",
        "volume nesting",
        "expanded tree",
        "size"
      })
  void aFilePastALimitIsRefused(String limit) throws IOException {
    for (int i = 1; i < 30; i++) {
      Files.writeString(
          folder.resolve("m" + i + ".gdml"),
          text("module nesting").replace("m1.", "m" + (i + 1) + "."));
    }
    run("info", Files.writeString(folder.resolve("a.gdml"), text(limit)))
        .assertRefused(".gdml", "line ", "limit");
  }

  @Test
  void aGzipBombIsRefused() throws IOException {
    Path file = folder.resolve("a.gdml.gz");
    byte[] filler = ("<!-- " + " ".repeat(1 << 20) + " -->").getBytes(StandardCharsets.UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("<gdml>".getBytes(StandardCharsets.UTF_8));
      for (int i = 0; i < 120; i++) {
        out.write(filler);
      }
    }
    run("info", file).assertRefused("a.gdml.gz", "limit");
  }

  @Test
  void tooManyVolumesToNumberOrPixelsToDrawAreRefused() throws IOException {
    Path png = folder.resolve("a.png");
    run(
            "render",
            Files.writeString(folder.resolve("a.gdml"), nested(40, 2)),
            "--engine=java",
            "-o",
            png)
        .assertRefused("volumes");
    run("render", "assets/wedge.gdml", "--engine=java", "--size=70000x70000", "-o", png)
        .assertRefused("limit");
  }

  @Test
  void aChainOfTenThousandSubtractionsWorks() throws IOException {
    String chain =
        numbered(
            10_000,
            i ->
                "<subtraction name='c"
                    + i
                    + "'><first ref='c"
                    + (i - 1)
                    + "'/><second ref='o'/><position name='p"
                    + i
                    + "' x='"
                    + (i % 100 * 4 - 198)
                    + "' y='"
                    + (i / 100 * 4 - 198)
                    + "'/></subtraction>");
    String text =
        Samples.gdml(
            "",
            "<orb name='o' r='1'/><box name='c0' x='420' y='420' z='1'/>" + chain,
            Samples.volume("V", "c10000", ""),
            Samples.place("V", ""));
    Outcome outcome =
        run(
            "query",
            Files.writeString(folder.resolve("a.gdml"), text),
            "--origin=2,2,0",
            "--dir=1,0,0");
    assertThat(Samples.number(outcome.table().get(0), "t")).isCloseTo(1, within(1e-9));
  }
}
