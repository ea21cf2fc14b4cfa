package kerf.engine.opencl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where Kerf and PoCL keep built kernels. Batch jobs often cannot write their home, and then both
 * use a private folder among the temporary files.
 */
public final class CacheFolders {
  private CacheFolders() {}

  /** Under {@code KERF_CACHE} if that is set, and else the first folder that can be written. */
  public static Path kernels() {
    String own = variable("KERF_CACHE");
    if (own != null) {
      return Path.of(own, "kernels");
    }
    String usual = userCaches() + "/kerf/kernels";
    Path spare = canWrite(usual) ? null : privateFolder();
    return spare == null ? Path.of(usual) : spare.resolve("kernels");
  }

  /** PoCL offers no device if it cannot write its cache. Call this before it is loaded. */
  static void providePocl() {
    if (variable("POCL_CACHE_DIR") == null && !canWrite(userCaches() + "/pocl/kcache")) {
      SignalGuard.setVariable("POCL_CACHE_DIR", kernels().resolveSibling("pocl").toString());
    }
  }

  private static String userCaches() {
    String caches = variable("XDG_CACHE_HOME");
    caches = caches == null ? variable("LOCALAPPDATA") : caches;
    String home = variable("HOME");
    return caches != null
        ? caches
        : (home != null ? home : System.getProperty("user.home")) + "/.cache";
  }

  private static @Nullable String variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? null : value;
  }

  /** Whether the folder can be written, or made. */
  static boolean canWrite(String folder) {
    try {
      Path nearest = Path.of(folder).toAbsolutePath();
      while (nearest != null && !Files.exists(nearest)) {
        nearest = nearest.getParent();
      }
      return nearest != null && Files.isDirectory(nearest) && Files.isWritable(nearest);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** A kernel is machine code, so a folder that another user could fill will not do. */
  private static @Nullable Path privateFolder() {
    Set<PosixFilePermission> mine = PosixFilePermissions.fromString("rwx------");
    try {
      // A user who is not in the password file has no name, but does own a new file.
      Path witness = Files.createTempFile("kerf", null);
      String user = Files.getOwner(witness).getName();
      Files.delete(witness);
      Path folder = witness.resolveSibling("kerf-cache-" + user);
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(mine));
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      boolean safe =
          found.isDirectory()
              && found.owner().getName().equals(user)
              && found.permissions().equals(mine);
      return safe ? folder : null;
    } catch (IOException | UnsupportedOperationException | InvalidPathException e) {
      return null;
    }
  }
}
