package kerf.cli;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.base.NameIndex;
import kerf.base.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs the command that the first word names, and turns each kind of failure into its status. */
public final class Main {
  /** In the order of the help. Only the one that is asked for is ever examined. */
  static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          ViewCommand.class,
          RenderCommand.class,
          PickCommand.class,
          // Questions about rays.
          QueryCommand.class,
          TraceCommand.class,
          ScanCommand.class,
          BudgetCommand.class,
          MergeCommand.class,
          // Questions about the geometry.
          InfoCommand.class,
          TreeCommand.class,
          LocateCommand.class,
          SliceCommand.class,
          SaveCommand.class,
          // Checks.
          SbtCommand.class,
          OverlapsCommand.class,
          DiffCommand.class,
          // The machine.
          BenchCommand.class,
          DevicesCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    if (Runtime.version().feature() >= 24) {
      acceptUnsafeWarning();
    }
    System.exit(run(List.of(args), Terminal.system()));
  }

  /**
   * LWJGL uses {@code sun.misc.Unsafe}, and new Javas warn of that in four lines that a user can do
   * nothing about. The launchers pass the option that allows it, but {@code java -jar} has no way
   * to.
   */
  private static void acceptUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      // This Java keeps it elsewhere, and prints its warning.
    }
  }

  /** Runs a command line, and returns its exit status. */
  static int run(List<String> args, Terminal terminal) {
    try {
      try {
        return dispatch(args, terminal);
      } finally {
        terminal.out().flush();
      }
    } catch (Terminal.ReaderGone e) {
      return Subcommand.DONE;
    } catch (BadInputException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return Subcommand.BAD_INPUT;
    } catch (DeviceException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return Subcommand.BROKEN;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error("out of memory: Java has " + megabytes + " MB (see its option -Xmx)");
      return Subcommand.BROKEN;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      terminal.error("a fault in Kerf itself; please report it with this trace");
      terminal.trace(e);
      return Subcommand.BROKEN;
    }
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      terminal.note(overview());
      return Subcommand.BAD_INPUT;
    }
    requireLegible(args);
    String first = args.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      terminal.out().println("kerf " + Version.number());
      return Subcommand.DONE;
    }
    if (first.equals("help") || asksForHelp(List.of(first))) {
      terminal.out().print(args.size() > 1 ? help(args.get(1)) : overview() + "\n");
      return Subcommand.DONE;
    }
    List<String> rest = args.subList(1, args.size());
    if (asksForHelp(rest)) {
      terminal.out().print(help(first));
      return Subcommand.DONE;
    }
    return Arguments.parse(create(first), rest).run(terminal);
  }

  /** Java has already lost the letters that its locale lacks. The launcher chooses a better one. */
  private static void requireLegible(List<String> args) {
    for (String word : args) {
      if (word.indexOf('\uFFFD') >= 0) {
        throw new BadInputException(
            word
                + " has letters that the locale's encoding, "
                + System.getProperty("sun.jnu.encoding")
                + ", lacks; set LC_ALL to the one that they are in, such as C.UTF-8");
      }
    }
  }

  private static boolean asksForHelp(List<String> args) {
    return args.contains("--help") || args.contains("-h");
  }

  static String name(Class<? extends Subcommand> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  static Subcommand create(String name) {
    List<String> names = new ArrayList<>();
    for (Class<? extends Subcommand> command : COMMANDS) {
      if (name(command).equals(name)) {
        try {
          return command.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(command + " needs a constructor without arguments", e);
        }
      }
      names.add(name(command));
    }
    String near = NameIndex.suggestion(name, names);
    throw new BadInputException(
        "there is no command " + name + (near.isEmpty() ? "; see kerf --help" : near));
  }

  private static String help(String name) {
    CommandLine line = Arguments.parser(create(name));
    line.setCommandName("kerf " + name).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(28);
    line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String overview() {
    StringBuilder text = new StringBuilder();
    text.append("Kerf is an exact ray tracer and debugger for GDML and ROOT geometry.\n\n");
    text.append("Usage: kerf COMMAND [OPTIONS]\n\n");
    for (Class<? extends Subcommand> command : COMMANDS) {
      Command about = command.getAnnotation(Command.class);
      String[] summary = about.header().length > 0 ? about.header() : about.description();
      text.append("  ").append(name(command)).append(" ".repeat(12 - name(command).length()));
      text.append(summary[0]).append('\n');
    }
    text.append("\nkerf COMMAND --help describes a command; kerf --version gives the release.\n\n");
    return text.append("Example:\n  kerf render assets/detector.gdml -o detector.png").toString();
  }
}
