package kerf.engine.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kerf.cli.Outcome;
import kerf.engine.Engines;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a driver does wrong, the picture is right or missing, and the cause is told once. */
class FaultyDriverTest {
  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void compileTheDriver() {
    Engines.device();
    Outcome.require("test $(uname) = Linux && command -v clang");
    String source = "src/test/resources/opencl/faulty_driver.c";
    String library = shared.resolve("faulty.so").toString();
    Outcome.of(
            new ProcessBuilder(
                "clang", "-shared", "-fPIC", source, "-l:libOpenCL.so.1", "-o", library))
        .results();
  }

  private Outcome render(String fault, String engine, Map<String, String> variables) {
    ProcessBuilder builder =
        Outcome.process(
            List.of("-Dorg.lwjgl.opencl.libname=" + shared.resolve("faulty.so")),
            "render",
            "assets/wedge.gdml",
            "--size=32x32",
            "--engine=" + engine,
            "--isect=" + folder.resolve("a.npy"));
    builder.environment().put("FAULT", fault);
    builder.environment().put("OCL_ICD_VENDORS", "/etc/OpenCL/vendors/pocl.icd");
    builder.environment().put("KERF_CACHE", folder.toString());
    builder.environment().putAll(variables);
    return Outcome.of(builder);
  }

  private void assertEngine(Outcome outcome, String engine) {
    outcome.results();
    assertThat(folder.resolve("a.json")).content().contains("\"engine\": \"" + engine + "\"");
  }

  @ParameterizedTest
  @CsvSource({
    "refuse, 25, no such luck",
    "crash, 25, crashed",
    "hang, 1.5, stopped after",
    "greed, 25, stopped at 2000 MB",
    "idle, 100, wrong answers"
  })
  void autoEndsOnJavaAndRemembers(String fault, String seconds, String cause) {
    Outcome first = render(fault, "auto", Map.of("KERF_BUILD_SECONDS", seconds));
    assertEngine(first, "java");
    assertThat(first.err()).containsOnlyOnce(cause).containsOnlyOnce("only once");
    assertThat(first.err()).containsOnlyOnce("using the Java engine").doesNotContain("install");
    Outcome second = render("none", "auto", Map.of());
    assertEngine(second, "java");
    assertThat(second.err()).contains("failed before").doesNotContain("building");
  }

  @Test
  void aNamedEngineTriesAgainAndAKilledLaunchIsNoPicture() throws IOException {
    Outcome refused = render("refuse", "opencl", Map.of());
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("no such luck", "--engine java");
    assertEngine(render("none", "opencl", Map.of()), "opencl");
    assertEngine(render("none", "auto", Map.of()), "opencl");
    Files.delete(folder.resolve("a.npy"));
    Outcome killed = render("killed", "auto", Map.of());
    assertThat(killed.status()).isEqualTo(3);
    assertThat(killed.err()).contains("failed to finish the kernel");
    assertThat(folder.resolve("a.npy")).doesNotExist();
  }

  @Test
  void anOldDriverIsPassedOverWithoutABuild() {
    Outcome outcome = render("old", "auto", Map.of());
    assertEngine(outcome, "java");
    assertThat(outcome.err()).contains("OpenCL C 1.1").hasLineCount(1);
  }

  @Test
  void aHomeThatCannotBeWrittenStillHasPocl() throws IOException {
    String file = Files.createFile(folder.resolve("home")).toString();
    ProcessBuilder builder = Outcome.process(List.of("-Djava.io.tmpdir=" + folder), "devices");
    builder.environment().keySet().removeAll(List.of("XDG_CACHE_HOME", "KERF_CACHE"));
    builder.environment().put("HOME", file);
    assertThat(Outcome.of(builder).results()).contains("Portable Computing Language");
    builder.environment().put("POCL_CACHE_DIR", file + "/pocl");
    assertThat(Outcome.of(builder).err()).contains("cannot write its cache");
  }

  @Test
  void aRegisteredDriverThatFailsToLoadIsNamed() throws IOException {
    Files.writeString(folder.resolve("gpu.icd"), "libgone.so.1\n");
    Outcome outcome = render("none", "auto", Map.of("OCL_ICD_VENDORS", folder.toString()));
    assertEngine(outcome, "java");
    assertThat(outcome.err())
        .contains("gpu.icd", "libgone.so.1: cannot open")
        .doesNotContain("install");
  }

  @Test
  void aMissingNativeLibraryIsNamed() {
    Outcome outcome = Outcome.of(Outcome.process(List.of("-Dos.arch=riscv64"), "devices"));
    assertThat(outcome.err()).contains("native library", "riscv64").doesNotContain("install");
  }

  @Test
  void javaKeepsItsSignalsWhenAContextTakesThem() {
    assertEngine(render("usurp", "opencl", Map.of()), "opencl");
  }
}
