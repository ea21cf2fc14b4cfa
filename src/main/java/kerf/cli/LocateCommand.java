package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.inspect.Location;
import kerf.inspect.Locator;
import kerf.io.TableReader;
import kerf.io.TableWriter;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.scene.Visibility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "locate",
    header = "Say whether points are in solid, in air or on a surface, and in which volume.",
    description = "Solid is a shown volume. Air is a hidden one, or outside the world.",
    footer = "%nExample:%n  kerf locate assets/overlaps.gdml --point -200,0,0")
final class LocateCommand implements Subcommand {
  private static final int BLOCK_POINTS = 4096;

  private static final String[] COLUMNS =
      "x y z state volume material identity path".split(" ", -1);

  @Mixin private GeometryOptions geometry;

  @Option(names = "--point", paramLabel = "X,Y,Z", description = "A point. May be repeated.")
  private List<Vec3> points = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "A table with columns x y z, or an (n, 3) .npy array; - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--tolerance",
      paramLabel = "MM",
      description = "The thickness of a surface. Default 1e-9, as in Geant4.")
  private double thickness = Locator.DEFAULT_THICKNESS;

  @Override
  public int run(Terminal terminal) {
    if (points.isEmpty() == (file == null)) {
      throw new BadInputException("give either --point X,Y,Z or --points FILE");
    }
    Locator locator = new Locator(Visibility.of(geometry.load(terminal)), thickness);
    if (file == null) {
      print(points, locator, new TableWriter(terminal.out(), COLUMNS));
      return DONE;
    }
    try (TableReader table = TableReader.open(file, List.of("x", "y", "z"), 3, terminal::warn);
        ProgressBar progress = terminal.progress("points")) {
      List<Vec3> block = block(table);
      TableWriter out = new TableWriter(terminal.out(), COLUMNS);
      for (long done = 0; !block.isEmpty(); block = block(table)) {
        print(block, locator, out);
        done += block.size();
        progress.report(done, 0);
      }
    }
    return DONE;
  }

  private static List<Vec3> block(TableReader table) {
    List<Vec3> block = new ArrayList<>();
    while (block.size() < BLOCK_POINTS && table.next()) {
      block.add(table.vector(0));
    }
    return block;
  }

  private static void print(List<Vec3> block, Locator locator, TableWriter out) {
    List<Location> locations = block.parallelStream().map(locator::locate).toList();
    for (int i = 0; i < block.size(); i++) {
      out.add(block.get(i)).add(locations.get(i).state().name().toLowerCase(Locale.ROOT));
      VolumePath path = locations.get(i).path();
      if (path == null) {
        out.add("-").add("-").add(-1).add("-");
      } else {
        out.add(Names.plain(path.volume().name()));
        out.add(Names.plain(path.volume().material().name()));
        out.add(path.identity()).add(path.toString());
      }
      out.endRow();
    }
  }
}
