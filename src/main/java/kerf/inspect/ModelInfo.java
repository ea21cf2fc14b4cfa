package kerf.inspect;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kerf.engine.Engine;
import kerf.engine.Tracer;
import kerf.engine.cpu.JavaEngine;
import kerf.math.Box;
import kerf.model.Census;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/**
 * A model's counts and bounds.
 *
 * @param shown null if there are too many volumes for a picture
 * @param solids the number of each kind, among the named solids, the volumes' and their operands
 * @param materials from the most used
 * @param repeats the subtrees that repeat, from the one that accounts for the most placed volumes
 */
public record ModelInfo(
    Model model,
    Census census,
    @Nullable Shown shown,
    Map<String, Integer> solids,
    List<Use> materials,
    List<Volume> repeats) {
  /** What is shown by default, and the memory that it takes on a device. */
  public record Shown(Box bounds, long sceneBytes) {}

  /** A material, and how many placed volumes are made of it. */
  public record Use(Material material, long volumes) {}

  public static ModelInfo of(Model model) {
    Census census = new Census(model);
    Map<Material, Long> counts = new HashMap<>();
    model
        .volumes()
        .forEach(volume -> counts.merge(volume.material(), census.copies(volume), Long::sum));
    List<Use> materials =
        counts.entrySet().stream()
            .map(entry -> new Use(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.<Use>comparingLong(use -> -use.volumes)
                    .thenComparing(use -> use.material.name()))
            .toList();
    List<Volume> repeats =
        model.volumes().stream()
            .filter(census::repeats)
            .sorted(
                Comparator.comparingLong(volume -> -census.copies(volume) * volume.expandedCount()))
            .toList();
    return new ModelInfo(model, census, shown(model), solids(model), materials, repeats);
  }

  private static @Nullable Shown shown(Model model) {
    if (model.world().expandedCount() > Scene.MAX_VOLUMES) {
      return null;
    }
    Scene scene = Scene.of(Visibility.of(model));
    try (Engine engine = new JavaEngine();
        Tracer tracer = engine.load(scene)) {
      return new Shown(scene.bounds(), tracer.sceneBytes());
    }
  }

  private static Map<String, Integer> solids(Model model) {
    Deque<NamedSolid> waiting = new ArrayDeque<>(model.solids());
    model.volumes().forEach(volume -> waiting.add(volume.solid()));
    Set<NamedSolid> seen = new HashSet<>();
    Map<String, Integer> counts = new TreeMap<>();
    while (!waiting.isEmpty()) {
      NamedSolid solid = waiting.pop();
      if (seen.add(solid)) {
        counts.merge(solid.shape().kind(), 1, Integer::sum);
        solid.shape().operands().forEach(operand -> waiting.add(operand.solid()));
      }
    }
    return counts;
  }
}
