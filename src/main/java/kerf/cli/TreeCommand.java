package kerf.cli;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.inspect.SolidOutline;
import kerf.inspect.VolumeOutline;
import kerf.io.TableWriter;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tree",
    header = "Print the volume tree, or with --solid a Boolean tree and its half-spaces.",
    footer =
        "%nExamples:%n  kerf tree assets/detector.gdml --depth 2%n  kerf tree assets/wedge.gdml"
            + " --solid Wedged")
final class TreeCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(names = "--from", paramLabel = "VOLUME", description = "Start at this volume or /path.")
  private @Nullable String from;

  @Option(names = "--depth", paramLabel = "N", description = "Go only N levels down.")
  private int depth = Integer.MAX_VALUE;

  @Option(names = "--placements", description = "List each placement, not each kind of daughter.")
  private boolean placements;

  @Option(
      names = "--identity",
      paramLabel = "N",
      split = ",",
      description =
          "Print only the volume, material and path that each of these identities stands for.")
  private List<Long> identities = new ArrayList<>();

  @Override
  public int run(Terminal terminal) {
    if (depth < 0) {
      throw new BadInputException("--depth must be 0 or more, not " + depth);
    }
    Model model = geometry.load(terminal);
    if (!identities.isEmpty()) {
      printIdentities(model, terminal);
    } else if (geometry.source().solid() != null) {
      SolidOutline.write(model.world().solid(), depth, terminal.out()::println);
    } else {
      VolumePath top = from == null ? model.root() : new Lookup(model).placed(from);
      new VolumeOutline(placements, terminal.out()::println).write(top.volume(), depth);
    }
    return DONE;
  }

  private void printIdentities(Model model, Terminal terminal) {
    for (long identity : identities) {
      if (!model.root().holds(identity)) {
        throw new BadInputException(
            "no volume has the identity "
                + identity
                + "; they run from 0 to "
                + (model.world().expandedCount() - 1));
      }
    }
    TableWriter table = new TableWriter(terminal.out(), "identity", "volume", "material", "path");
    for (long identity : identities) {
      VolumePath path = model.path(identity);
      table.add(identity).add(Names.plain(path.volume().name()));
      table.add(Names.plain(path.volume().material().name())).add(path.toString()).endRow();
    }
  }
}
