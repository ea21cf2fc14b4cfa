package kerf.cli;

import java.nio.file.Path;
import kerf.base.BadInputException;
import kerf.io.OutputKind;
import kerf.store.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "save",
    header = "Save a geometry as one .kerf file, which numpy and every command can open.",
    footer = "%nExample:%n  kerf save assets/detector.gdml -o detector.kerf")
final class SaveCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.kerf",
      description = "The saved model.")
  private @Nullable Path output;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    if (output == null) {
      throw new BadInputException("say where the model goes, with -o OUT.kerf");
    }
    force.guard().reading(geometry.source().file()).writing(output, OutputKind.MODEL);
    SavedModel.write(geometry.load(terminal), output);
    return DONE;
  }
}
