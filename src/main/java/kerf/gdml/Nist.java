package kerf.gdml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import kerf.io.Resources;
import kerf.model.Constituent;
import kerf.model.Material;
import org.jspecify.annotations.Nullable;

/** Geant4's own elements and {@code G4_} materials. The tables are read on first use. */
public final class Nist {
  private static final Map<String, Constituent> ELEMENTS = new HashMap<>();
  private static final Map<String, List<String>> ROWS = new HashMap<>();
  private static final Map<String, Material> MADE = new ConcurrentHashMap<>();

  static {
    List<List<String>> elements = Resources.table(Nist.class, "nist-elements.tsv");
    for (List<String> row : elements.subList(1, elements.size())) {
      ELEMENTS.put(
          row.get(1),
          new Constituent(Double.parseDouble(row.get(0)), Double.parseDouble(row.get(2)), 1));
    }
    for (List<String> row : Resources.table(Nist.class, "nist-materials.tsv")) {
      if (row.get(0).startsWith("G4_")) {
        ROWS.put(row.get(0), row);
      }
    }
  }

  private Nist() {}

  static @Nullable Constituent element(String symbol) {
    return ELEMENTS.get(symbol);
  }

  static Optional<Constituent> element(long z) {
    return ELEMENTS.values().stream().filter(one -> Math.round(one.z()) == z).findFirst();
  }

  public static @Nullable Material material(String name) {
    List<String> row = ROWS.get(name);
    return row == null ? null : MADE.computeIfAbsent(name, key -> read(row));
  }

  private static Material read(List<String> row) {
    List<Constituent> parts = new ArrayList<>();
    for (String share : row.get(2).split(" ", -1)) {
      int equals = share.indexOf('=');
      parts.add(
          Objects.requireNonNull(element(share.substring(0, equals)))
              .times(Double.parseDouble(share.substring(equals + 1))));
    }
    return Material.of(row.get(0), Double.parseDouble(row.get(1)), parts);
  }
}
