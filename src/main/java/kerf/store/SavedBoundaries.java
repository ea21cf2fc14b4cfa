package kerf.store;

import static kerf.store.SavedArray.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import kerf.model.Boundary;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.OpticalSurfaces.Border;
import kerf.model.Placement;
import kerf.model.Volume;

/**
 * Writes the boundary between each placement and its mother, for other programs to read. Kerf works
 * boundaries out afresh from the materials and surfaces.
 */
final class SavedBoundaries {
  private SavedBoundaries() {}

  static void write(Model model, SavedVolumes saved, SavedTables tables) {
    Map<String, Set<String>> partners = new HashMap<>();
    for (Border border : model.surfaces().borders()) {
      partners.computeIfAbsent(border.from(), key -> new LinkedHashSet<>()).add(border.to());
      partners.computeIfAbsent(border.to(), key -> new LinkedHashSet<>()).add(border.from());
    }
    Map<Volume, Set<String>> placedAs = new HashMap<>();
    placedAs.put(model.world(), Set.of(model.world().name() + Boundary.WORLD_SUFFIX));
    for (Placement placement : saved.instanceRows.keySet()) {
      if (placement.node() instanceof Volume volume && partners.containsKey(placement.name())) {
        placedAs.computeIfAbsent(volume, key -> new HashSet<>()).add(placement.name());
      }
    }
    for (Volume mother : model.volumes()) {
      Set<Integer> done = new HashSet<>();
      for (Daughter daughter : mother.daughters()) {
        if (done.add(saved.instanceRows.get(daughter.placement()))) {
          add(model, mother, "", daughter, saved, tables);
          for (String partner : partners.getOrDefault(daughter.placement().name(), Set.of())) {
            if (placedAs.getOrDefault(mother, Set.of()).contains(partner)) {
              add(model, mother, partner, daughter, saved, tables);
            }
          }
        }
      }
    }
  }

  private static void add(
      Model model,
      Volume mother,
      String placedAs,
      Daughter daughter,
      SavedVolumes saved,
      SavedTables tables) {
    Boundary boundary = Boundary.within(model, mother, placedAs, daughter);
    tables
        .rows(SavedArray.BOUNDARIES)
        .add(
            saved.nodeRows.getOrDefault(mother, NONE),
            placedAs.isEmpty() ? NONE : tables.indexOf(placedAs),
            saved.instanceRows.getOrDefault(daughter.placement(), NONE),
            tables.indexOf(boundary.outerMaterial()),
            tables.indexOf(boundary.outerSurface()),
            tables.indexOf(boundary.innerSurface()),
            tables.indexOf(boundary.innerMaterial()));
  }
}
