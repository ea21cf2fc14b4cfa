package kerf.viewer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kerf.base.Names;
import kerf.model.Material;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.render.Palette;
import kerf.scene.Visibility;

/** A material in use, as the legend lists it. */
public record Legend(
    String name, Material material, int colour, long copies, List<VolumePath> users) {
  /**
   * One entry a material, by name. {@code users} has the first placement of each of its volumes.
   */
  public static List<Legend> of(OpenGeometry geometry) {
    Map<String, List<Volume>> byName =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    for (Volume volume : geometry.model().volumes()) {
      byName
          .computeIfAbsent(Names.plain(volume.material().name()), name -> new ArrayList<>())
          .add(volume);
    }
    List<Legend> legend = new ArrayList<>();
    byName.forEach(
        (name, volumes) -> {
          Material material = volumes.get(0).material();
          legend.add(
              new Legend(
                  name,
                  material,
                  Palette.of(material),
                  volumes.stream().mapToLong(geometry::copies).sum(),
                  volumes.stream().map(geometry::firstPlacement).toList()));
        });
    return legend;
  }

  public boolean isShown(Visibility visibility) {
    return users.stream().anyMatch(visibility::shows);
  }
}
