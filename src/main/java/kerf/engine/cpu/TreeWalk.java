package kerf.engine.cpu;

import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.scene.PackedTree;
import kerf.scene.SceneLayout;
import kerf.scene.WalkLayout;

/**
 * Follows one whole ray through every volume. The kernels' {@code walk.cl} does the same for a
 * tile. It holds scratch space, so give each thread its own.
 *
 * <p>A volume is given the stretch of the ray that it owns. One traversal of its BVH lists its
 * daughters' spans there, in order, and it hands each its part and keeps the gaps. So each solid is
 * intersected once, and no point is ever nudged or located afresh.
 */
final class TreeWalk {
  /** Hears that the ray has gone from one t to another in a volume's own material. */
  interface Tally {
    void add(int volume, long identity, int part, double start, double end);
  }

  private final double[] words;
  private final int outside;
  private final SpanList top;
  private final Tally tally;
  private double reach;
  private boolean stopped;

  TreeWalk(PackedTree tree, Body[] bodies, Tally tally) {
    words = tree.words().values();
    outside = tree.outside();
    top = new SpanList(words, bodies, new CsgIntersector());
    this.tally = tally;
  }

  /** The direction is unit. */
  void walk(Vec3 origin, Vec3 direction, double from, double to) {
    if (from < to) {
      top.begin(origin, direction);
      reach = origin.maxAbs();
      stopped = false;
      share(top, outside, SceneLayout.NONE, 0, from, to);
    }
  }

  /** Crossings this near each other, at about this t, are one. */
  private double slackAt(double t) {
    return Tolerance.WALK_SLACK * Tolerance.DOUBLE.touch(reach + Math.abs(t));
  }

  /** Shares a stretch between a volume and its daughters. */
  private void share(SpanList list, int volume, long identity, int part, double from, double end) {
    list.fill(volume, from - 2 * slackAt(from), end);
    double at = from;
    int first = 0;
    while (!stopped) {
      double behind = at + slackAt(at);
      while (first < list.count && list.outs[first] <= behind) {
        first++;
      }
      if (first == list.count) {
        break;
      }
      // Choose among the spans that begin together.
      boolean stepping = list.ins[first] > behind;
      double start = stepping ? list.ins[first] : at;
      double slack = slackAt(start);
      int chosen = first;
      int next = first + 1;
      for (; next < list.count && list.ins[next] <= start + slack; next++) {
        chosen =
            list.outs[next] > start + slack && prefers(list, next, chosen, start - slack, stepping)
                ? next
                : chosen;
      }
      // Find where the ray leaves it.
      int instance = list.instances[chosen];
      double stop =
          isMany(instance) && next < list.count && list.ins[next] < end ? list.ins[next] : end;
      stop = list.outs[chosen] + slackAt(list.outs[chosen]) < stop ? list.outs[chosen] : stop;
      if (stop <= start + slack) {
        list.outs[chosen] = Double.NEGATIVE_INFINITY;
        continue;
      }
      if (stepping) {
        tally.add(volume, identity, part, at, start);
      }
      visit(list, instance, identity, part, start, stop);
      at = stop;
    }
    if (!stopped && volume != outside && end > at) {
      tally.add(volume, identity, part, at, end);
    }
  }

  /**
   * Geant4 steps into the first placed of several daughters that begin together, but locates a
   * point in the last placed. ROOT leaves a MANY node that the ray is already in for any other.
   */
  private boolean prefers(SpanList list, int rival, int chosen, double earlier, boolean stepping) {
    boolean rivalYields = isMany(list.instances[rival]) && list.ins[rival] < earlier;
    boolean chosenYields = isMany(list.instances[chosen]) && list.ins[chosen] < earlier;
    return rivalYields != chosenYields
        ? chosenYields
        : (list.instances[rival] < list.instances[chosen]) == stepping;
  }

  private boolean isMany(int instance) {
    return ((int) words[instance + WalkLayout.WALK_FLAGS] & WalkLayout.MANY) != 0;
  }

  private void visit(
      SpanList mother, int instance, long base, int outerPart, double start, double stop) {
    int flags = (int) words[instance + WalkLayout.WALK_FLAGS];
    int volume = (int) words[instance + SceneLayout.INSTANCE_PROTOTYPE];
    long identity = base + (long) words[instance + SceneLayout.INSTANCE_IDENTITY_OFFSET];
    int own = (int) words[instance + WalkLayout.WALK_PART];
    int part = own == SceneLayout.NONE ? outerPart : own;
    if ((flags & WalkLayout.STOP_ON_ENTRY) != 0) {
      stopped = true;
    } else if ((flags & WalkLayout.LEAF) != 0) {
      tally.add(volume, identity, part, start, stop);
    } else {
      share(mother.enter(instance), volume, identity, part, start, stop);
    }
    stopped |= (flags & WalkLayout.STOP_ON_EXIT) != 0;
  }
}
