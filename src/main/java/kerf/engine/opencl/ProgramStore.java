package kerf.engine.opencl;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import kerf.base.DeviceException;
import org.lwjgl.opencl.CL10;

/**
 * One device's built programs. Each comes from memory, from the {@link KernelCache} or from a
 * watched build, in that order. The cache also remembers a build that failed.
 */
final class ProgramStore {
  private record Entry(KernelBuild build, long program) {}

  private final Context context;
  private final BuildPolicy policy;
  private final KernelCache cache = new KernelCache(CacheFolders.kernels());
  private final List<Entry> entries = new ArrayList<>();

  ProgramStore(Context context, BuildPolicy policy) {
    this.context = context;
    this.policy = policy;
  }

  /** A program that needs no building; or zero. */
  long find(KernelBuild build) {
    for (Entry entry : entries) {
      if (entry.build().covers(build)) {
        return entry.program();
      }
    }
    byte[] binary = cache.read(key(build));
    return binary == null ? 0 : keep(build, Program.fromBinary(context, binary));
  }

  long obtain(KernelBuild build) {
    long program = find(build);
    if (program != 0) {
      return program;
    }
    byte[] binary = trial(build);
    if (binary.length > 0 && !cache.write(key(build), binary)) {
      policy.note("the kernel could not be kept; set KERF_CACHE to a folder that you can write");
    }
    program = binary.length == 0 ? 0 : Program.fromBinary(context, binary);
    return keep(build, program != 0 ? program : Program.fromSource(context, build.source()));
  }

  private byte[] trial(KernelBuild build) {
    String name = context.device().name();
    // A driver that fails on one variant is not worth the wait for another.
    String failureKey = "failure\n" + key(build.least());
    byte[] failure = policy.isAutomatic() ? cache.read(failureKey) : null;
    if (failure != null) {
      throw new DeviceException(
          "the kernel failed before on "
              + name
              + " (--engine opencl tries again): "
              + new String(failure, StandardCharsets.UTF_8));
    }
    policy.note("building the kernel for " + name + ", which is done only once");
    try {
      byte[] binary = BuildProcess.run(context.device(), build, policy.seconds());
      binary = binary != null ? binary : TrialBuild.run(context, build);
      cache.remove(failureKey);
      return binary;
    } catch (DeviceException e) {
      String cause = String.valueOf(e.getMessage());
      cache.write(failureKey, cause.split("\n", -1)[0].getBytes(StandardCharsets.UTF_8));
      throw new DeviceException("the kernel failed on " + name + ": " + cause, e);
    }
  }

  private String key(KernelBuild build) {
    OpenClDevice device = context.device();
    return String.join("\n", device.name(), device.version(), Program.OPTIONS, build.source());
  }

  private long keep(KernelBuild build, long program) {
    if (program != 0) {
      entries.add(new Entry(build, program));
    }
    return program;
  }

  void release() {
    for (Entry entry : entries) {
      CL10.clReleaseProgram(entry.program());
    }
  }
}
