package kerf.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kerf.base.BadInputException;
import kerf.cli.Outcome;
import kerf.engine.Engines;
import kerf.gdml.Samples;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.render.Isect;
import kerf.render.Renderer;
import kerf.solid.NamedSolid;
import kerf.view.Selection;
import kerf.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedModelTest {
  @TempDir Path folder;

  private static int[] isect(Engines engine, Model model) {
    try (Renderer renderer = new Renderer(engine.get(), model)) {
      View view = View.showing(renderer.scene(Selection.USUAL).bounds(), 48, 32);
      return Isect.records(
          renderer.trace(view.withCamera(view.camera().withZoom(2)), view.whole()));
    }
  }

  private Model reloaded(Model model) {
    SavedModel.write(model, folder.resolve("a.kerf"));
    return SavedModel.read(folder.resolve("a.kerf"));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "PACKETS"})
  void aReloadedModelGivesTheSameBits(Engines engine) {
    for (Model model :
        List.of(Samples.asset("detector"), Samples.read(Samples.geant4("structure.gdml.gz")))) {
      assertThat(isect(engine, reloaded(model))).isEqualTo(isect(engine, model));
    }
    for (String name : List.of("shapes", "hard-shapes")) {
      Model model = Samples.read(Samples.geant4(name + ".gdml.gz"));
      Lookup again = new Lookup(reloaded(model));
      for (NamedSolid solid : model.solids()) {
        assertThat(isect(engine, Model.ofSolid(again.solid(solid.name()))))
            .as(solid.name())
            .isEqualTo(isect(engine, Model.ofSolid(solid)));
      }
    }
  }

  @Test
  void numpyOpensIt() {
    reloaded(Samples.asset("detector"));
    String script =
        "import numpy, sys; z = numpy.load(sys.argv[1]); print([n for n in z.files if len(z[n]) >="
            + " 0])";
    assertThat(
            Outcome.of(
                    new ProcessBuilder(
                        Outcome.python(), "-c", script, folder.resolve("a.kerf").toString()))
                .results())
        .contains(
            "surfaces",
            "logic",
            "solids",
            "transforms",
            "instances",
            "identities",
            "boundaries",
            "manifest.json");
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    Model model = Samples.asset("overlaps");
    int[] truth = isect(Engines.JAVA, reloaded(model));
    byte[] whole = Files.readAllBytes(folder.resolve("a.kerf"));
    Random random = new Random(8);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(
                isect(Engines.JAVA, SavedModel.read(Files.write(folder.resolve("b.kerf"), bytes))))
            .isEqualTo(truth);
      } catch (BadInputException clean) {
        assertThat(clean).hasMessageContaining("b.kerf");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    reloaded(Samples.asset("wedge"));
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.kerf"))) {
      Path manifest = zip.getPath("manifest.json");
      Files.writeString(
          manifest, Files.readString(manifest).replace("\"version\": 2", "\"version\": 99"));
    }
    assertThatThrownBy(() -> SavedModel.read(folder.resolve("a.kerf")))
        .hasMessageContainingAll("99", "newer");
  }
}
