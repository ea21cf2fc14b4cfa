package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.csg.Vec3;
import kerf.io.TableReader;
import kerf.io.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One ray from options, or any number from a table. */
final class RayOptions {
  private static final List<String> COLUMNS =
      List.of("ox", "oy", "oz", "dx", "dy", "dz", "tmin", "solid");
  private static final int TMIN = 6;
  private static final int SOLID = 7;

  /** In mm, as for a solid's dimensions. */
  private static final double FARTHEST = 1e30;

  /** A ray, and the one solid that it is meant for, if any. */
  record Ray(Vec3 origin, Vec3 direction, double tmin, @Nullable String solid) {}

  @Option(names = "--origin", paramLabel = "X,Y,Z", description = "Where the ray starts, in mm.")
  private @Nullable Vec3 origin;

  @Option(names = "--dir", paramLabel = "X,Y,Z", description = "Its direction, of any length.")
  private @Nullable Vec3 direction;

  @Option(names = "--tmin", paramLabel = "MM", description = "The distance skipped; default 0.")
  private double tmin;

  @Option(
      names = "--rays",
      paramLabel = "FILE",
      description =
          "A table of ox oy oz dx dy dz, and optionally tmin and solid; or a .npy array of those"
              + " numbers; or an isect or scan file; or - for standard input.")
  private @Nullable Path file;

  @Nullable Path file() {
    return file;
  }

  /** Refuses options that do not name rays in just one way. */
  void validate() {
    boolean one = origin != null && direction != null;
    if (file == null ? !one : origin != null || direction != null) {
      throw new BadInputException("give either --origin and --dir, or --rays");
    }
  }

  /**
   * Hands over the rays in order, in blocks of at most this size.
   *
   * @param solids hears each solid's name as it is read, and may refuse it
   */
  void forEachBlock(
      int size, Terminal terminal, Consumer<String> solids, Consumer<List<Ray>> action) {
    if (origin != null && direction != null) {
      action.accept(List.of(vetted(origin, direction, tmin, null)));
    } else if (file != null) {
      try (TableReader table = TableReader.open(file, COLUMNS, TMIN, terminal::warn)) {
        List<Ray> block = new ArrayList<>();
        while (table.next()) {
          block.add(read(table, solids));
          if (block.size() == size) {
            action.accept(block);
            block = new ArrayList<>();
          }
        }
        action.accept(block);
      }
    }
  }

  private Ray read(TableReader table, Consumer<String> solids) {
    Vec3 from = table.vector(0);
    Vec3 along = table.vector(3);
    double skip = table.has(TMIN) ? table.number(TMIN) : tmin;
    String solid = table.has(SOLID) ? table.text(SOLID) : null;
    try {
      if (solid != null) {
        solids.accept(solid);
      }
      return vetted(from, along, skip, solid);
    } catch (BadInputException e) {
      throw table.fault(String.valueOf(e.getMessage()));
    }
  }

  private static Ray vetted(Vec3 origin, Vec3 direction, double tmin, @Nullable String solid) {
    double length = direction.maxAbs();
    if (length == 0) {
      throw new BadInputException("the ray's direction is 0,0,0");
    }
    if (tmin < 0) {
      throw new BadInputException("tmin must be 0 or more, not " + Text.exact(tmin));
    }
    if (origin.maxAbs() + tmin > FARTHEST) {
      throw new BadInputException("the ray starts beyond " + Text.exact(FARTHEST) + " mm");
    }
    // A power of two changes no digit, and keeps the square of the length in range.
    boolean extreme = length < 0x1p-20 || length > 0x1p20;
    double scale = extreme ? Math.scalb(1.0, -Math.getExponent(length)) : 1;
    return new Ray(origin, direction.times(scale), tmin, solid);
  }
}
