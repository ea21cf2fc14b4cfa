package kerf.cli;

import java.util.List;
import kerf.engine.opencl.Drivers;
import kerf.engine.opencl.OpenClDevice;
import kerf.io.JsonObject;
import kerf.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "devices",
    header = "List the OpenCL devices.",
    footer = "%nExample:%n  kerf devices")
final class DevicesCommand implements Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public int run(Terminal terminal) {
    List<OpenClDevice> devices = Drivers.devices();
    if (json) {
      terminal
          .out()
          .println(
              new JsonObject().put("devices", devices.stream().map(DevicesCommand::json).toList()));
    } else {
      devices.stream().map(DevicesCommand::words).forEach(terminal.out()::println);
    }
    if (devices.isEmpty()) {
      terminal.note(
          "kerf: there is no OpenCL device, so Kerf uses its Java engine: "
              + Drivers.whyNoDevice());
    } else {
      Drivers.troubles().forEach(trouble -> terminal.note("kerf: " + trouble));
    }
    return DONE;
  }

  private static JsonObject json(OpenClDevice device) {
    return new JsonObject()
        .put("index", device.index())
        .put("name", device.name())
        .put("kind", device.kind())
        .put("platform", device.platform())
        .put("version", device.version())
        .put("compute_units", device.computeUnits())
        .put("memory_bytes", device.memoryBytes())
        .put("double", device.hasDouble())
        .put("defect", device.defect());
  }

  private static String words(OpenClDevice device) {
    String place = device.sharesMemory() ? "integrated " : "discrete ";
    String kind = (device.kind().equals("GPU") ? place : "") + device.kind();
    String size =
        Text.count(device.computeUnits(), "compute unit")
            + ", "
            + (device.memoryBytes() >> 20)
            + " MB";
    String precision = device.hasDouble() ? "single and double precision" : "single precision only";
    String defect = device.defect() == null ? "" : "\n   cannot serve: it " + device.defect();
    return String.join(
        "\n   ",
        device.index() + "  " + device.name(),
        kind + ", " + size + ", " + precision,
        device.platform() + ", " + device.version() + defect);
  }
}
