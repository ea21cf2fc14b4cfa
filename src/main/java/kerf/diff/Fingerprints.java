package kerf.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kerf.csg.surface.Mesh;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Volume;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Solid;
import kerf.solid.Tessellated;

/**
 * Hashes of what volumes are: shapes, materials and places, but no names and no order. Lengths are
 * rounded to 10 nm and small numbers to 1e-8, so that a change of units makes no difference. Use it
 * from one thread.
 */
public final class Fingerprints {
  private static final double LENGTH_STEP = 1e-5;
  private static final double SMALL_STEP = 1e-8;

  /** A dimension below this may be an angle. */
  private static final double SMALL = 7;

  /** Keeps the steps' edges away from the round numbers that people write. */
  private static final double PHASE = 0.3183;

  private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

  /** Sixteen hexadecimal digits for a whole model. */
  public static String of(Model model) {
    return String.format(Locale.ROOT, "%016x", new Fingerprints().of(model.world()));
  }

  long of(Node node) {
    Long hash = known.get(node);
    if (hash == null) {
      long sum = 0;
      for (Daughter daughter :
          node instanceof Volume volume ? volume.daughters() : Daughter.opened(node.placements())) {
        sum += mix(of(daughter.volume()), of(daughter.motherFromLocal()));
      }
      hash =
          node instanceof Volume volume
              ? mix(mix(sum, of(volume.solid().untrimmed())), of(volume.material()))
              : sum;
      known.put(node, hash);
    }
    return hash;
  }

  /** Without recursion, since Booleans may nest deeply. */
  long of(NamedSolid solid) {
    Deque<NamedSolid> waiting = new ArrayDeque<>(List.of(solid));
    long hash = known.getOrDefault(solid, 0L);
    while (!known.containsKey(solid)) {
      NamedSolid next = waiting.removeLast();
      Solid shape = next.shape();
      List<NamedSolid> unknown =
          shape.operands().stream()
              .map(Operand::solid)
              .filter(part -> !known.containsKey(part))
              .toList();
      if (!unknown.isEmpty()) {
        waiting.add(next);
        waiting.addAll(unknown);
      } else if (!known.containsKey(next)) {
        hash = shape instanceof Tessellated facets ? of(facets.mesh()) : shape.kind().hashCode();
        for (double value : Dimensions.of(shape).values()) {
          hash = mix(hash, step(value, Math.abs(value) < SMALL + PHASE ? SMALL_STEP : LENGTH_STEP));
        }
        for (Operand operand : shape.operands()) {
          hash = mix(hash, known.getOrDefault(operand.solid(), 0L));
        }
        known.put(next, hash);
      }
    }
    return hash;
  }

  private static long of(Mesh mesh) {
    long sum = 0;
    for (int i = 0; i < mesh.triangleCount(); i++) {
      sum +=
          mix(
              3,
              of(mesh.corner(i, 0), LENGTH_STEP)
                  + of(mesh.corner(i, 1), LENGTH_STEP)
                  + of(mesh.corner(i, 2), LENGTH_STEP));
    }
    return sum;
  }

  private long of(Material material) {
    return known.computeIfAbsent(
        material,
        key -> {
          long hash =
              step(
                  Math.log(Math.max(material.density(), MaterialComparison.VACUUM)),
                  MaterialComparison.CLOSE);
          for (Map.Entry<Long, Double> share : MaterialComparison.shares(material).entrySet()) {
            hash = mix(mix(hash, share.getKey()), step(share.getValue(), MaterialComparison.CLOSE));
          }
          return hash;
        });
  }

  private static long of(Transform place) {
    return mix(
        mix(of(place.x(), SMALL_STEP), of(place.y(), SMALL_STEP)),
        mix(of(place.z(), SMALL_STEP), of(place.origin(), LENGTH_STEP)));
  }

  private static long of(Vec3 point, double size) {
    return mix(mix(step(point.x(), size), step(point.y(), size)), step(point.z(), size));
  }

  private static long step(double value, double size) {
    return (long) Math.floor(value / size + PHASE);
  }

  private static long mix(long first, long second) {
    long bits = (first + 1) * 0x9E3779B97F4A7C15L + second;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
