package kerf.engine.opencl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Built kernels on disk. An entry is a driver's binary and then its checksum, and appears by a
 * rename, so runs side by side and damaged files only cost a rebuild. So does a folder that cannot
 * be written.
 */
final class KernelCache {
  private final Path folder;

  KernelCache(Path folder) {
    this.folder = folder;
  }

  /** The binary saved under a key, which must hold all that the binary depends on. */
  byte @Nullable [] read(String key) {
    try {
      byte[] entry = Files.readAllBytes(fileOf(key));
      int size = entry.length - Long.BYTES;
      boolean whole = size > 0 && ByteBuffer.wrap(entry).getLong(size) == digest(entry, size);
      return whole ? Arrays.copyOf(entry, size) : null;
    } catch (IOException absent) {
      return null;
    }
  }

  /** Says whether the binary was saved. */
  boolean write(String key, byte[] binary) {
    ByteBuffer entry = ByteBuffer.allocate(binary.length + Long.BYTES);
    entry.put(binary).putLong(digest(binary, binary.length));
    try {
      Path partial = Files.createTempFile(Files.createDirectories(folder), "kernel", ".part");
      try {
        Files.write(partial, entry.array());
        Files.move(partial, fileOf(key), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  void remove(String key) {
    fileOf(key).toFile().delete();
  }

  private Path fileOf(String key) {
    byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
    return folder.resolve(Long.toHexString(digest(bytes, bytes.length)) + ".bin");
  }

  /** Two checksums side by side. A cryptographic hash would take longer to load than to run. */
  private static long digest(byte[] bytes, int size) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes, 0, size);
    low.update(bytes, 0, size);
    return high.getValue() << 32 | low.getValue();
  }
}
