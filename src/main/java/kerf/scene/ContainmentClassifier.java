package kerf.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kerf.base.Jobs;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.Volume;
import org.jspecify.annotations.Nullable;

/**
 * Classifies how a daughter sits in the volume around it, so that rays pay for flush and protruding
 * daughters only where there are some. Being clear is proved. Sticking out is found by sampling, so
 * a small protrusion can pass for touching, and is then drawn uncut. One serves all of a model's
 * scenes.
 */
final class ContainmentClassifier {
  enum Containment {
    CLEAR,
    MAY_TOUCH,
    STICKS_OUT
  }

  /** In half-spaces. */
  private static final int VAST = 1024;

  /** How many instances inside one group are looked at. */
  private static final int EFFORT = 256;

  /**
   * The lines across each side of a solid's box. An envelope answers for its contents, and gets
   * more.
   */
  private static final int LINES = 3;

  private static final int ENVELOPE_LINES = 5;

  private final Map<Body, List<Vec3>> samples = new ConcurrentHashMap<>();
  private final Map<Body, List<Vec3>> envelopeSamples = new ConcurrentHashMap<>();

  /** For each of the model's volumes, where its daughters start in {@link #daughters}. */
  private final int[] firsts;

  private final Containment[] daughters;

  private ContainmentClassifier(Model model) {
    List<Volume> volumes = model.volumes();
    firsts = new int[volumes.size() + 1];
    for (int i = 0; i < volumes.size(); i++) {
      firsts[i + 1] = Math.addExact(firsts[i], volumes.get(i).daughters().size());
    }
    int[] mothers = new int[firsts[volumes.size()]];
    for (int i = 0; i < volumes.size(); i++) {
      Arrays.fill(mothers, firsts[i], firsts[i + 1], i);
    }
    daughters = new Containment[mothers.length];
    Jobs.share(
        mothers.length,
        512,
        i -> {
          Volume mother = volumes.get(mothers[i]);
          if (!isVast(mother.solid().body())) {
            daughters[i] = classify(mother.daughters().get(i - firsts[mothers[i]]), mother);
          } else if (i == firsts[mothers[i]]) {
            classifyUntilOneSticksOut(mother, i);
          }
        });
  }

  /** Whether a mother must cut off all its daughters if it must cut off one. */
  static boolean isVast(Body mother) {
    return mother.region().size() > VAST;
  }

  private void classifyUntilOneSticksOut(Volume mother, int first) {
    Containment last = Containment.CLEAR;
    for (Daughter daughter : mother.daughters()) {
      last = last == Containment.STICKS_OUT ? last : classify(daughter, mother);
      daughters[first + daughter.index()] = last;
    }
  }

  private Containment classify(Daughter daughter, Volume mother) {
    return classify(
        daughter.volume().solid().body(),
        daughter.volume().expandedCount() > 1,
        daughter.motherFromLocal(),
        mother.solid().body().region());
  }

  static ContainmentClassifier of(Model model) {
    return model.derived(ContainmentClassifier.class, ContainmentClassifier::new);
  }

  /** Of a daughter's own solid. The mother is given by its place in the model. */
  Containment classify(int mother, Daughter daughter) {
    return daughters[firsts[mother] + daughter.index()];
  }

  /** Of what is left of a daughter once its envelope has dissolved. */
  Containment classify(Instance instance, Body motherSolid) {
    return classify(
        instance.prototype(), instance.outerFromLocal(), motherSolid.region(), new int[] {EFFORT});
  }

  private Containment classify(
      Prototype prototype, Transform motherFromLocal, Region mother, int[] effortLeft) {
    Body body = prototype.body();
    if (body != null) {
      return classify(body, false, motherFromLocal, mother);
    }
    Containment proved = prove(prototype.bounds(), motherFromLocal, mother);
    for (int i = 0;
        proved == null && i < prototype.instances().size() && effortLeft[0]-- > 0;
        i++) {
      Instance inner = prototype.instances().get(i);
      if (classify(
              inner.prototype(), motherFromLocal.times(inner.outerFromLocal()), mother, effortLeft)
          == Containment.STICKS_OUT) {
        return Containment.STICKS_OUT;
      }
    }
    return proved == null ? Containment.MAY_TOUCH : proved;
  }

  private Containment classify(
      Body body, boolean envelope, Transform motherFromLocal, Region mother) {
    Containment proved =
        body.bounds().isEmpty() ? Containment.CLEAR : prove(body.bounds(), motherFromLocal, mother);
    if (proved != null) {
      return proved;
    }
    Region near =
        Pruning.prune(
            mother,
            Parallelepiped.of(body.bounds().grown(Tolerance.CLEARANCE))
                .transformed(motherFromLocal));
    for (Vec3 local :
        (envelope ? envelopeSamples : samples)
            .computeIfAbsent(body, key -> surfacePoints(body, envelope ? ENVELOPE_LINES : LINES))) {
      Vec3 p = motherFromLocal.point(local);
      if (!near.contains(p)
          && Pruning.misses(
              mother, Parallelepiped.of(new Box(p, p).grown(Tolerance.PROTRUSION / 2)))) {
        return Containment.STICKS_OUT;
      }
    }
    return Containment.MAY_TOUCH;
  }

  /** Null if the box may stick out. */
  private static @Nullable Containment prove(Box box, Transform motherFromLocal, Region mother) {
    Vec3 half = box.halfSize().minus(new Vec3(1, 1, 1).times(Tolerance.PROTRUSION)).max(Vec3.ZERO);
    Box core = new Box(box.centre().minus(half), box.centre().plus(half));
    if (Pruning.fills(
        mother, Parallelepiped.of(box.grown(Tolerance.CLEARANCE)).transformed(motherFromLocal))) {
      return Containment.CLEAR;
    }
    return Pruning.fills(mother, Parallelepiped.of(core).transformed(motherFromLocal))
        ? Containment.MAY_TOUCH
        : null;
  }

  /**
   * Just inside where lines along each axis, from side to side of its box, first and last cross a
   * body.
   */
  private static List<Vec3> surfacePoints(Body body, int lines) {
    List<Vec3> points = new ArrayList<>();
    Vec3 half = body.bounds().halfSize().times(0.98);
    CsgIntersector intersector = new CsgIntersector();
    for (int axis = 0; axis < 3; axis++) {
      Vec3 u = Vec3.axis((axis + 1) % 3).times(half.get((axis + 1) % 3));
      Vec3 v = Vec3.axis((axis + 2) % 3).times(half.get((axis + 2) % 3));
      for (int i = 0; i < 2 * lines * lines; i++) {
        Vec3 origin =
            body.bounds()
                .centre()
                .plus(2.0 * (i % lines) / (lines - 1) - 1, u)
                .plus(2.0 * (i / lines % lines) / (lines - 1) - 1, v);
        Line line = Line.of(origin, Vec3.axis(axis).times(i < lines * lines ? 1 : -1));
        intersector.setRay(body, line);
        double t = intersector.enter(-2 * half.get(axis) - 1, Double.POSITIVE_INFINITY);
        if (t < Double.POSITIVE_INFINITY) {
          points.add(line.at(t + Math.min(half.get(axis), Tolerance.PROTRUSION / 2)));
        }
      }
    }
    return points;
  }
}
