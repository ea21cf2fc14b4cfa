package kerf.cli;

import java.nio.file.Path;
import kerf.load.GeometrySource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that turns a geometry into a picture of its changes. */
final class AgainstOption {
  @Option(
      names = "--against",
      paramLabel = "OLD",
      description =
          "Show the changes since this geometry, within a ghost of the rest: added green, removed red, moved blue, reshaped orange, another material purple.")
  private @Nullable Path old;

  GeometrySource over(GeometrySource source) {
    return source.against(old);
  }
}
