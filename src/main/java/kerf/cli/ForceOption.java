package kerf.cli;

import kerf.io.OutputGuard;
import picocli.CommandLine.Option;

/** The option of every command that writes files. */
final class ForceOption {
  @Option(names = "--force", description = "Replace even an input, or a file of another kind.")
  private boolean force;

  OutputGuard guard() {
    return new OutputGuard(force, "choose another name, or give --force");
  }
}
