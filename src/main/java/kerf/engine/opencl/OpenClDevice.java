package kerf.engine.opencl;

import java.nio.ByteBuffer;
import kerf.engine.Precision;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opencl.CL10;
import org.lwjgl.opencl.CL11;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * A device that a driver offers.
 *
 * @param index its place in {@link Drivers#devices}
 * @param kind {@code GPU}, {@code CPU} or {@code accelerator}
 * @param version of OpenCL, and then of the driver
 * @param sharesMemory with the host, as a processor or an integrated GPU does
 * @param floatLanes how many rays suit one work-item in single precision
 * @param defect why it can run no build of the kernel; null if nothing is known against it
 * @param handle the driver's name for it
 */
public record OpenClDevice(
    int index,
    String name,
    String platform,
    String kind,
    String version,
    int computeUnits,
    long memoryBytes,
    boolean sharesMemory,
    boolean hasDouble,
    int floatLanes,
    @Nullable String defect,
    long handle) {
  static final int TEXT_BYTES = 16384;

  static OpenClDevice describe(int index, String platform, long handle) {
    long type = number(handle, CL10.CL_DEVICE_TYPE);
    boolean gpu = (type & CL10.CL_DEVICE_TYPE_GPU) != 0;
    boolean cpu = !gpu && (type & CL10.CL_DEVICE_TYPE_CPU) != 0;
    boolean vectors = cpu && number(handle, CL11.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT) > 1;
    boolean wide = number(handle, CL10.CL_DEVICE_PREFERRED_VECTOR_WIDTH_FLOAT) >= 16;
    return new OpenClDevice(
        index,
        text(handle, CL10.CL_DEVICE_NAME),
        platform,
        gpu ? "GPU" : cpu ? "CPU" : "accelerator",
        text(handle, CL10.CL_DEVICE_VERSION) + ", driver " + text(handle, CL10.CL_DRIVER_VERSION),
        (int) number(handle, CL10.CL_DEVICE_MAX_COMPUTE_UNITS),
        number(handle, CL10.CL_DEVICE_GLOBAL_MEM_SIZE),
        number(handle, CL11.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0,
        text(handle, CL10.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64"),
        !vectors ? 1 : wide ? 16 : 8,
        defectOf(handle),
        handle);
  }

  private static @Nullable String defectOf(long handle) {
    String language = text(handle, CL11.CL_DEVICE_OPENCL_C_VERSION);
    if (language.isEmpty()
        || language.startsWith("OpenCL C 1.0")
        || language.startsWith("OpenCL C 1.1")) {
      return "has only " + (language.isEmpty() ? "OpenCL 1.0" : language) + ", and Kerf needs 1.2";
    }
    if (number(handle, CL10.CL_DEVICE_AVAILABLE) == 0) {
      return "is not available";
    }
    return number(handle, CL10.CL_DEVICE_COMPILER_AVAILABLE) == 0 ? "has no compiler" : null;
  }

  private static String text(long device, int property) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer bytes = stack.calloc(TEXT_BYTES);
      CL10.clGetDeviceInfo(device, property, bytes, null);
      return terminated(bytes);
    }
  }

  static String terminated(ByteBuffer bytes) {
    return MemoryUtil.memUTF8(MemoryUtil.memAddress(bytes)).strip();
  }

  /** A property of four or eight bytes. Zero if the driver does not know it. */
  private static long number(long device, int property) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer bytes = stack.calloc(Long.BYTES);
      CL10.clGetDeviceInfo(device, property, bytes, null);
      return bytes.getLong(0);
    }
  }

  public boolean isCpu() {
    return kind.equals("CPU");
  }

  /** Why it cannot trace in this precision, to follow its name; null if it may. */
  public @Nullable String unfitness(Precision precision) {
    boolean lacking = precision == Precision.DOUBLE && !hasDouble;
    return defect == null && lacking ? "has no double precision" : defect;
  }

  /** The rays that one work-item traces side by side: a vector's worth on a CPU, else one. */
  public int lanes(Precision precision) {
    return precision == Precision.DOUBLE ? Math.max(1, floatLanes / 2) : floatLanes;
  }
}
