package kerf.render.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import kerf.base.Names;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.scene.Visibility;

/**
 * Where a model's detail is: a seeded sample of its shown volumes. Each kind of part counts for
 * more than each further copy of it, so that a million fibres do not outvote the rest of a
 * detector.
 */
final class Detail {
  private static final int SAMPLES = 2500;

  /** So many copies of a volume count as their number to this power. */
  private static final double COPIES = 0.45;

  /** The share of the sample that is left out at each end of each axis, as strays. */
  private static final double STRAYS = 0.025;

  /**
   * What is longer than this many times its width is a beam line, of which the busiest stretch is
   * shown.
   */
  private static final double LONGEST = 4.5;

  /** A point of a placed volume's box. */
  record Spot(VolumePath path, Vec3 point) {}

  private final Model model;
  private final double[] weights;
  private final double[][] running;
  private final List<Spot> spots = new ArrayList<>();

  Detail(Visibility visibility) {
    model = visibility.model();
    List<Volume> volumes = model.volumes();
    weights = new double[volumes.size()];
    running = new double[volumes.size()][];
    int[] copies = new int[volumes.size()];
    for (int i = 0; i < volumes.size(); i++) {
      int[] inner =
          volumes.get(i).daughters().stream()
              .mapToInt(daughter -> model.indexOf(daughter.volume()))
              .toArray();
      Arrays.stream(inner).forEach(one -> copies[one]++);
      running[i] = new double[inner.length];
      double sum = 0;
      for (int k = 0; k < inner.length; k++) {
        sum += weights[inner[k]] * Math.pow(copies[inner[k]], COPIES - 1);
        running[i][k] = sum;
      }
      Arrays.stream(inner).forEach(one -> copies[one] = 0);
      // Nor do a thousand wires that each have a logical volume of their own.
      weights[i] = 1 + Math.pow(sum, 0.85);
    }
    Random random = new Random(1);
    for (int tries = 0; spots.size() < SAMPLES && tries < 4 * SAMPLES; tries++) {
      VolumePath path = draw(random);
      Box box = path.volume().solid().body().bounds();
      if (!box.isEmpty() && visibility.shows(path)) {
        spots.add(new Spot(path, path.worldFromLocal().point(box.sample(random))));
      }
    }
  }

  private VolumePath draw(Random random) {
    VolumePath path = model.root();
    while (true) {
      int index = model.indexOf(path.volume());
      double[] sums = running[index];
      if (sums.length == 0 || random.nextDouble() * weights[index] < 0.25) {
        return path;
      }
      int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
      path = path.child(path.volume().daughters().get(found < 0 ? -found - 1 : found));
    }
  }

  List<Spot> spots() {
    return spots;
  }

  /** The box that holds most of the detail; empty if none was found. */
  Box core() {
    List<Vec3> points = spots.stream().map(Spot::point).toList();
    Box box = trimmed(points);
    for (int round = 0; round < 16 && points.size() > 20; round++) {
      Vec3 half = box.halfSize();
      int axis = half.longestAxis();
      double width = half.with(axis, 0).maxAbs();
      boolean line = half.get(axis) > LONGEST * width;
      List<Vec3> busiest =
          busiest(
              points,
              axis,
              line ? Math.max(half.get(axis), 1.6 * LONGEST * width) : 0.6 * half.get(axis));
      // Short of a beam line, only what is far from nearly all the rest is given up.
      if (busiest.size() == points.size() || !(line || busiest.size() > 0.85 * points.size())) {
        break;
      }
      points = busiest;
      box = trimmed(points);
    }
    return box;
  }

  private static Box trimmed(List<Vec3> points) {
    Box box = Box.EMPTY;
    for (int i = 0; i < 3 && !points.isEmpty(); i++) {
      int axis = i;
      double[] sorted = points.stream().mapToDouble(point -> point.get(axis)).sorted().toArray();
      int strays = (int) (STRAYS * sorted.length);
      box =
          new Box(
              box.min().with(axis, sorted[strays]),
              box.max().with(axis, sorted[sorted.length - 1 - strays]));
    }
    return box;
  }

  /** The most points that a stretch of this length along an axis can hold. */
  private static List<Vec3> busiest(List<Vec3> points, int axis, double length) {
    List<Vec3> sorted =
        points.stream().sorted(Comparator.comparingDouble(point -> point.get(axis))).toList();
    List<Vec3> best = List.of();
    for (int first = 0, end = 0; first < sorted.size(); first++) {
      while (end < sorted.size()
          && sorted.get(end).get(axis) - sorted.get(first).get(axis) <= length) {
        end++;
      }
      best = end - first > best.size() ? sorted.subList(first, end) : best;
    }
    return best;
  }

  /**
   * The names of the shown volumes that much of the detail is inside of, such as rock or liquid
   * argon.
   */
  Set<String> fillings(Visibility visibility) {
    Map<Long, Integer> held = new HashMap<>();
    for (Spot spot : spots) {
      for (VolumePath mother = spot.path().mother(); mother != null; mother = mother.mother()) {
        held.merge(mother.identity(), 1, Integer::sum);
      }
    }
    Set<String> names = new TreeSet<>();
    held.forEach(
        (identity, count) -> {
          if (count > 0.3 * spots.size() && visibility.shows(model.path(identity))) {
            names.add(Names.plain(model.path(identity).volume().name()));
          }
        });
    return names;
  }
}
