package kerf.engine.opencl;

import kerf.base.DeviceException;
import org.lwjgl.opencl.CL10;

/** Turns OpenCL's status codes into errors. */
final class ClErrors {
  private ClErrors() {}

  /**
   * Throws unless the call succeeded.
   *
   * @param doing completes "OpenCL failed to …"
   */
  static void check(int status, String doing) {
    if (status != CL10.CL_SUCCESS) {
      throw new DeviceException("OpenCL failed to " + doing + ": " + describe(status));
    }
  }

  private static String describe(int status) {
    String cause =
        switch (status) {
          case CL10.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL10.CL_INVALID_BUFFER_SIZE ->
              "the device has too little memory";
          case CL10.CL_OUT_OF_HOST_MEMORY -> "the host has too little memory";
          case CL10.CL_OUT_OF_RESOURCES -> "the device ran out of resources";
          case CL10.CL_DEVICE_NOT_AVAILABLE -> "the device is not available";
          default -> "the driver refused";
        };
    return cause + " (status " + status + ")";
  }
}
