package kerf.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.engine.PixelWindow;
import kerf.engine.RayHit;
import kerf.io.NpyReader;
import kerf.io.OutputGuard;

/** A saved isect file, read a few pixels at a time. Rows and columns are the whole picture's. */
public final class IsectFile implements AutoCloseable {
  private final NpyReader array;
  private final IsectSidecar sidecar;

  private IsectFile(NpyReader array, IsectSidecar sidecar) {
    this.array = array;
    this.sidecar = sidecar;
  }

  /** Whether the file is named as an array is. */
  public static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  public static IsectFile open(Path file) {
    NpyReader array = NpyReader.open(file);
    try {
      if (!Files.exists(OutputGuard.sidecarOf(file))) {
        throw new BadInputException(
            file
                + " needs "
                + OutputGuard.sidecarOf(file)
                + ", which names its geometry; without that, use kerf query GEOMETRY --rays "
                + file);
      }
      IsectSidecar sidecar = IsectSidecar.read(file);
      PixelWindow held = sidecar.window();
      List<Long> shape = List.of((long) held.height(), (long) held.width(), 4L, 4L);
      if (!array.isFloat32() || !array.holdsRecords() || !array.shape().equals(shape)) {
        throw new BadInputException(
            "%s has the shape %s, but %s describes float32 of shape %s"
                .formatted(file, array.shapeText(), OutputGuard.sidecarOf(file), shape));
      }
      return new IsectFile(array, sidecar);
    } catch (RuntimeException e) {
      array.close();
      throw e;
    }
  }

  public IsectSidecar sidecar() {
    return sidecar;
  }

  /** What the file says of one pixel. */
  public RayHit answer(int row, int column) {
    PixelWindow held = sidecar.window();
    int lastRow = held.row() + held.height() - 1;
    int lastColumn = held.column() + held.width() - 1;
    if (row < held.row() || row > lastRow || column < held.column() || column > lastColumn) {
      throw new BadInputException(
          "%s holds only rows %s to %s and columns %s to %s"
              .formatted(array.path(), held.row(), lastRow, held.column(), lastColumn));
    }
    int[] record = records(new PixelWindow(row, column, 1, 1));
    if (!Isect.isValid(record)) {
      throw new BadInputException(array.path() + ": pixel " + row + "," + column + " holds no ray");
    }
    return Isect.answer(record);
  }

  /** The records of a window that the file holds. */
  public int[] records(PixelWindow part) {
    PixelWindow held = sidecar.window();
    int rowWords = Isect.WORDS * part.width();
    int[] words = new int[rowWords * part.height()];
    for (int row = 0; row < part.height(); row++) {
      long first = (long) Isect.WORDS * Tiling.index(held, part.row() + row, part.column());
      System.arraycopy(array.bits(first, rowWords), 0, words, row * rowWords, rowWords);
    }
    return words;
  }

  @Override
  public void close() {
    array.close();
  }
}
