package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.budget.Budget;
import kerf.budget.BudgetJson;
import kerf.io.OutputKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    header = "Join the shards of a budget, or draw a saved one.",
    footer = "%nExample:%n  kerf merge shard-*.json -o budget.pdf")
final class MergeCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "SHARD.json", description = "What kerf budget -o saved.")
  private List<Path> files = new ArrayList<>();

  @Mixin private BudgetOutputs outputs;

  @Override
  public int run(Terminal terminal) {
    outputs.vet(new ArrayList<>(files));
    if (!outputs.files(OutputKind.BUDGET_ARRAY).isEmpty()) {
      throw new BadInputException(
          "a saved budget has no single rays; save each shard's .npy, and concatenate those");
    }
    Path other = outputs.against();
    return outputs.write(
        Budget.merge(files.stream().map(BudgetJson::read).toList()),
        other == null ? null : BudgetJson.read(other),
        terminal);
  }
}
