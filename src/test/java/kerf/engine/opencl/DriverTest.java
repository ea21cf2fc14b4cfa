package kerf.engine.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kerf.base.DeviceException;
import kerf.cli.Outcome;
import kerf.engine.Cut;
import kerf.engine.Engines;
import kerf.engine.Tracer;
import kerf.gdml.Samples;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How Kerf gets on with OpenCL drivers, and without one. */
class DriverTest {
  private static final String OCLGRIND = "/usr/lib/oclgrind/liboclgrind-rt-icd.so";

  @TempDir Path folder;

  private Outcome withoutDrivers(Object... arguments) {
    ProcessBuilder builder = Outcome.process(List.of(), arguments);
    builder.environment().put("OCL_ICD_VENDORS", folder.toString());
    return Outcome.of(builder);
  }

  @Test
  void withNoDeviceOnlyAutoFallsBack() {
    Outcome.require("test $(uname) = Linux");
    Path png = folder.resolve("a.png");
    assertThat(
            withoutDrivers(
                    "render", "assets/wedge.gdml", "--size=8x8", "--engine=opencl", "-o", png)
                .status())
        .isEqualTo(3);
    assertThat(png).doesNotExist();
    Outcome auto = withoutDrivers("render", "assets/wedge.gdml", "--size=8x8", "-o", png);
    assertThat(auto.err()).contains("Java engine", "pocl");
    assertThat(png).exists();
    Outcome devices = withoutDrivers("devices");
    assertThat(devices.out() + devices.err()).contains("pocl");
  }

  @Test
  void aKernelThatFailsToBuildGivesTheDriversWords() {
    Context context = Context.open(Engines.device());
    try {
      assertThatThrownBy(() -> Program.fromSource(context, "kernel void trace() { nonsense; }"))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("nonsense");
    } finally {
      context.release();
    }
  }

  @Test
  void theCacheSurvivesWritersSideBySideAndDamage() throws IOException {
    KernelCache cache = new KernelCache(folder);
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              byte[] binary = new byte[50_000];
              Arrays.fill(binary, (byte) i);
              cache.write("key", binary);
              byte[] read = cache.read("key");
              assertThat(read).hasSize(binary.length).containsOnly(read[0]);
            });
    assertThat(folder.toFile().list()).hasSize(1);
    Files.write(folder.toFile().listFiles()[0].toPath(), new byte[] {1}, StandardOpenOption.APPEND);
    assertThat(cache.read("key")).isNull();
  }

  @Test
  void aRayTooFarForSinglePrecisionIsRefused() {
    try (Tracer tracer = Engines.PACKETS.load(Samples.asset("wedge"))) {
      assertThatThrownBy(() -> tracer.trace(Engines.ray(new Vec3(1e20, 0, 0), Vec3.X, 0), Cut.NONE))
          .hasMessageContaining("--precision double");
    }
  }

  /** Oclgrind simulates a GPU, and reports each access that strays or races. */
  @ParameterizedTest
  @ValueSource(strings = {"material", "xray"})
  void theScalarBuildIsCleanUnderOclgrind(String shade) throws IOException {
    Outcome.require("test -f " + OCLGRIND);
    String solids =
        "<torus name='t' rmax='20' rtor='60' deltaphi='4'/><twistedbox name='w' PhiTwist='0.5'"
            + " x='50' y='90' z='150'/><union name='u'><first ref='t'/><second"
            + " ref='w'/></union><tessellated name='m'><triangular vertex1='a' vertex2='c'"
            + " vertex3='b'/><triangular vertex1='a' vertex2='b' vertex3='d'/><triangular"
            + " vertex1='a' vertex2='d' vertex3='c'/><triangular vertex1='b' vertex2='c'"
            + " vertex3='d'/></tessellated><subtraction name='s'><first ref='u'/><second"
            + " ref='m'/></subtraction>";
    Path file =
        Files.writeString(
            folder.resolve("a.gdml"),
            Samples.gdml(
                "<position name='a'/><position name='b' x='-90'/><position name='c'"
                    + " y='-90'/><position name='d' z='90'/>",
                solids));
    boolean plain = shade.equals("material");
    ProcessBuilder builder =
        Outcome.process(
            List.of(),
            "render",
            plain ? file : "assets/overlaps.gdml",
            "--engine=opencl",
            plain ? "--size=16x12" : "--size=64x2",
            "--zoom=1.5",
            "--cut=+z",
            "--cut=-x",
            "--verify",
            "--shade=" + shade,
            "-o",
            folder.resolve("a.png"));
    builder.environment().put("OCL_ICD_VENDORS", OCLGRIND);
    builder.environment().put("OCLGRIND_DATA_RACES", "1");
    builder.environment().put("OCLGRIND_BUILD_OPTIONS", "-cl-opt-disable -DINLINE=static");
    builder.environment().put("KERF_CACHE", folder.toString());
    Outcome outcome = Outcome.of(builder);
    assertThat(outcome.results()).contains(" 0 unexplained");
    assertThat(outcome.err().lines().filter(line -> !line.endsWith("warnings generated.")))
        .singleElement()
        .asString()
        .contains("building the kernel for Oclgrind");
  }
}
