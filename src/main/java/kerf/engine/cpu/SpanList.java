package kerf.engine.cpu;

import static kerf.scene.SceneLayout.INSTANCE_PROTOTYPE;

import java.util.Arrays;
import kerf.bvh.RayBoxTest;
import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.scene.SceneLayout;
import kerf.scene.WalkLayout;
import org.jspecify.annotations.Nullable;

/**
 * One level of a {@link TreeWalk}: the ray in a volume's frame, and its spans in that volume's
 * daughters, in order. The kernels' {@code walk_spans.cl} does the same. Mutable.
 */
final class SpanList {
  private final double[] words;
  private final Body[] bodies;
  private final CsgIntersector intersector;
  private final RayBoxTest upright = new RayBoxTest();
  private final RayBoxTest turned = new RayBoxTest();
  private final Line local = new Line();
  private @Nullable SpanList deeper;

  final Line line = new Line();

  /** The perturbation as its direction, and the size of the coordinates that placed the volume. */
  private final Line lift = new Line();

  private double size;

  double[] ins = new double[16];
  double[] outs = new double[16];
  int[] instances = new int[16];
  int count;
  private double from;
  private double to;

  SpanList(double[] words, Body[] bodies, CsgIntersector intersector) {
    this.words = words;
    this.bodies = bodies;
    this.intersector = intersector;
  }

  /** Becomes the space around the world. The direction is unit. */
  void begin(Vec3 origin, Vec3 direction) {
    line.set(origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
    lift.set(
        0,
        0,
        0,
        Tolerance.PERTURBATION.x(),
        Tolerance.PERTURBATION.y(),
        Tolerance.PERTURBATION.z());
    size = 0;
  }

  /** The level of one of this volume's instances. Every frame has the same t for the same point. */
  SpanList enter(int instance) {
    if (deeper == null) {
      deeper = new SpanList(words, bodies, intersector);
    }
    deeper.line.set(words, instance, line);
    deeper.lift.set(words, instance, lift);
    deeper.size = sizeOf(instance);
    return deeper;
  }

  private double sizeOf(int instance) {
    double moved =
        Math.abs(words[instance + 3])
            + Math.abs(words[instance + 7])
            + Math.abs(words[instance + 11]);
    double own = moved + words[(int) words[instance + INSTANCE_PROTOTYPE] + WalkLayout.VOLUME_SIZE];
    return own > size ? own : size;
  }

  /** Lists the spans that have some of this stretch. */
  void fill(int volume, double first, double last) {
    from = first;
    to = last;
    count = 0;
    upright.set(
        line,
        Tolerance.PADDING
            * Tolerance.DOUBLE.sliver(Math.abs(line.ox) + Math.abs(line.oy) + Math.abs(line.oz)));
    visit((int) words[volume + WalkLayout.VOLUME_BVH], upright);
  }

  private void visit(int first, RayBoxTest boxes) {
    int node = first;
    while (boxes.meets(words, node, from, to)) {
      int link = (int) words[node + SceneLayout.NODE_LINK];
      int axis = (int) words[node + SceneLayout.NODE_AXIS];
      if (axis >= 0) {
        int nearer = boxes.descends(axis) ? SceneLayout.NODE_WORDS : 0;
        visit(link + nearer, boxes);
        node = link + SceneLayout.NODE_WORDS - nearer;
      } else if (((int) words[link + WalkLayout.WALK_FLAGS] & WalkLayout.GROUP) != 0) {
        local.set(words, link, line);
        turned.set(local, Tolerance.PADDING * Tolerance.DOUBLE.sliver(local.reach()));
        visit((int) words[link + INSTANCE_PROTOTYPE], turned);
        return;
      } else {
        intersect(link);
        return;
      }
    }
  }

  private void intersect(int instance) {
    int volume = (int) words[instance + INSTANCE_PROTOTYPE];
    local.set(words, instance, line);
    intersector.setRay(bodies[(int) words[volume + WalkLayout.VOLUME_TERM]], local);
    local.set(words, instance, lift);
    intersector.perturbation(local.dx, local.dy, local.dz, sizeOf(instance));
    double in = intersector.enter(from, to);
    while (in < to) {
      double out = intersector.exitAfter(in, to);
      insert(in, out, instance);
      in = out < to && !intersector.isConvex() ? intersector.enter(intersector.past(out), to) : to;
    }
  }

  private void insert(double in, double out, int instance) {
    if (count == ins.length) {
      ins = Arrays.copyOf(ins, 2 * count);
      outs = Arrays.copyOf(outs, 2 * count);
      instances = Arrays.copyOf(instances, 2 * count);
    }
    int slot = count++;
    for (; slot > 0 && ins[slot - 1] > in; slot--) {
      ins[slot] = ins[slot - 1];
      outs[slot] = outs[slot - 1];
      instances[slot] = instances[slot - 1];
    }
    ins[slot] = in;
    outs[slot] = out;
    instances[slot] = instance;
  }
}
