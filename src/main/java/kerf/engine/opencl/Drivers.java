package kerf.engine.opencl;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The machine's OpenCL drivers: the devices that they offer, and why any offers none. */
public final class Drivers {
  private static final String HOW_TO_GET_ONE =
      "For a device, install your GPU's driver, or PoCL for the processor"
          + " (Debian, Ubuntu: apt install pocl-opencl-icd; Fedora: dnf install pocl).";

  /** LWJGL's constant is an int, which widens to 64 ones, and Mesa refuses those. */
  private static final long ALL_DEVICE_TYPES = 0xFFFFFFFFL;

  private static final String POCL = "Portable Computing Language";
  private static final int MOST = 64;

  private static @Nullable Drivers found;

  private final List<OpenClDevice> devices = new ArrayList<>();
  private final List<String> troubles = new ArrayList<>();
  private boolean hasLoader;

  /** Sound drivers for hardware that the machine lacks. Each is among the troubles. */
  private int idleDrivers;

  private Drivers() {}

  private static synchronized Drivers found() {
    if (found == null) {
      found = new Drivers();
      found.search();
    }
    return found;
  }

  /** Every device of every driver. Empty where OpenCL is not installed. */
  public static List<OpenClDevice> devices() {
    return List.copyOf(found().devices);
  }

  /** What keeps an installed driver from offering a device, a clause for each. */
  public static List<String> troubles() {
    Drivers drivers = found();
    List<String> all = new ArrayList<>(drivers.troubles);
    if (Platform.get() == Platform.LINUX && drivers.hasLoader) {
      for (File registration : registrations()) {
        addIfBroken(registration, all);
      }
    }
    return all;
  }

  /** The cause, with advice to install a driver unless one that is installed is at fault. */
  public static String whyNoDevice() {
    List<String> troubles = troubles();
    String cause =
        troubles.isEmpty() ? "no OpenCL driver is installed" : String.join("\nand ", troubles);
    return troubles.size() == found().idleDrivers ? cause + ". " + HOW_TO_GET_ONE : cause;
  }

  private void search() {
    // Only development packages have libOpenCL.so, and LWJGL's own complaints are long.
    if (Platform.get() == Platform.LINUX && Configuration.OPENCL_LIBRARY_NAME.get() == null) {
      Configuration.OPENCL_LIBRARY_NAME.set("libOpenCL.so.1");
    }
    if (!Configuration.DEBUG.get(false)) {
      Configuration.DEBUG_STREAM.set(new PrintStream(OutputStream.nullOutputStream()));
    }
    try {
      Library.initialize();
    } catch (LinkageError | RuntimeException e) {
      String system = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
      Object cause = e.getMessage() == null ? e.getCause() : e.getMessage();
      troubles.add("Kerf's native library for " + system + " could not be loaded (" + cause + ")");
      return;
    }
    CacheFolders.providePocl();
    // Intel's runtime would take over Java's signals, while other threads run, to trace its
    // crashes.
    SignalGuard.setVariable("CL_DISABLE_STACK_TRACE", "1");
    try (SignalGuard guard = new SignalGuard();
        MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer platforms = stack.mallocPointer(MOST);
      IntBuffer count = stack.callocInt(1);
      boolean any = CL10.clGetPlatformIDs(platforms, count) == CL10.CL_SUCCESS;
      hasLoader = true;
      for (int i = 0; any && i < Math.min(count.get(0), MOST); i++) {
        addDevices(platforms.get(i));
      }
      guard.forestallCompilers();
    } catch (LinkageError noLoader) {
      if (!registrations().isEmpty()) {
        troubles.add(
            "a driver is registered, but OpenCL's loader, libOpenCL.so.1, is missing"
                + " (Debian, Ubuntu: apt install ocl-icd-libopencl1)");
      }
    }
  }

  private void addDevices(long platform) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer text = stack.calloc(OpenClDevice.TEXT_BYTES);
      CL10.clGetPlatformInfo(platform, CL10.CL_PLATFORM_NAME, text, null);
      String name = OpenClDevice.terminated(text);
      PointerBuffer handles = stack.mallocPointer(MOST);
      IntBuffer count = stack.callocInt(1);
      int status = CL10.clGetDeviceIDs(platform, ALL_DEVICE_TYPES, handles, count);
      if (status != CL10.CL_SUCCESS) {
        troubles.add("the driver " + name + " offers no device" + hint(name, status));
        idleDrivers += status == CL10.CL_DEVICE_NOT_FOUND && !name.startsWith(POCL) ? 1 : 0;
        return;
      }
      for (int i = 0; i < Math.min(count.get(0), MOST); i++) {
        devices.add(OpenClDevice.describe(devices.size(), name, handles.get(i)));
      }
    }
  }

  private static String hint(String platform, int status) {
    String cache = System.getenv("POCL_CACHE_DIR");
    if (platform.startsWith(POCL) && cache != null && !CacheFolders.canWrite(cache)) {
      return ", as it cannot write its cache, POCL_CACHE_DIR=" + cache;
    }
    if (status != CL10.CL_DEVICE_NOT_FOUND) {
      return " (status " + status + ")";
    }
    return platform.equals("rusticl") && System.getenv("RUSTICL_ENABLE") == null
        ? " unless RUSTICL_ENABLE names your GPU's driver"
        : "";
  }

  /** The .icd files that Linux's loader reads, each of which names a driver's library. */
  private static List<File> registrations() {
    File place = new File(System.getenv().getOrDefault("OCL_ICD_VENDORS", "/etc/OpenCL/vendors"));
    File[] files = place.isDirectory() ? place.listFiles() : new File[] {place};
    return Arrays.stream(files == null ? new File[0] : files)
        .filter(file -> file.getName().endsWith(".icd"))
        .sorted()
        .toList();
  }

  /** The loader passes over such a driver in silence, so this loads it again to learn why. */
  private static void addIfBroken(File registration, List<String> troubles) {
    try (SignalGuard guard = new SignalGuard()) {
      String library = Files.readString(registration.toPath(), StandardCharsets.ISO_8859_1).strip();
      // Resolved now, since looking it up later would clear the error.
      DynamicLinkLoader.dlerror();
      if (DynamicLinkLoader.dlopen(library, DynamicLinkLoader.RTLD_LAZY) == 0) {
        String cause = DynamicLinkLoader.dlerror();
        troubles.add("the driver in " + registration + " fails to load: " + cause);
      }
      guard.forestallCompilers();
    } catch (IOException e) {
      troubles.add(registration + " cannot be read");
    }
  }
}
