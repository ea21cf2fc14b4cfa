package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Boundary;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.render.Palette;
import kerf.view.Shade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What files mean, and how their faults are worded. */
class ReaderTest {
  private static final String CUBE = "<box name='s' x='20' y='20' z='20'/>";

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Model read(String text) throws IOException {
    return Samples.read(write("a.gdml", text), warnings::add);
  }

  private static Box extent(Model model, long identity) {
    VolumePath path = model.path(identity);
    return path.volume().solid().body().bounds().transformed(path.worldFromLocal());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+2*3|7",
        "2^3|8",
        "2**3|8",
        "-(1-4)|3",
        "2*cm+1*mm|21",
        "sqrt(16)*cos(0)|4",
        "pow(2,5)/max(1,4)|8",
        "1.5e1|15",
        "k*m2[2,1]|15",
        "180*deg/pi|1"
      })
  void expressions(String text, double value) throws IOException {
    Model model =
        read(
            Samples.gdml(
                "<constant name='k' value='5'/><matrix name='m2' coldim='2' values='1 2 3 4'/>",
                "<orb name='s' r='" + text + "'/>"));
    assertThat(extent(model, 1).max().x()).isCloseTo(value, within(1e-12));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRotationTurnsTheFrameAndNotTheObject() throws IOException {
    Model model =
        read(
            Samples.gdml(
                "",
                CUBE,
                Samples.volume("V", "s", ""),
                Samples.place("V", "<rotation name='r' z='90' unit='deg'/>")));
    assertThat(model.path(1).worldFromLocal().point(Vec3.X).distance(new Vec3(0, -1, 0)))
        .isLessThan(1e-15);
  }

  @Test
  void loopsNameWhatTheyMakeFromZero() throws IOException {
    String loop = "<loop for='i' from='1' to='3' step='1'>";
    Model model =
        read(
            Samples.gdml(
                "<variable name='i' value='0'/>",
                loop + "<orb name='s[i]' r='i'/></loop>",
                loop + Samples.volume("V[i]", "s[i]", "") + "</loop>",
                loop + Samples.place("V[i]", "<position name='p' x='10*i'/>") + "</loop>"));
    assertThat(model.path(3).volume().name()).isEqualTo("V_2");
    assertThat(extent(model, 3).max().x()).isEqualTo(33);
  }

  @ParameterizedTest
  @CsvSource({"-15, 359, 1", "-15, 344, 12", "5, 2, 1", "5, 359, 12", "5, 36, 2"})
  void aRingOfSectorsHoldsPointsAsGeant4FindsThem(int offset, double phi, long sector)
      throws IOException {
    String ring =
        "<replicavol number='12'><volumeref ref='S'/><replicate_along_axis><direction"
            + " phi='1'/><width value='30' unit='deg'/><offset value='"
            + offset
            + "' unit='deg'/></replicate_along_axis></replicavol>";
    Model model =
        read(
            Samples.gdml(
                "",
                "<tube name='s' rmax='50' z='10' deltaphi='360' aunit='deg'/>",
                Samples.volume("S", "s", "") + Samples.volume("V", "s", ring),
                Samples.place("V", "")));
    Vec3 point = Transform.rotation(Vec3.Z, Math.toRadians(phi)).point(new Vec3(30, 0, 0));
    assertThat(new Navigator(model).locate(point).orElseThrow().identity()).isEqualTo(1 + sector);
    assertThat(warnings).hasSize(offset > 0 ? 1 : 0);
  }

  static Stream<String[]> oddButPlain() {
    String plain = Samples.gdml("", CUBE);
    return Stream.of(
        new String[] {plain.replace("gdml>", "lcdd>"), "lcdd"},
        new String[] {
          Samples.gdml("", "<box name='s' x='20/25.4' y='1' z='1' lunit='in'/>"), "line 3"
        },
        new String[] {Samples.gdml("<constant name='pi' value='3.14'/>", CUBE), "line 2"},
        new String[] {Samples.gdml("", CUBE + "<gizmo/>"), "gizmo"},
        new String[] {
          Samples.gdml(
              "",
              "<union name='s'><first ref='t'/><second ref='t'/></union>"
                  + CUBE.replace("'s'", "'t'")),
          "line 3"
        },
        new String[] {Samples.gdml("", CUBE + CUBE), "line 3"});
  }

  @ParameterizedTest
  @MethodSource("oddButPlain")
  void anOddFileOpensWithOneWarningUnlessStrict(String text, String mention) throws IOException {
    assertThat(extent(read(text), 1).max().x()).isCloseTo(10, within(1e-9));
    assertThat(warnings).singleElement().asString().contains("a.gdml", mention);
    assertThatThrownBy(
            () ->
                Samples.read(
                    folder.resolve("a.gdml"),
                    new ReadOptions(true, List.of(), null),
                    warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--strict");
  }

  static Stream<String[]> broken() {
    return Stream.of(
        new String[] {Samples.gdml("", "<box name='s' x='1'"), "line 3", ""},
        new String[] {Samples.gdml("", "<box name='s' x='-7' y='1' z='1'/>"), "line 3", "-"},
        new String[] {
          Samples.gdml("", "<tube name='s' rmin='9' rmax='8' z='1' deltaphi='1'/>"), "line 3", "9"
        },
        new String[] {Samples.gdml("", "<orb name='s' r='0/0'/>"), "line 3", "0/0"},
        new String[] {Samples.gdml("", "<orb name='s' r='wide'/>"), "line 3", "wide"},
        new String[] {Samples.gdml("", "<orb name='s' r='1e-300'/>"), "line 3", "1e-30"},
        new String[] {
          Samples.gdml(
              "<variable name='i' value='0'/>", "<loop for='i' from='1' to='many' step='1'/>"),
          "line 3",
          "many"
        },
        new String[] {
          Samples.gdml(
              "<variable name='i' value='0'/><constant name='n' value='later'/>",
              "<loop for='i' from='1' to='n' step='1'/>"),
          "line 3",
          "'n'"
        },
        new String[] {Samples.gdml("", "<blob name='s'/>"), "line", "blob"},
        new String[] {
          Samples.gdml("", CUBE, Samples.volume("V", "t", ""), Samples.place("V", "")),
          "line 4",
          "'t'"
        },
        new String[] {
          Samples.gdml(
              "", CUBE, Samples.volume("V", "s", Samples.place("V", "")), Samples.place("V", "")),
          "line 4",
          "'V'"
        });
  }

  @ParameterizedTest
  @MethodSource("broken")
  void aFaultNamesItsFileLineAndCause(String text, String line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.gdml", line, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16, false",
    "ISO-8859-1, false"
  })
  void encodingsAndLineEndsChangeNothing(String charset, boolean marked) throws IOException {
    String text =
        (marked ? "\ufeff" : "<?xml version='1.0' encoding='" + charset + "'?>")
            + Samples.gdml("", CUBE).replace("'V'", "'Gehäuse'").replace("\n", "\r\n");
    Model model =
        Samples.read(Files.writeString(folder.resolve("a.gdml"), text, Charset.forName(charset)));
    assertThat(model.path(1).volume().name()).isEqualTo("Gehäuse");
    assertThat(extent(model, 1)).isEqualTo(Box.centred(10, 10, 10));
  }

  private static String including(String address) {
    return "<!DOCTYPE gdml [<!ENTITY part SYSTEM '" + address + "'>]>" + Samples.gdml("", "&part;");
  }

  @Test
  void includesStayUnderTheFilesFolderUnlessAllowed() throws IOException {
    Path outside = write("other/part.xml", CUBE);
    write("top/sub/part.xml", CUBE);
    Files.createSymbolicLink(folder.resolve("top/link.xml"), outside);
    assertThat(Samples.read(write("top/a.gdml", including("sub/part.xml"))).volumes()).hasSize(2);
    for (String address : List.of("../other/part.xml", "link.xml", outside.toString())) {
      Path file = write("top/a.gdml", including(address));
      assertThatThrownBy(() -> Samples.read(file)).hasMessageContaining("--include-dir");
      assertThat(
              Samples.read(
                      file,
                      new ReadOptions(false, List.of(outside.getParent()), null),
                      warnings::add)
                  .volumes())
          .hasSize(2);
    }
  }

  @Test
  void theNetworkIsNeverTouched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String address = "http://localhost:" + server.getLocalPort() + "/part.xml";
      assertThatThrownBy(() -> read(including(address))).hasMessageContaining("network");
      String schema =
          "<gdml xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
              + " xsi:noNamespaceSchemaLocation='"
              + address
              + "'>";
      assertThat(
              read("<!DOCTYPE gdml SYSTEM '"
                      + address
                      + "'>"
                      + Samples.gdml("", CUBE).replace("<gdml>", schema))
                  .volumes())
          .hasSize(2);
      server.setSoTimeout(20);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aModulesWorldIsPlaced() throws IOException {
    write(
        "module.gdml",
        Samples.gdml("", "<orb name='s' r='7'/>")
            .replace("2000", "50")
            .replace("'s'", "'t'")
            .replace("'hall'", "'crate'")
            .replace("'World'", "'Crate'"));
    Model model =
        read(
            Samples.gdml(
                "",
                CUBE,
                "",
                "<physvol><file name='module.gdml'/><position name='p' x='100'/></physvol>"));
    assertThat(extent(model, 2).max().x()).isEqualTo(107);
    assertThat(extent(model, 1).max().x()).isEqualTo(125);
  }

  @Test
  void aHitNamesItsOpticalSurfaces() throws IOException {
    String text =
        Samples.gdml("", CUBE + "<opticalsurface name='o'/>")
            .replace(
                "</structure>",
                "<skinsurface name='Paint' surfaceproperty='o'><volumeref"
                    + " ref='V'/></skinsurface></structure>");
    Model model = read(text);
    assertThat(Boundary.of(model, model.path(1)).toString()).isEqualTo("G4_AIR/Paint/Paint/G4_Fe");
  }

  @Test
  void aColourTagIsHonoured() throws IOException {
    Model model =
        read(
            Samples.gdml(
                "",
                CUBE,
                Samples.volume("V", "s", "<auxiliary auxtype='Color' auxvalue='#12ab34'/>"),
                Samples.place("V", "")));
    assertThat(Palette.of(model, Shade.MATERIAL).get(model.indexOf(model.path(1).volume())))
        .isEqualTo(0x12AB34);
  }

  @Test
  void aLoopInAnAssemblyRunsWithAWarning() throws IOException {
    String loop =
        "<loop for='i' from='1' to='3' step='1'>"
            + Samples.place("V", "<position name='p' x='30*i'/>")
            + "</loop>";
    String volumes = Samples.volume("V", "s", "") + "<assembly name='A'>" + loop + "</assembly>";
    Model model =
        read(Samples.gdml("<variable name='i' value='0'/>", CUBE, volumes, Samples.place("A", "")));
    assertThat(model.world().expandedCount()).isEqualTo(4);
    assertThat(warnings).singleElement().asString().contains("line 4", "Geant4 skips", "Kerf runs");
  }

  @ParameterizedTest
  @CsvSource({"0.001, 1", "7.8, 0"})
  void materialsOfOneNameAllBecomeTheFirst(double first, int warned) throws IOException {
    String material = "<material name='Foam%s' Z='26'><D value='%s'/><atom value='56'/></material>";
    String both = material.formatted("0x1a", first) + material.formatted("0x2b", 7.8);
    String text =
        Samples.gdml("", CUBE).replace("<solids>", "<materials>" + both + "</materials><solids>");
    assertThat(read(text.replace("G4_Fe", "Foam0x2b")).path(1).volume().material().density())
        .isEqualTo(first);
    assertThat(warnings).hasSize(warned);
  }

  @Test
  void anEllipsoidsMissingCutIsZeroWithAWarning() throws IOException {
    Model model =
        read(Samples.gdml("", "<ellipsoid name='s' ax='50' by='50' cz='50' zcut1='-20'/>"));
    assertThat(extent(model, 1).max().z()).isZero();
    assertThat(warnings).singleElement().asString().contains("zcut2", "schema");
  }

  @Test
  void ourOwnSamplesGiveNoWarning() {
    for (String name : List.of("detector", "overlaps", "stereo-cells", "stereo-chamber", "wedge")) {
      Samples.read(Path.of("assets", name + ".gdml"), warnings::add);
    }
    assertThat(warnings).isEmpty();
  }
}
