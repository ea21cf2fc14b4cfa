package kerf.engine.opencl;

import java.nio.IntBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryStack;

/** A device's context, and its one queue, which runs commands in order. */
record Context(OpenClDevice device, long handle, long queue) {
  static Context open(OpenClDevice device) {
    try (SignalGuard guard = new SignalGuard();
        MemoryStack stack = MemoryStack.stackPush()) {
      guard.forestallCompilers();
      IntBuffer status = stack.mallocInt(1);
      long handle = CL10.clCreateContext(null, device.handle(), null, 0, status);
      ClErrors.check(status.get(0), "open " + device.name());
      long queue = CL10.clCreateCommandQueue(handle, device.handle(), 0, status);
      if (status.get(0) != CL10.CL_SUCCESS) {
        CL10.clReleaseContext(handle);
      }
      ClErrors.check(status.get(0), "make a queue on " + device.name());
      return new Context(device, handle, queue);
    }
  }

  void release() {
    CL10.clFinish(queue);
    CL10.clReleaseCommandQueue(queue);
    CL10.clReleaseContext(handle);
  }
}
