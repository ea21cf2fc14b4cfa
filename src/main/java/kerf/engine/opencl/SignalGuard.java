package kerf.engine.opencl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Keeps the Java runtime's signal handlers across a call into a driver, on Linux.
 *
 * <p>The runtime stops threads for garbage collection by making them fault. The LLVM inside many
 * drivers takes over that signal when it first compiles, and treats a fault as its own crash.
 */
final class SignalGuard implements AutoCloseable {
  private static final int SIGNALS = 32;

  /** More than any system's {@code struct sigaction}. */
  private static final int ACTION_BYTES = 256;

  /** {@code llvm::sys::SetInterruptFunction}, which installs LLVM's handlers if none has yet. */
  private static final String INSTALLER = "_ZN4llvm3sys20SetInterruptFunctionEPFvvE";

  private final long sigaction;
  private final long saved;

  /** Notes the handlers, which {@link #close} puts back. */
  SignalGuard() {
    sigaction = Platform.get() == Platform.LINUX ? symbol("libc.so.6", "sigaction") : 0;
    saved = MemoryUtil.nmemCallocChecked(SIGNALS, ACTION_BYTES);
    for (int signal = 1; signal < SIGNALS && sigaction != 0; signal++) {
      JNI.invokePPI(signal, 0L, saved + (long) signal * ACTION_BYTES, sigaction);
    }
  }

  /**
   * Lets each shared LLVM install its handlers now, and at once puts Java's back. LLVM does that
   * only once, so Java's then stay in place all through a build, while other threads run.
   */
  void forestallCompilers() {
    if (sigaction == 0) {
      return;
    }
    for (String line : mappings().split("\n", -1)) {
      if (line.contains("/libLLVM") && line.contains(" r-x")) {
        long installer = symbol(line.substring(line.indexOf('/')), INSTALLER);
        if (installer != 0) {
          JNI.invokePV(0L, installer);
          restore();
        }
      }
    }
  }

  private static String mappings() {
    try {
      return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1);
    } catch (IOException hidden) {
      return "";
    }
  }

  /** A function of a library that is already loaded, or zero. */
  private static long symbol(String library, String name) {
    int mode = DynamicLinkLoader.RTLD_LAZY | DynamicLinkLoader.RTLD_NOLOAD;
    long handle = DynamicLinkLoader.dlopen(library, mode);
    return handle == 0 ? 0 : DynamicLinkLoader.dlsym(handle, name);
  }

  /** Sets a variable that drivers will see, on Linux. */
  static void setVariable(String name, String value) {
    long setenv = Platform.get() == Platform.LINUX ? symbol("libc.so.6", "setenv") : 0;
    if (setenv != 0) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long key = MemoryUtil.memAddress(stack.UTF8(name));
        JNI.invokePPI(key, MemoryUtil.memAddress(stack.UTF8(value)), 1, setenv);
      }
    }
  }

  private void restore() {
    for (int signal = 1; signal < SIGNALS && sigaction != 0; signal++) {
      JNI.invokePPI(signal, saved + (long) signal * ACTION_BYTES, 0L, sigaction);
    }
  }

  @Override
  public void close() {
    restore();
    MemoryUtil.nmemFree(saved);
  }
}
