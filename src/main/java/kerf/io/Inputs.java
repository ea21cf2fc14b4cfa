package kerf.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a user's file to be read from start to end, so that a pipe serves as well. */
public final class Inputs {
  private Inputs() {}

  public static InputStream open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    return Files.isRegularFile(file) ? in : piped(in);
  }

  /**
   * Always claims that more may come. Java's own answer seeks, which fails on a pipe, and an honest
   * "none yet" would end a gzip stream between two of its members.
   */
  static InputStream piped(InputStream pipe) {
    return new FilterInputStream(pipe) {
      @Override
      public int available() {
        return 1;
      }
    };
  }
}
