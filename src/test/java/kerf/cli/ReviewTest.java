package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kerf.api.Differences;
import kerf.api.Geometry;
import kerf.io.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Diffs, baselines and their pages. */
class ReviewTest {
  /** Ten modules, each with a row of three rods. */
  private static final String ROW =
      """
     <gdml><define><variable name="i" value="0"/></define>
     <materials><material name="Metal" Z="26"><D value="8"/><atom value="55.85"/></material></materials>
     <solids><box name="w" x="999" y="999" z="999"/><box name="m" x="90" y="40" z="40"/><box name="rod" x="10" y="10" z="20"/></solids><structure>
     <volume name="Rod"><materialref ref="Metal"/><solidref ref="rod"/></volume>
     <volume name="Module"><materialref ref="G4_WATER"/><solidref ref="m"/>
     <physvol><volumeref ref="Rod"/><position name="a" x="-20"/></physvol>
     <physvol><volumeref ref="Rod"/></physvol>
     <physvol><volumeref ref="Rod"/><position name="c" x="20"/></physvol></volume>
     <volume name="W"><materialref ref="G4_AIR"/><solidref ref="w"/>
     <loop for="i" from="0" to="9" step="1"><physvol><volumeref ref="Module"/><position name="at" y="45*i"/></physvol></loop></volume></structure>
     <setup name="Default" version="1"><world ref="W"/></setup></gdml>
     """;

  private static final String MIDDLE = "<physvol><volumeref ref=\"Rod\"/></physvol>";
  private static final String ROD = "<box name=\"rod\" x=\"10\" y=\"10\" z=\"20\"/>";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Outcome diff(String text, String options) throws IOException {
    return Outcome.kerf("diff " + options, file("old.gdml", ROW), file("new.gdml", text));
  }

  private void assertChange(
      String text, String kind, String volume, String detail, long copies, double mass)
      throws IOException {
    Outcome outcome = diff(text, "--json");
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    assertThat(outcome.json().objects("changes")).hasSize(1);
    JsonObject change = outcome.json().objects("changes").get(0);
    assertThat(List.of(change.text("kind"), change.text("volume"), (long) change.integer("copies")))
        .containsExactly(kind, volume, copies);
    assertThat(change.text("detail")).contains(detail);
    assertThat(change.number("mass_kg")).isCloseTo(mass, within(1e-6));
  }

  @Test
  void oneEditIsOneChangeWithItsMass() throws IOException {
    // A rod is 2 cm3 of 8 g/cm3, in water.
    assertChange(ROW.replace(MIDDLE, ""), "removed", "Rod", "from Module", 10, -0.14);
    assertChange(
        ROW.replace(
            MIDDLE,
            MIDDLE + "<physvol><volumeref ref='Rod'/><position name='d' x='35'/></physvol>"),
        "added",
        "Rod",
        "to Module",
        10,
        0.14);
    assertChange(ROW.replace("x=\"-20\"", "x=\"-17\""), "moved", "Rod", "by 3 mm (3,0,0)", 10, 0);
    assertChange(
        ROW.replace(
            MIDDLE,
            "<physvol><volumeref ref='Rod'/><rotation name='r' z='30' unit='deg'/></physvol>"),
        "moved",
        "Rod",
        "turned by 30 deg",
        10,
        0);
    assertChange(
        ROW.replace("45*i", "46*i"), "moved", "Module", "9 placements, by 1 to 9 mm", 9, 0);
    assertChange(ROW.replace("z=\"20\"/>", "z=\"22\"/>"), "reshaped", "Rod", "10 to 11", 30, 0.042);
    assertChange(
        ROW.replace("<D value=\"8\"/>", "<D value=\"9\"/>"),
        "material",
        "Rod",
        "density 8 to 9",
        30,
        0.06);
    assertChange(
        ROW.replace("ref=\"Metal\"", "ref=\"G4_WATER\""),
        "material",
        "Rod",
        "Metal to G4_WATER",
        30,
        -0.42);
  }

