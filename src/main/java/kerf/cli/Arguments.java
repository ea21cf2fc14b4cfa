package kerf.cli;

import java.util.List;
import kerf.base.BadInputException;
import kerf.base.NameIndex;
import kerf.io.Text;
import kerf.math.Vec3;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Fills in a command's options. An option may be a {@link Vec3}, and a double is always finite. Of
 * an option given twice, the last counts.
 */
final class Arguments {
  static {
    // Otherwise picocli loads these at every start, to convert types that no option has.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Arguments() {}

  static CommandLine parser(Object command) {
    Finite finite = new Finite();
    return new CommandLine(command)
        .registerConverter(Vec3.class, new Triple())
        .registerConverter(Double.class, finite)
        .registerConverter(double.class, finite)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false)
        .setExpandAtFiles(false);
  }

  /** Returns the command, with its options filled in. */
  static <T> T parse(T command, List<String> args) {
    CommandLine line = parser(command);
    try {
      line.parseArgs(args.toArray(new String[0]));
      return command;
    } catch (ParameterException e) {
      if (e.getCause() instanceof BadInputException cause) {
        throw cause;
      }
      String near = "";
      if (e instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
        String option = unknown.getUnmatched().get(0).split("=", -1)[0];
        near = NameIndex.suggestion(option, line.getCommandSpec().optionsMap().keySet());
      }
      String help =
          command instanceof Subcommand ? "; see kerf " + line.getCommandName() + " --help" : "";
      throw new BadInputException(e.getMessage() + (near.isEmpty() ? help : near), e);
    }
  }

  /** Reads whole numbers with a separator between them, such as {@code 1920x1080}. */
  static long[] pair(String option, String text, char separator, String form) {
    int at = text.indexOf(separator);
    try {
      return new long[] {
        Long.parseLong(text.substring(0, Math.max(at, 0)).strip()),
        Long.parseLong(text.substring(at + 1).strip())
      };
    } catch (NumberFormatException e) {
      throw new BadInputException(option + " is '" + text + "'; expected " + form, e);
    }
  }

  private static final class Triple implements ITypeConverter<Vec3> {
    @Override
    public Vec3 convert(String text) {
      Vec3 vector = Text.vector(text);
      if (!vector.isFinite()) {
        throw new TypeConversionException("'" + text + "' is not three finite numbers X,Y,Z");
      }
      return vector;
    }
  }

  private static final class Finite implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = Text.finite(text);
      if (Double.isNaN(value)) {
        throw new TypeConversionException("'" + text + "' is not a finite number");
      }
      return value;
    }
  }
}
