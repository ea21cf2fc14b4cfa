package kerf.cli;

import kerf.inspect.Masses;
import kerf.inspect.ModelInfo;
import kerf.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    header = "Count a geometry's volumes, solids and materials, and give its bounds.",
    footer = "%nExample:%n  kerf info assets/detector.gdml")
final class InfoCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(names = "--json", description = "Print JSON, with every list in full.")
  private boolean json;

  @Option(names = "--mass", description = "Add volumes and masses, with bounds on their errors.")
  private boolean mass;

  @Override
  public int run(Terminal terminal) {
    Model model = geometry.load(terminal);
    InfoPrinter info = new InfoPrinter(ModelInfo.of(model));
    MassPrinter masses = null;
    if (mass) {
      try (ProgressBar progress = terminal.progress("measuring")) {
        masses = new MassPrinter(Masses.of(model, progress));
      }
      masses.warn(terminal);
    }
    if (json) {
      terminal.out().println(masses == null ? info.json() : info.json().put("mass", masses.json()));
    } else {
      info.print(terminal.out());
      if (masses != null) {
        masses.print(terminal.out());
      }
    }
    return DONE;
  }
}
