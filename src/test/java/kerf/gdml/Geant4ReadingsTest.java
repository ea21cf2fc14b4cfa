package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small files with one thing absent, repeated, degenerate or out of order, and what Geant4 11.4.2
 * makes of each. It reads it as meant, reads it oddly, or refuses it. Kerf must find the same rays
 * and densities, and warn of all but the first kind.
 */
class Geant4ReadingsTest {
  @TempDir Path folder;

  @Test
  void kerfAgreesOrWarns() throws IOException {
    List<Map<String, String>> rows = Samples.table(Samples.geant4("readings.tsv.gz"));
    assertThat(rows).hasSizeGreaterThan(900);
    for (Map<String, String> row : rows) {
      List<String> warnings = new ArrayList<>();
      Path file = Files.writeString(folder.resolve("a.gdml"), row.get("gdml"));
      Model model = Samples.read(file, warnings::add);
      String name = row.get("case");
      assertThat(warnings.isEmpty())
          .as("%s: %s", name, warnings)
          .isEqualTo(row.get("geant4").equals("reads"));
      if (!row.get("geant4").equals("refuses")) {
        for (String ray : row.get("rays").split(";", -1)) {
          compare(name, new Navigator(model), ray.split(" ", -1));
        }
      }
      compareDensities(name, model, row);
    }
  }

  private static void compare(String name, Navigator navigator, String[] ray) {
    double[] n = Arrays.stream(ray).limit(6).mapToDouble(Double::parseDouble).toArray();
    List<Segment> segments =
        navigator.trace(new Vec3(n[0], n[1], n[2]), new Vec3(n[3], n[4], n[5])).stream()
            .filter(segment -> segment.exit() - segment.enter() > 1e-5)
            .toList();
    String[] expected = ray[6].split("\\|", -1);
    assertThat(segments).as(name).hasSizeGreaterThanOrEqualTo(expected.length);
    for (int i = 0; i < expected.length; i++) {
      String[] parts = expected[i].split("=", -1);
      assertThat(segments.get(i).path().volume().name()).as(name).isEqualTo(parts[0]);
      assertThat(segments.get(i).exit())
          .as(name)
          .isCloseTo(Double.parseDouble(parts[1]), within(1e-4));
    }
  }

  private static void compareDensities(String name, Model model, Map<String, String> row) {
    String[] materials = row.get("material").split(" ", -1);
    String[] densities = row.get("density").split(" ", -1);
    for (int i = 0; i < materials.length && !materials[i].isEmpty(); i++) {
      String material = materials[i];
      double density = Double.parseDouble(densities[i]);
      assertThat(model.volumes())
          .as("%s: %s", name, material)
          .anyMatch(
              volume ->
                  volume.material().name().equals(material)
                      && Math.abs(volume.material().density() - density) <= 1e-6 * density);
    }
  }
}
