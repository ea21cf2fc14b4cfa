package kerf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.inspect.ReplayCommands;
import kerf.viewer.Launch;
import kerf.viewer.glfw.GlfwWindow;
import kerf.viewer.swing.SwingWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "view",
    header = "Open a geometry in a window: fly through it, cut it open, click a pixel.",
    footer = "%nIn the window, ? lists the keys.%n%nExample:%n  kerf view assets/detector.gdml")
final class ViewCommand implements Subcommand {
  private static final int[] USUAL_SIZE = {960, 800};

  enum Toolkit {
    AUTO,
    GLFW,
    SWING
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "GEOMETRY",
      description = GeometryOptions.FORMATS + " With none, the window opens empty.")
  private @Nullable Path file;

  @Mixin private ReadingOptions geometry;
  @Mixin private AgainstOption against;

  @Option(
      names = "--toolkit",
      paramLabel = "auto|glfw|swing",
      description = "auto is the full GLFW window where there is OpenGL 3.3, and else Swing.")
  private Toolkit toolkit = Toolkit.AUTO;

  @Mixin private ViewOptions options;
  @Mixin private EngineOptions engine;
  @Spec private CommandSpec spec;

  @Override
  public int run(Terminal terminal) {
    toolkit = FirstThread.isRelaunch() ? Toolkit.GLFW : toolkit;
    if (file != null && !Files.isRegularFile(file)) {
      // Reading it words the cause, and does so before a window flashes up.
      geometry.load(geometry.source(file), terminal);
    }
    String system = System.getProperty("os.name", "");
    if (!system.startsWith("Mac")
        && !system.startsWith("Windows")
        && terminal.variable("DISPLAY") == null
        && terminal.variable("WAYLAND_DISPLAY") == null) {
      throw new BadInputException("there is no display, since DISPLAY is not set" + advice());
    }
    int[] size = options.size().orElse(USUAL_SIZE);
    options.preferAuto(terminal);
    Launch launch =
        new ViewLaunch(
            file == null ? null : against.over(geometry.source(file)),
            geometry,
            options,
            engine,
            terminal);
    if (toolkit != Toolkit.SWING && FirstThread.isNeeded()) {
      int status = FirstThread.rerun(spec.commandLine().getParseResult().originalArgs());
      if (status != BROKEN || toolkit == Toolkit.GLFW) {
        return status;
      }
    } else if (toolkit != Toolkit.SWING) {
      try (GlfwWindow window = fullWindow(size, terminal)) {
        if (window != null) {
          window.run(launch);
          return DONE;
        }
      }
    }
    try {
      SwingWindow.requireDisplay();
    } catch (DeviceException e) {
      throw new BadInputException(e.getMessage() + advice(), e);
    }
    SwingWindow.run(launch, size[0], size[1]);
    return DONE;
  }

  private @Nullable GlfwWindow fullWindow(int[] size, Terminal terminal) {
    try {
      return GlfwWindow.open(size[0], size[1]);
    } catch (DeviceException e) {
      if (toolkit == Toolkit.GLFW) {
        throw e;
      }
      terminal.note("kerf: trying the plain window, since " + e.getMessage());
      return null;
    }
  }

  private String advice() {
    return file == null
        ? ""
        : ". This needs none: "
            + ReplayCommands.of(
                "render", geometry.source(file), List.of("--auto", "-o", "view.png"));
  }
}
