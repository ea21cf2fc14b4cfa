package kerf.cli;

import java.io.PrintWriter;
import java.util.List;
import kerf.base.Names;
import kerf.inspect.Amount;
import kerf.inspect.Masses;
import kerf.inspect.Masses.OfMaterial;
import kerf.inspect.Masses.OfVolume;
import kerf.io.JsonObject;
import kerf.io.Text;

/** Prints what {@code info --mass} adds, as JSON or as text. */
record MassPrinter(Masses masses) {
  private static final String ROW = "%16s %9s %16s %9s  %s";

  void warn(Terminal terminal) {
    List<OfVolume> overfilled = masses.volumes().stream().filter(OfVolume::isOverfilled).toList();
    if (!overfilled.isEmpty()) {
      terminal.warn(
          "the daughters take more room than there is in "
              + Text.count(overfilled.size(), "volume")
              + ", such as "
              + Text.name(overfilled.get(0).volume().name())
              + "; overlaps are counted twice, and kerf overlaps finds them");
    }
  }

  JsonObject json() {
    return put(new JsonObject(), "mass", "kg", masses.total())
        .put("materials", masses.materials().stream().map(MassPrinter::material).toList())
        .put("volumes", masses.heaviestFirst().stream().map(MassPrinter::volume).toList());
  }

  private static JsonObject material(OfMaterial entry) {
    JsonObject row = new JsonObject().put("name", Names.plain(entry.material().name()));
    return put(put(row, "volume", "mm3", entry.volume()), "mass", "kg", entry.mass());
  }

  private static JsonObject volume(OfVolume entry) {
    JsonObject row =
        new JsonObject()
            .put("name", Names.plain(entry.volume().name()))
            .put("copies", entry.copies());
    put(put(row, "volume", "mm3", entry.solid()), "own_volume", "mm3", entry.own());
    return put(row, "mass", "kg", entry.mass());
  }

  private static JsonObject put(JsonObject row, String name, String unit, Amount amount) {
    return row.put(name + "_" + unit, amount.value()).put(name + "_error_" + unit, amount.error());
  }

  void print(PrintWriter out) {
    String header = ROW.formatted("cm3", "+-", "kg", "+-", "");
    InfoPrinter.list(
        out,
        header + "material",
        masses.materials(),
        row -> line(row.volume(), row.mass(), row.material().name()));
    InfoPrinter.list(
        out,
        header + "one volume, with its contents",
        masses.heaviestFirst(),
        row -> line(row.solid(), row.mass(), row.volume().name()));
    String error = Text.rounded(masses.total().error(), 2);
    out.println(
        "\nmass        " + Text.rounded(masses.total().value(), 7) + " +- " + error + " kg");
  }

  private static String line(Amount volume, Amount mass, String name) {
    return ROW.formatted(
        Text.rounded(volume.value() / 1000, 7),
        Text.rounded(volume.error() / 1000, 2),
        Text.rounded(mass.value(), 7),
        Text.rounded(mass.error(), 2),
        Text.name(name));
  }
}
