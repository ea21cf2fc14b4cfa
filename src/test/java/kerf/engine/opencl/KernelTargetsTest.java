package kerf.engine.opencl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.cli.Outcome;
import kerf.engine.Precision;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel compiles to machine code for processors and GPUs that this machine lacks. */
class KernelTargetsTest {
  private static final List<String> PROCESSORS =
      List.of(
          "--target=x86_64-linux-gnu -march=x86-64",
          "--target=x86_64-linux-gnu -march=haswell",
          "--target=x86_64-linux-gnu -march=skylake-avx512",
          // Arm's back end has no calling convention for kernels, which drivers take off.
          "--target=aarch64-linux-gnu -Dkernel=");

  private static final List<String> GPUS =
      List.of(
          "--target=nvptx64-nvidia-nvcl -march=sm_75 -nogpulib",
          "--target=amdgcn-amd-amdhsa -mcpu=gfx1030 -nogpulib");

  @TempDir Path folder;

  static Stream<Arguments> builds() {
    List<Arguments> builds = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      for (int lanes : List.of(1, 4, 8, 16)) {
        PROCESSORS.forEach(target -> builds.add(Arguments.of(target, lanes, precision)));
      }
      GPUS.forEach(target -> builds.add(Arguments.of(target, 1, precision)));
    }
    return builds.stream();
  }

  @ParameterizedTest
  @MethodSource("builds")
  void compiles(String target, int lanes, Precision precision) throws IOException {
    Outcome.require("command -v clang");
    compile(target, lanes, precision, new KernelVariant(false, true, 64, 8, 8, 32));
    compile(target, lanes, precision, new KernelVariant(true, true, 64, 8, 8, 32));
  }

  private void compile(String target, int lanes, Precision precision, KernelVariant everything)
      throws IOException {
    Path source = folder.resolve("kernel.cl");
    Files.writeString(source, KernelSource.of(lanes, precision, everything));
    // Without inlining each function is compiled once, which is many times quicker.
    String options = " -cl-std=CL1.2 -Xclang -finclude-default-header -DINLINE=static -O0 -S";
    List<String> words = new ArrayList<>(List.of(("clang " + target + options).split(" ")));
    words.addAll(
        List.of("-Werror", "-Wno-psabi", "-Wno-parentheses", "-Xclang", "-cl-ext=+cl_khr_fp64"));
    words.addAll(List.of(source.toString(), "-o", folder.resolve("kernel.s").toString()));
    Outcome.of(new ProcessBuilder(words)).results();
  }
}
