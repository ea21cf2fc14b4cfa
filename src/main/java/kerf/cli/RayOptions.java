package kerf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.inspect.QueryRay;
import kerf.inspect.QueryRayList;
import kerf.io.TableReader;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One ray from options, or any number from a table. */
final class RayOptions {
  private static final List<String> COLUMNS =
      List.of("ox", "oy", "oz", "dx", "dy", "dz", "tmin", "solid");
  private static final int TMIN = 6;
  private static final int SOLID = 7;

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

  /** The size of the table; zero for one ray or a pipe. */
  long fileBytes() {
    return file != null && Files.isRegularFile(file) ? file.toFile().length() : 0;
  }

  @Nullable Vec3 origin() {
    return origin;
  }

  @Nullable Vec3 direction() {
    return direction;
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
      int size, Terminal terminal, Consumer<String> solids, Consumer<List<QueryRay>> action) {
    if (origin != null && direction != null) {
      action.accept(List.of(new QueryRay(origin, direction, tmin, null)));
    } else if (file != null) {
      try (TableReader table = TableReader.open(file, COLUMNS, TMIN, terminal::warn)) {
        List<QueryRay> block = new QueryRayList();
        while (table.next()) {
          block.add(read(table, solids));
          if (block.size() == size) {
            action.accept(block);
            block = new QueryRayList();
          }
        }
        action.accept(block);
      }
    }
  }

  private QueryRay read(TableReader table, Consumer<String> solids) {
    Vec3 from = table.vector(0);
    Vec3 along = table.vector(3);
    double skip = table.has(TMIN) ? table.number(TMIN) : tmin;
    String solid = table.has(SOLID) ? table.text(SOLID) : null;
    try {
      if (solid != null) {
        solids.accept(solid);
      }
      return new QueryRay(from, along, skip, solid);
    } catch (BadInputException e) {
      throw table.fault(String.valueOf(e.getMessage()));
    }
  }
}