  @Test
  void wordingIsNoChange() throws IOException {
    String unrolled =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    "<physvol><volumeref ref='Module'/><position name='p"
                        + i
                        + "' unit='cm' y='"
                        + 4.5 * (9 - i)
                        + "'/></physvol>")
            .collect(Collectors.joining());
    String reworded =
        ROW.replaceAll("<loop.*</loop>", unrolled)
            .replace("Rod", "Bar0x1f00")
            .replace(ROD, "<box name='rod' x='1' y='1' z='2' lunit='cm'/>");
    assertThat(diff(reworded, "").results()).contains("renamed Rod to Bar", "no changes");
    String print =
        Outcome.kerf("info --json", folder.resolve("old.gdml")).json().text("fingerprint");
    assertThat(Outcome.kerf("info", folder.resolve("new.gdml")).results()).contains(print);
    assertThat(Outcome.kerf("info", file("new.gdml", ROW.replace("45*i", "45.001*i"))).results())
        .doesNotContain(print);
    Outcome.kerf("save", folder.resolve("old.gdml"), "-o", folder.resolve("old.kerf")).results();
    Outcome.kerf("diff", folder.resolve("old.gdml"), folder.resolve("old.kerf")).results();
    diff(
            ROW.replace(MIDDLE, MIDDLE.replace("Rod", "Group"))
                .replace(
                    "<volume name=\"Module\">",
                    "<assembly name='Group'>" + MIDDLE + "</assembly><volume name=\"Module\">"),
            "")
        .results();
    diff(ROW.replace("x=\"-20\"", "x=\"-20.05\""), "--tolerance 0.1").results();
  }

  @Test
  void solidsThatAreWrittenDifferentlyAreProved() throws IOException {
    String halves =
        "<box name='half' x='10' y='10' z='10'/><multiUnion name='rod'><multiUnionNode name='p'><solid ref='half'/><position name='u' z='5'/></multiUnionNode><multiUnionNode name='q'><solid ref='half'/><position name='v' z='-5'/></multiUnionNode></multiUnion>";
    diff(ROW.replace(ROD, halves), "").results();
    diff(ROW.replace(ROD, "<trd name='rod' x1='10' x2='10' y1='10' y2='10' z='20'/>"), "")
        .results();
    JsonObject change =
        diff(
                ROW.replace(ROD, "<trd name='rod' x1='10' x2='10.1' y1='10' y2='10' z='20'/>"),
                "--json")
            .json()
            .objects("changes")
            .get(0);
    assertThat(change.text("detail")).isEqualTo("box became trd");
    assertThat(Math.abs(change.vector("point").x() + 20)).isBetween(5.0, 5.05);
  }

  @Test
  void theGhostShowsWhatWasRemovedInRed() throws IOException {
    Outcome.kerf(
            "render --engine java --size 40x40 --frame 0,0,0,20 --eye 0,0,4 --look 0,0,0 --cam 1 -o",
            folder.resolve("a.png"),
            "--isect",
            folder.resolve("a.npy"),
            file("new.gdml", ROW.replace(MIDDLE, "")),
            "--against",
            file("old.gdml", ROW))
        .results();
    int pixel = ImageIO.read(folder.resolve("a.png").toFile()).getRGB(20, 20);
    assertThat(pixel >> 16 & 255).isGreaterThan(2 * (pixel >> 8 & 255));
    assertThat(Outcome.kerf("pick", folder.resolve("a.npy")).results()).contains("--against=");
  }

  @Test
  void theApiFindsTheSame() {
    Geometry old = Geometry.load(Path.of("assets/overlaps.gdml"));
    Geometry mended = Geometry.load(Path.of("assets/mended.gdml"));
    assertThat(mended.changesSince(old, 0.001).edits())
        .extracting(Differences.Difference::kind)
        .containsExactly("material", "reshaped", "moved", "removed");
    assertThat(mended.fingerprint()).isNotEqualTo(old.fingerprint());
    assertThat(mended.against(old).volumeCount()).isEqualTo(old.volumeCount());
    assertThat(old.checkOverlaps(0.001, old).isClean()).isTrue();
    assertThat(old.checkOverlaps(0.001, mended).overlaps()).hasSize(3);
  }

  @Test
  void aBaselineExcusesOnlyWhatItHad() throws IOException {
    String crowded = ROW.replace("x=\"-20\"", "x=\"-9\"");
    Path old = file("old.gdml", crowded);
    Path json = file("old.json", Outcome.kerf("overlaps --json", old).out());
    Path released =
        file("released.json", Files.readString(json).replace("\"groups\"", "\"other\""));
    for (Path baseline : List.of(old, json, released)) {
      String options = "overlaps --baseline " + baseline;
      assertThat(Outcome.kerf(options, old).results()).contains("0 new or deeper");
      assertThat(Outcome.kerf(options, file("new.gdml", ROW)).results())
          .contains("mended: Rod", "1 mended");
      for (String worse :
          List.of(ROW.replace("x=\"-20\"", "x=\"-8\""), crowded.replace("x=\"20\"", "x=\"9.5\""))) {
        Outcome outcome = Outcome.kerf(options + " --json", file("new.gdml", worse));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.json().object("baseline").objects("worse")).hasSize(1);
      }
    }
  }

  @Test
  void aPileOfCopiesIsOneGroup() throws IOException {
    JsonObject found =
        Outcome.kerf(
                "overlaps --json",
                file("pile.gdml", ROW.replace("45*i", "0").replace("to=\"9\"", "to=\"1999\"")))
            .json();
    assertThat(found.objects("groups")).hasSize(1);
    assertThat(found.objects("overlaps")).hasSizeBetween(1999, 3000);
    assertThat(
            found.object("summary").integer("overlapping")
                + found.object("summary").integer("piled"))
        .isEqualTo(2000 * 1999 / 2);
  }

  @Test
  void pagesSortAndFilterAndKeepNamesAsText() throws IOException {
    String name = "&lt;img src=x onerror=document.title=666&gt;|[a](b)@c";
    Path page = folder.resolve("a.html");
    Outcome outcome =
        diff(
            ROW.replace("Rod", name).replace("z=\"20\"/>", "z=\"22\"/>").replace("45*i", "46*i"),
            "--markdown --html " + page);
    assertThat(outcome.out()).contains("| moved | Module |").doesNotContain("<img", "[a]", "@c");
    assertThat(Files.readString(page))
        .contains("data:image/png", "kerf view ")
        .doesNotContain("://");
    Outcome.kerf("overlaps assets/overlaps.gdml --html", folder.resolve("b.html"));
    assertThat(Files.readString(folder.resolve("b.html")))
        .contains("Shaft overlaps Sleeve in Hall", "data:image/png");
    diff(ROW, "--html " + file("mine.html", "<html>")).assertRefused("will not write over");

    Outcome.require("command -v chromium");
    Files.writeString(
        page,
        """
      <script>
      const seen = () => [...document.querySelectorAll("tbody tr:not([hidden])")].map((row) => row.cells[3].textContent).join();
      const copies = document.querySelectorAll("th")[3], filter = document.querySelector("input");
      copies.click(); const up = seen();
      copies.click(); const down = seen();
      filter.value = "RESHAPED"; filter.dispatchEvent(new Event("input"));
      const broken = [...document.images].filter((image) => !image.src.startsWith("data:")).length;
      document.body.dataset.result = [up, down, seen(), broken].join(" ");
      </script>
      """,
        StandardOpenOption.APPEND);
    assertThat(
            Outcome.of(
                    new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString()))
                .out())
        .contains("data-result=\"9,30 30,9 30 0\"", "<title>Changes in new.gdml</title>");
  }
}
