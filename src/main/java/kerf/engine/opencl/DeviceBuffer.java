package kerf.engine.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import kerf.base.DeviceException;
import kerf.scene.WordBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryStack;

/**
 * A buffer on the device that grows as needed. The host reaches it by mapping, which on a CPU
 * device copies nothing.
 */
final class DeviceBuffer {
  private final Context context;
  private long handle;
  private long capacity;
  private @Nullable ByteBuffer mapped;

  DeviceBuffer(Context context) {
    this.context = context;
  }

  /** Makes room for this many bytes, and may lose the contents. */
  void reserve(long bytes) {
    unmap();
    if (bytes > Integer.MAX_VALUE) {
      throw new DeviceException("a buffer of " + bytes + " bytes is over OpenCL's limit of 2 GB");
    }
    if (bytes > capacity || handle == 0) {
      release();
      try (MemoryStack stack = MemoryStack.stackPush()) {
        IntBuffer status = stack.mallocInt(1);
        handle = CL10.clCreateBuffer(context.handle(), 0, Math.max(bytes, 1), status);
        ClErrors.check(status.get(0), "allocate " + bytes + " bytes");
        capacity = bytes;
      }
    }
  }

  /** Gives bytes to fill, which replace the contents. */
  ByteBuffer writing(long bytes) {
    reserve(bytes);
    return map(CL10.CL_MAP_WRITE, Math.max(bytes, 1));
  }

  void write(WordBuffer words, int wordBytes) {
    words.writeTo(writing((long) words.size() * wordBytes), wordBytes);
  }

  /** Waits for the queue, and gives the first bytes. They are good until the next call. */
  ByteBuffer reading(long bytes) {
    return map(CL10.CL_MAP_READ, Math.max(bytes, 1));
  }

  private ByteBuffer map(long access, long bytes) {
    unmap();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer status = stack.mallocInt(1);
      ByteBuffer view =
          CL10.clEnqueueMapBuffer(
              context.queue(), handle, true, access, 0, bytes, null, null, status, null);
      ClErrors.check(status.get(0), "run the kernel or reach its memory");
      if (view == null) {
        throw new DeviceException("OpenCL mapped no memory");
      }
      mapped = view;
      return view;
    }
  }

  private void unmap() {
    ByteBuffer view = mapped;
    mapped = null;
    if (view != null) {
      int status = CL10.clEnqueueUnmapMemObject(context.queue(), handle, view.clear(), null, null);
      ClErrors.check(status, "hand memory to the device");
    }
  }

  /** Hands the buffer to the device, and gives its handle for a kernel's argument. */
  long forKernel() {
    unmap();
    return handle;
  }

  void release() {
    unmap();
    if (handle != 0) {
      CL10.clReleaseMemObject(handle);
    }
    handle = 0;
    capacity = 0;
  }
}
