package kerf.gdml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kerf.model.Lookup;
import kerf.model.Material;
import org.junit.jupiter.api.Test;

/** Radiation and interaction lengths, against Geant4 11.4's. */
class MaterialsTest {
  private static void assertLengths(Material material, Map<String, String> row) {
    assertThat(material.radiationLength() / Samples.number(row, "x0_mm"))
        .as("%s", row)
        .isCloseTo(1, within(1e-5));
    assertThat(material.interactionLength() / Samples.number(row, "lambda_mm"))
        .as("%s", row)
        .isCloseTo(1, within(1e-5));
  }

  @Test
  void everyMaterialThatGeant4Knows() throws IOException {
    for (Map<String, String> row : Samples.table(Samples.geant4("nist-lengths.tsv.gz"))) {
      assertLengths(Nist.material(row.get("material")), row);
    }
  }

  @Test
  void isotopesElementsAndMixtures() throws IOException {
    List<String> warnings = new ArrayList<>();
    Lookup lookup = new Lookup(Samples.read(Samples.geant4("materials.gdml"), warnings::add));
    for (Map<String, String> row : Samples.table(Samples.geant4("materials.tsv.gz"))) {
      assertLengths(lookup.madeOf(row.get("material")).get(0).material(), row);
    }
    assertThat(String.join("\n", warnings))
        .contains("line 11", "natural element with Z = 7", "line 14", "add up to 0.8");
  }
}
