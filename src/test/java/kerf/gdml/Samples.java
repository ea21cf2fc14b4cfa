package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import kerf.base.Names;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import kerf.root.RootOptions;
import kerf.root.RootReader;

/** Geometry for tests: the assets, the files with Geant4's answers, and GDML written in place. */
public final class Samples {
  private Samples() {}

  public static Model read(Path file) {
    return read(file, warning -> {});
  }

  public static Model read(Path file, Consumer<String> warnings) {
    return read(file, new ReadOptions(false, List.of(), null), warnings);
  }

  public static Model read(Path file, ReadOptions options, Consumer<String> warnings) {
    return GdmlReader.read(file, options, warnings, opened -> {});
  }

  public static Model asset(String name) {
    return read(Path.of("assets", name + ".gdml"));
  }

  /** Generated geometry, beside which lie answers from Geant4 11.4.0. */
  public static Path geant4(String name) {
    return Path.of("src/test/resources/geant4", name);
  }

  /** The rows of a gzipped table, by column name. */
  public static List<Map<String, String>> table(Path file) throws IOException {
    List<Map<String, String>> rows = table(text(file));
    assertThat(rows).as("the rows of %s", file).isNotEmpty();
    return rows;
  }

  public static String text(Path gzipped) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(gzipped))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static List<Map<String, String>> table(String text) {
    List<String[]> lines = text.lines().map(line -> line.split("\t", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < cells.length; i++) {
        row.put(lines.get(0)[i], cells[i]);
      }
      rows.add(row);
    }
    return rows;
  }

  /** The columns PREFIXx, PREFIXy and PREFIXz. */
  public static Vec3 vector(Map<String, String> row, String prefix) {
    return new Vec3(
        number(row, prefix + "x"), number(row, prefix + "y"), number(row, prefix + "z"));
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column).replace("inf", "Infinity").replace("nan", "NaN"));
  }

  /**
   * A file whose world, a 2 m cube of air, has this inside it. Each argument is on a line of its
   * own: 2, 3, 4 and 5.
   */
  public static String gdml(String defines, String solids, String volumes, String inWorld) {
    return "<gdml>\n<define>"
        + defines
        + "</define>\n<solids><box name='hall' x='2000' y='2000' z='2000'/>"
        + solids
        + "</solids>\n<structure>"
        + volumes
        + "\n<volume name='World'><materialref ref='G4_AIR'/><solidref ref='hall'/>"
        + inWorld
        + "</volume></structure>\n"
        + "<setup name='Default' version='1'><world ref='World'/></setup></gdml>\n";
  }

  /** A file with one placed volume of iron, made of the solid named s. */
  public static String gdml(String defines, String solids) {
    return gdml(defines, solids, volume("V", "s", ""), place("V", ""));
  }

  public static String volume(String name, String solid, String inside) {
    return "<volume name='"
        + name
        + "'><materialref ref='G4_Fe'/><solidref ref='"
        + solid
        + "'/>"
        + inside
        + "</volume>";
  }

  public static String place(String volume, String pose) {
    return "<physvol><volumeref ref='" + volume + "'/>" + pose + "</physvol>";
  }

  /**
   * Holds the navigator to a table of rays and their segments, of which it lists at most so many.
   */
  public static void assertTraces(Model model, Path answers, int most) throws IOException {
    Navigator navigator = new Navigator(model);
    for (Map<String, String> row : table(answers)) {
      List<Segment> segments = navigator.trace(vector(row, "o"), vector(row, "d").unit());
      String[] expected = row.get("segments").split("\\|", -1);
      assertThat(Math.min(segments.size(), most)).as("%s", row).isEqualTo(expected.length);
      for (int i = 0; i < expected.length; i++) {
        String[] parts = expected[i].split("=", -1);
        assertThat(Names.plain(segments.get(i).path().volume().name()))
            .as("%s", row)
            .isEqualTo(parts[0]);
        assertThat(segments.get(i).exit())
            .as("%s", row)
            .isCloseTo(Double.parseDouble(parts[1]), within(2e-5));
      }
    }
  }

  /** A file that ROOT 6.40 wrote, or a table of its answers. */
  public static Path root(String name) {
    return Path.of("src/test/resources/root", name);
  }

  public static Model readRoot(Path file) {
    return RootReader.read(file, RootOptions.DEFAULT, false, warning -> {});
  }
}
