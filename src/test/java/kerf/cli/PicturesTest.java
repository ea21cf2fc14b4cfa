package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kerf.math.Box;
import kerf.view.Paint;
import kerf.view.Style;
import kerf.view.View;
import kerf.view.overlay.PointsReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The automatic view, colours, opacities and overlays, through the command. */
class PicturesTest {
  /** Looks down z at 1 mm a pixel, with the origin at pixel 50,50. */
  private static final String CAMERA =
      " --frame 0,0,0,50 --eye 0,0,4 --cam 1 --zoom 4 --size 100x100 ";

  @TempDir Path folder;

  /** Three plates that face the camera, the nearest first. */
  private Path plates() throws IOException {
    return Files.writeString(
        folder.resolve("plates.gdml"),
        """
      <gdml><solids><box name="w" x="999" y="999" z="999"/><box name="p" x="60" y="60" z="2"/></solids><structure>
      <volume name="A"><materialref ref="G4_Fe"/><solidref ref="p"/><auxiliary auxtype="opacity" auxvalue="0"/></volume>
      <volume name="B"><materialref ref="G4_Cu"/><solidref ref="p"/></volume>
      <volume name="C"><materialref ref="G4_Al"/><solidref ref="p"/></volume>
      <volume name="W"><materialref ref="G4_AIR"/><solidref ref="w"/>
      <physvol><volumeref ref="C"/><position name="c" z="-20"/></physvol>
      <physvol><volumeref ref="A"/><position name="a" z="20"/></physvol>
      <physvol><volumeref ref="B"/></physvol></volume></structure>
      <setup name="Default" version="1"><world ref="W"/></setup></gdml>
      """);
  }

  private BufferedImage draw(Object file, String options) throws IOException {
    Outcome.kerf("render " + file + " " + options + " -o", folder.resolve("a.png")).results();
    return ImageIO.read(folder.resolve("a.png").toFile());
  }

  private int middle(String options) throws IOException {
    return draw(plates(), CAMERA + options).getRGB(50, 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "auto"})
  void layersAreMixedInTheOrderOfTheRay(String engine) throws IOException {
    String colours =
        "--engine "
            + engine
            + " --colour A=ff0000 --colour material:G4_Cu=00ff00 --colour tree:C=0000ff ";
    int[] alone = {
      middle(colours), middle(colours + "--hide A"), middle(colours + "--hide A --hide B")
    };
    int mixed = middle(colours + "--opacity A=0.3 --opacity B=0.5");
    // Each plate has two faces.
    double[] shares = {1 - 0.49, 0.49 * 0.75, 0.49 * 0.25};
    for (int shift = 0; shift <= 16; shift += 8) {
      double expected = 0;
      for (int i = 0; i < 3; i++) {
        expected += shares[i] * (alone[i] >> shift & 255);
      }
      assertThat((double) (mixed >> shift & 255)).isCloseTo(expected, within(2.0));
    }
    assertThat(middle(colours + "--opacity file")).isEqualTo(alone[1]);
  }

