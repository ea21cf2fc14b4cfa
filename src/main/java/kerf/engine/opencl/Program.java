package kerf.engine.opencl;

import static org.lwjgl.opencl.CL10.CL_SUCCESS;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import kerf.base.DeviceException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The driver's calls that make a program. The caller releases the handle that they give. */
final class Program {
  static final String OPTIONS = "-cl-std=CL1.2 -w";

  private static final int LINES_QUOTED = 12;

  private Program() {}

  /** Zero if the driver will not have it. */
  static long fromBinary(Context context, byte[] binary) {
    ByteBuffer bytes = MemoryUtil.memAlloc(binary.length).put(0, binary);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer status = stack.mallocInt(1);
      PointerBuffer devices = stack.pointers(context.device().handle());
      long program = CL10.clCreateProgramWithBinary(context.handle(), devices, bytes, null, status);
      if (status.get(0) != CL_SUCCESS) {
        return 0;
      }
      if (CL10.clBuildProgram(program, devices, OPTIONS, null, 0) != CL_SUCCESS) {
        CL10.clReleaseProgram(program);
        return 0;
      }
      return program;
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  static long fromSource(Context context, String source) {
    ByteBuffer text = MemoryUtil.memUTF8(source);
    try (SignalGuard guard = new SignalGuard();
        MemoryStack stack = MemoryStack.stackPush()) {
      guard.forestallCompilers();
      IntBuffer status = stack.mallocInt(1);
      long program =
          CL10.clCreateProgramWithSource(context.handle(), stack.pointers(text), null, status);
      ClErrors.check(status.get(0), "take the kernel's source");
      OpenClDevice device = context.device();
      int built = CL10.clBuildProgram(program, device.handle(), OPTIONS, null, 0);
      if (built != CL_SUCCESS) {
        String log = logOf(program, device.handle());
        CL10.clReleaseProgram(program);
        throw new DeviceException("the build ended with status " + built + excerpt(log));
      }
      return program;
    } finally {
      MemoryUtil.memFree(text);
    }
  }

  /** The first lines of what a driver said, each indented on a line of its own. */
  static String excerpt(String log) {
    StringBuilder text = new StringBuilder();
    log.lines()
        .filter(line -> !line.isBlank())
        .limit(LINES_QUOTED)
        .forEach(line -> text.append("\n  ").append(line));
    return text.toString();
  }

  private static String logOf(long program, long device) {
    PointerBuffer size = PointerBuffer.allocateDirect(1);
    CL10.clGetProgramBuildInfo(program, device, CL10.CL_PROGRAM_BUILD_LOG, (ByteBuffer) null, size);
    ByteBuffer log = ByteBuffer.allocateDirect((int) size.get(0) + 1);
    CL10.clGetProgramBuildInfo(program, device, CL10.CL_PROGRAM_BUILD_LOG, log, null);
    return MemoryUtil.memUTF8(log).replace("\0", "").strip();
  }

  /** Empty if the driver gives none. */
  static byte[] binaryOf(long program) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer size = stack.callocPointer(1);
      CL10.clGetProgramInfo(program, CL10.CL_PROGRAM_BINARY_SIZES, size, null);
      byte[] binary = new byte[(int) size.get(0)];
      ByteBuffer bytes = ByteBuffer.allocateDirect(binary.length + 1);
      int status =
          CL10.clGetProgramInfo(program, CL10.CL_PROGRAM_BINARIES, stack.pointers(bytes), null);
      bytes.get(binary);
      return status == CL_SUCCESS ? binary : new byte[0];
    }
  }
}
