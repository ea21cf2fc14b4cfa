package kerf.root;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.model.Model;
import kerf.root.file.Key;
import kerf.root.file.RootFile;
import kerf.root.file.RootObject;
import org.jspecify.annotations.Nullable;

/** Opens the TGeo geometry in a ROOT file. It needs no ROOT. */
public final class RootReader {
  private static final String MANAGER = "TGeoManager";
  private static final int MOST_LISTED = 12;

  private RootReader() {}

  /**
   * Reads a manager, a bare volume or assembly, or the manager that a stored object points to.
   *
   * @param warnings hears one line for each kind of oddity, if the read succeeds
   * @throws BadInputException naming the file, the key, the byte and the cause
   */
  public static Model read(
      Path path, RootOptions options, boolean strict, Consumer<String> warnings) {
    try (RootFile file = RootFile.open(path)) {
      Key key = choose(path, file, options.key());
      RootObject top = file.read(key);
      if (!top.isA("TGeoVolume")) {
        Optional<String> holder =
            top.isA(MANAGER) ? Optional.empty() : file.pointerTo(key, MANAGER);
        top =
            (holder.isEmpty() ? top : top.object(holder.get(), MANAGER))
                .object("fMasterVolume", "TGeoVolume");
      }
      RootWarnings noted = new RootWarnings(strict);
      Model model = new GeoVolumes(options.unit(), new GeoAttributes(file), noted).model(top);
      noted.report(warnings);
      return model;
    } catch (OutOfMemoryError e) {
      throw BadInputException.outOfMemory(path, e);
    }
  }

  private static Key choose(Path path, RootFile file, @Nullable String wanted) {
    List<Key> geometries =
        file.keys().stream()
            .filter(key -> file.holds(key, MANAGER) || file.holds(key, "TGeoVolume"))
            .toList();
    // FairRoot keeps its manager inside a set of parameters.
    if (geometries.isEmpty() || wanted != null) {
      geometries =
          Stream.concat(
                  geometries.stream(),
                  file.keys().stream().filter(key -> file.pointerTo(key, MANAGER).isPresent()))
              .distinct()
              .toList();
    }
    if (geometries.isEmpty()) {
      throw new BadInputException(
          path + " holds no TGeoManager or TGeoVolume, but " + listed(file.keys()));
    }
    Map<String, Key> latest = new LinkedHashMap<>();
    for (Key key : geometries) {
      if (wanted == null
          || wanted.equals(key.path())
          || wanted.equals(key.path() + ";" + key.cycle())) {
        latest.merge(key.path(), key, (a, b) -> a.cycle() >= b.cycle() ? a : b);
      }
    }
    if (latest.size() != 1) {
      String fault =
          latest.isEmpty()
              ? " has no geometry with the key '" + wanted + "'"
              : " holds several geometries";
      throw new BadInputException(path + fault + "; choose with --key among " + listed(geometries));
    }
    return latest.values().iterator().next();
  }

  private static String listed(List<Key> keys) {
    List<String> names =
        keys.stream().map(key -> key + " (" + Text.printable(key.className()) + ")").toList();
    return keys.isEmpty() ? "nothing" : Text.listed(names, MOST_LISTED);
  }
}