  @Test
  void withNoBackgroundMissesAreTransparent() throws IOException {
    BufferedImage image =
        draw(plates(), CAMERA + "--engine java --background none --isolate B --opacity B=0.5");
    assertThat(image.getRGB(2, 2) >>> 24).isZero();
    assertThat(image.getRGB(50, 50) >>> 24).isBetween(190, 192);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|x,y,z;0,0,Z",
        "a.tsv|-9 0 Z 7 1.5;9 0 Z 7 2.5",
        "a.json|{\"Tracks\": {\"t\": [{\"pos\": [[-9,0,Z],[9,0,Z]]}]}}"
      })
  void pointsAreHiddenByWhatIsBeforeThem(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    String options = "--engine java --overlay " + file;
    int bare = middle("--engine java");
    Files.writeString(file, text.replace(';', '\n').replace("Z", "30"));
    assertThat(middle(options)).isNotEqualTo(bare);
    Files.writeString(file, text.replace(';', '\n').replace("Z", "10"));
    assertThat(middle(options)).as(options).isEqualTo(bare);
    assertThat(middle(options + " --opacity A=0.2"))
        .isNotEqualTo(middle("--engine java --opacity A=0.2"));
  }

  @Test
  void photonRecordsAndKerfsOwnFilesAreOverlays() throws IOException {
    Path record = folder.resolve("record.npy");
    Outcome.of(
            new ProcessBuilder(
                Outcome.python(),
                "-c",
                "import numpy, sys; a = numpy.zeros((1, 5, 4, 4), 'f4'); a[0, :2, 0] = (-9, 0, 30, 0), (9, 0, 30, 1); a[0, :2, 1, 0] = 1; numpy.save(sys.argv[1], a)",
                record.toString()))
        .results();
    assertThat(PointsReader.read(record, note -> {}).count()).isEqualTo(2);
    assertThat(middle("--engine java --overlay " + record)).isNotEqualTo(middle("--engine java"));
    Path found =
        Files.writeString(
            folder.resolve("o.json"), Outcome.kerf("overlaps assets/overlaps.gdml --json").out());
    assertThat(PointsReader.read(found, note -> {}).count()).isEqualTo(3);
    Outcome.kerf(
            "slice --plane z=30 --hide B -o",
            folder.resolve("s.png"),
            plates(),
            "--overlay",
            record)
        .results();
    Outcome.kerf(
            "render --engine java -o",
            folder.resolve("s.png"),
            plates(),
            "--overlay",
            Files.writeString(folder.resolve("bad.csv"), "x,y,z\n1,2,3\n1,2,oops\n"))
        .assertRefused("bad.csv", "line 3");
  }

  @Test
  void theAutomaticViewLooksPastRockAndAStrayMarker() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("buried.gdml"),
            """
      <gdml><define><variable name="i" value="0"/></define>
      <solids><box name="w" x="9e5" y="9e5" z="9e5"/><box name="rock" x="2e4" y="2e4" z="2e4"/><box name="cell" x="900" y="600" z="20"/></solids><structure>
      <volume name="Cell"><materialref ref="G4_Si"/><solidref ref="cell"/></volume>
      <volume name="Rock"><materialref ref="G4_CONCRETE"/><solidref ref="rock"/>
      <loop for="i" from="0" to="59" step="1"><physvol><volumeref ref="Cell"/><position name="at" z="40*i"/></physvol></loop></volume>
      <volume name="W"><materialref ref="G4_AIR"/><solidref ref="w"/><physvol><volumeref ref="Rock"/></physvol>
      <physvol><volumeref ref="Cell"/><position name="far" x="4e5"/></physvol></volume></structure>
      <setup name="Default" version="1"><world ref="W"/></setup></gdml>
      """);
    String options = " --engine java --size 160x90 ";
    assertThat(Outcome.kerf("render" + options + "-o", folder.resolve("a.png"), file).err())
        .contains("--auto");
    String said =
        Outcome.kerf("render --auto" + options + "-o", folder.resolve("auto.png"), file).err();
    assertThat(said).contains("--hide=Rock", "--up=0,1,0");
    Outcome.kerf(
            said.substring(said.indexOf("kerf render")).strip() + " --engine java -o",
            folder.resolve("again.png"))
        .results();
    assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("auto.png"));
    int[] pixels =
        ImageIO.read(folder.resolve("auto.png").toFile()).getRGB(0, 0, 160, 90, null, 0, 160);
    assertThat(IntStream.of(pixels).filter(pixel -> pixel != pixels[0]).count())
        .isBetween(160L * 90 / 5, 160L * 90 * 4 / 5);
  }

  @Test
  void peelingAndAnEyeInMillimetres() throws IOException {
    assertThat(middle("--engine java --peel 1")).isEqualTo(middle("--engine java --hide A"));
    assertThat(
            draw(
                    plates(),
                    "--engine java --frame 0,0,0,50 --eye '0, 0, 200 mm' --cam 1 --zoom 4 --size 100x100 --cut z=10")
                .getRGB(50, 50))
        .isEqualTo(middle("--engine java --hide A"));
  }

  @Test
  void aViewKeepsItsPaints() {
    View view =
        View.showing(Box.centred(1, 2, 3), 80, 60)
            .withStyle(
                Style.PLAIN
                    .with(Paint.parseOpacity("tree:a=0.25"))
                    .with(Paint.parseColour("a=b=102030"))
                    .with(Paint.FILE)
                    .withBackground(Style.NO_BACKGROUND));
    view.save(folder.resolve("v.json"));
    assertThat(View.load(folder.resolve("v.json"))).isEqualTo(view);
  }

  @Test
  void thinPlatesComeOutEven() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stack.gdml"),
            """
      <gdml><define><variable name="i" value="0"/></define>
      <solids><box name="w" x="999" y="999" z="999"/><box name="p" x="0.26" y="200" z="1"/></solids><structure>
      <volume name="P"><materialref ref="G4_Fe"/><solidref ref="p"/></volume>
      <volume name="W"><materialref ref="G4_AIR"/><solidref ref="w"/>
      <loop for="i" from="0" to="399" step="1"><physvol><volumeref ref="P"/><position name="at" x="0.52*i-104"/></physvol></loop></volume></structure>
      <setup name="Default" version="1"><world ref="W"/></setup></gdml>
      """);
    IntSummaryStatistics plain = greens(draw(file, CAMERA + "--engine java"));
    IntSummaryStatistics best = greens(draw(file, CAMERA + "--engine java --best"));
    assertThat(best.getMax() - best.getMin()).isLessThan((plain.getMax() - plain.getMin()) / 3);
  }

  private static IntSummaryStatistics greens(BufferedImage image) {
    return IntStream.range(10, 90)
        .map(column -> image.getRGB(column, 50) >> 8 & 255)
        .summaryStatistics();
  }
}
