package kerf.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people and spreadsheets save them, and as spreadsheets open ours. */
class TextTableTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private List<Vec3> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), text);
    List<Vec3> points = new ArrayList<>();
    try (TableReader table = TableReader.open(file, List.of("x", "y", "z"), 3, warnings::add)) {
      while (table.next()) {
        points.add(table.vector(0));
      }
    }
    return points;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,z\n-2500,20,0\n1200.5,0,0\n",
        "```csv\nx,y,z\n-2500,20,0\n1200.5,0,0\n```\n",
        "| x | y | z |\n|---|---|---|\n| -2500 | 20 | 0 |\n| 1200.5 | 0 | 0 |\n",
        "x,y,z\n\"-2,500\",20,0\n\"1,200.5\",0,0\n",
        "x;y;z\n-2.500;20;0\n1.200,5;0;0\n",
        "x;y;z\n-2\u00a0500;20;0\n1\u00a0200,5;0;0\n",
        "x\ty\tz\n-2'500\t20\t0\n1'200.5\t0\t0\n",
        "x,y,z\n(2500),20,0\n1200.5,0,0\n",
        "x,y,z\n2500-,20,0\n1200.5,0,0\n",
        "x,y,z\n\uff0d\uff12500,\uff12\uff10,0\n1200\uff0e5,0,0\n",
        "x,y,z\n-,-,-\n-2500,20,0\n1200.5,0,0\n",
        "x,y,z\n[mm],cm,m\n-2500,2,0\n1200.5,0,0\n",
        "x (mm),Y [cm],z\n-2500,2,0\n1200.5,0,0\n",
        "name,x,y,z\n\"two\nlines\",-2500,20,0\nb,1200.5,0,0\n",
        "name,x,y,z\na,-2500,20,0\nb,1200.5,0,0\nTotal,-1299.5,20,0\n",
        "x,y,z\n-2500,20,0\n1200.5,0,0\nTotal,20,0\n"
      })
  void everyPlainSpellingGivesTheSamePoints(String text) throws IOException {
    assertThat(read(text)).containsExactly(new Vec3(-2500, 20, 0), new Vec3(1200.5, 0, 0));
    assertThat(warnings).hasSize(text.contains("Total") ? 1 : 0);
  }

  @Test
  void threeDecimalsAreDecimalsAndAFalseTotalIsAPoint() throws IOException {
    assertThat(read("n x y z\na 1.250 2.000 3.000\nsum 7 7 7\n"))
        .containsExactly(new Vec3(1.25, 2, 3), new Vec3(7, 7, 7));
    assertThat(warnings).singleElement().asString().contains("line 3", "does not add up");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\ty\tz\n1\t2\t3\n1,250\t2\t3\n4\t5\t6\n",
        "n,x,y,z\n\na,-,-,-\n",
        "x,y,z\n1,2,3\n10\u00b2,2,3\n",
        "x,y,z\n1,2,3\n\"4,5,6\n"
      })
  void whatIsInDoubtIsRefusedWithItsLine(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("points.csv, line 3");
  }

  @Test
  void namesNeverBecomeFormulas() {
    StringWriter text = new StringWriter();
    TableWriter table = new TableWriter(new PrintWriter(text), ',', List.of("a"));
    List.of("=1+1", "+x", "-2+3", "@SUM(1)", "\"=1\"", "a,b", "-", "Tile-3", "a=b")
        .forEach(table::add);
    table.add(-1.5).endRow();
    assertThat(text.toString())
        .isEqualTo("a\n'=1+1,'+x,'-2+3,'@SUM(1),\"'\"\"=1\"\"\",\"a,b\",-,Tile-3,a=b,-1.5\n");
  }
}
