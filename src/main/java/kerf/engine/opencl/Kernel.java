package kerf.engine.opencl;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryStack;

/** The kernel of a built program, and how its work is cut into launches. */
final class Kernel {
  /** A GPU's work-group is a square of pixels, so that its rays stay together. */
  private static final int GROUP_SIDE = 8;

  private final Context context;

  private final long handle;
  private final int groupSide;
  private final LaunchSizer sizer;

  Kernel(Context context, long program) {
    this.context = context;

    sizer = context.device().isCpu() ? LaunchSizer.forCpu() : LaunchSizer.forGpu();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer status = stack.mallocInt(1);
      handle = CL10.clCreateKernel(program, "trace", status);
      ClErrors.check(status.get(0), "find the kernel");
      PointerBuffer most = stack.callocPointer(1);
      long device = context.device().handle();
      CL10.clGetKernelWorkGroupInfo(handle, device, CL10.CL_KERNEL_WORK_GROUP_SIZE, most, null);
      boolean grouped =
          context.device().floatLanes() == 1 && most.get(0) >= GROUP_SIDE * GROUP_SIDE;
      groupSide = grouped ? GROUP_SIDE : 1;
    }
  }

  /**
   * Runs so many work-items across and down to their end. The buffers are the kernel's arguments,
   * in order.
   */
  void launch(int across, int down, long raysEach, DeviceBuffer... buffers) {
    for (int i = 0; i < buffers.length; i++) {
      ClErrors.check(CL10.clSetKernelArg1p(handle, i, buffers[i].forKernel()), "pass a buffer");
    }
    int groupHeight = down == 1 ? 1 : groupSide;
    int groupWidth = groupSide * groupSide / groupHeight;
    int columns = covering(across, groupWidth) * groupWidth;
    int rows = covering(down, groupHeight) * groupHeight;

    int row = 0;
    int column = 0;
    while (row < rows && columns > 0) {
      // Whole rows of work-groups if one fits in a launch, and else part of one.
      long groups = Math.max(1, sizer.rays() / (raysEach * groupWidth * groupHeight));
      long wholeRows = column == 0 ? groups * groupWidth / columns : 0;
      int high = (int) Math.min(rows - row, Math.max(1, wholeRows) * groupHeight);
      int wide = (int) Math.min(columns - column, groups * groupWidth);
      long start = System.nanoTime();
      try (MemoryStack stack = MemoryStack.stackPush()) {
        ClErrors.check(CL10.clSetKernelArg2i(handle, buffers.length, column, row), "pass a number");
        runAndWait(stack.pointers(wide, high), stack.pointers(groupWidth, groupHeight), stack);
      }
      sizer.record(raysEach * wide * high, System.nanoTime() - start);
      column = (column + wide) % columns;
      row += column == 0 ? high : 0;
    }
  }

  /** Only a launch's own event tells that it was killed. Later commands may still succeed. */
  private void runAndWait(PointerBuffer all, PointerBuffer group, MemoryStack stack) {
    PointerBuffer event = stack.callocPointer(1);
    ClErrors.check(
        CL10.clEnqueueNDRangeKernel(context.queue(), handle, 2, null, all, group, null, event),
        "launch the kernel");
    try {
      int waited = CL10.clWaitForEvents(event);
      IntBuffer state = stack.ints(CL10.CL_INVALID_EVENT);
      CL10.clGetEventInfo(event.get(0), CL10.CL_EVENT_COMMAND_EXECUTION_STATUS, state, null);
      ClErrors.check(state.get(0) == CL10.CL_COMPLETE ? waited : state.get(0), "finish the kernel");
    } finally {
      CL10.clReleaseEvent(event.get(0));
    }
  }

  private static int covering(int count, int size) {
    return (count + size - 1) / size;
  }

  void release() {
    CL10.clReleaseKernel(handle);
  }
}
