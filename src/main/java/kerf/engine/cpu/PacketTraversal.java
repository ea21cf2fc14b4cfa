package kerf.engine.cpu;

import static kerf.engine.cpu.RayState.INF;

import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.engine.cpu.RayState.Phase;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.scene.PackedScene;
import kerf.scene.SceneLayout;
import org.jspecify.annotations.Nullable;

/**
 * Packet traversal of the nested BVHs, with frustum culling: one {@link Beam} is tested against the
 * boxes, and only the volumes that it meets are intersected ray by ray. The kernels' {@code
 * traversal.cl}, {@code visit_volume.cl} and {@code intersect_volume.cl} do the same. It holds
 * scratch space, so give each thread its own.
 */
final class PacketTraversal {
  private static final Tolerance TOLERANCE = Tolerance.DOUBLE;

  /** Stands for the volume of rays that are not all in the same one. */
  private static final int MIXED = SceneLayout.NONE - 1;

  private enum Pass {
    LOCATE,
    SEEK
  }

  private final PackedScene scene;
  private final double[] words;
  private final Body[] bodies;
  private final RayState[] states;
  private final TraversalLevel root = new TraversalLevel();
  private final CsgIntersector intersector = new CsgIntersector();
  private final Line local = new Line();
  private @Nullable TraversalCounts counts;

  /** The rays tested against the volume being tried. */
  private int tested;

  private int count;
  private Pass pass = Pass.LOCATE;

  // Over the rays that are not done: the least behind, the greatest from, and the greatest limit.
  private double near;
  private double start;
  private double far;

  /** The volume that those rays are in. */
  private int current;

  // The volume being tried.
  private double size;
  private Vec3 perturbation = Vec3.ZERO;

  PacketTraversal(PackedScene scene, Body[] bodies, RayState[] states) {
    this.scene = scene;
    this.words = scene.words().values();
    this.bodies = bodies;
    this.states = states;
  }

  /** Starts on the first {@code count} rays, which have begun, and lie in this cone. */
  void setBeam(int count, double[] axis, double radius, double spread) {
    this.count = count;
    double padding = Tolerance.PADDING * TOLERANCE.rounding();
    double reach = states[0].line.reach() + scene.reach();
    root.beam.set(axis, radius + TOLERANCE.floor() + padding * reach, spread + padding);
  }

  void countInto(TraversalCounts sums) {
    counts = sums;
  }

  /** Takes every ray to its end. */
  void traceRays(boolean identify) {
    while (gatherActive()) {
      if (counts != null) {
        counts.passes++;
      }
      traverse(Pass.LOCATE);
      boolean seeking = false;
      for (int i = 0; i < count; i++) {
        if (states[i].isLocating()) {
          states[i].afterLocate();
          seeking |= states[i].phase == Phase.SEEKING;
        }
      }
      if (seeking) {
        traverse(Pass.SEEK);
        for (int i = 0; i < count; i++) {
          if (states[i].phase == Phase.SEEKING) {
            states[i].afterSeek(identify);
          }
        }
      }
    }
  }

  private boolean gatherActive() {
    near = INF;
    start = -INF;
    for (int i = 0; i < count; i++) {
      if (states[i].phase != Phase.DONE) {
        near = states[i].behind < near ? states[i].behind : near;
        start = states[i].from > start ? states[i].from : start;
      }
    }
    return near < INF;
  }

  private void traverse(Pass next) {
    pass = next;
    far = INF;
    noteVolume();
    root.open = next == Pass.SEEK && anySeeksIn(SceneLayout.NONE);
    if (scene.rootBvh() != SceneLayout.NONE) {
      visitNode(scene.rootBvh(), root);
    }
  }

  private void noteVolume() {
    boolean any = false;
    for (int i = 0; i < count; i++) {
      if (states[i].phase != Phase.DONE) {
        current = any && current != states[i].current ? MIXED : states[i].current;
        any = true;
      }
    }
  }

  private boolean anySeeksIn(int volume) {
    for (int i = 0; i < count; i++) {
      if (states[i].current == volume && states[i].phase == Phase.SEEKING) {
        return true;
      }
    }
    return false;
  }

  private void visitNode(int first, TraversalLevel level) {
    int node = first;
    while (level.beam.meets(words, node, near, level.open ? far : start)) {
      if (counts != null) {
        counts.nodes++;
      }
      int link = (int) words[node + SceneLayout.NODE_LINK];
      int axis = (int) words[node + SceneLayout.NODE_AXIS];
      if (axis < 0) {
        visitInstance(link, level);
        return;
      }
      int nearer = level.beam.descends(axis) ? SceneLayout.NODE_WORDS : 0;
      visitNode(link + nearer, level);
      node = link + SceneLayout.NODE_WORDS - nearer;
    }
  }

  private void visitInstance(int instance, TraversalLevel outer) {
    int prototype = (int) words[instance + SceneLayout.INSTANCE_PROTOTYPE];
    TraversalLevel level = outer.deeper();
    level.beam.set(outer.beam, words, instance);
    if (!level.beam.meets(words, prototype, near, outer.open ? far : start)) {
      return;
    }
    level.enterInstance(outer, words, instance, prototype);
    if (counts != null) {
      counts.instances++;
    }
    boolean isVolume = words[prototype + SceneLayout.PROTO_TERM] != SceneLayout.NONE;
    boolean descend =
        !isVolume
            || switch (pass) {
              case LOCATE -> locate(prototype, level, outer);
              case SEEK -> enterVolume(prototype, level, outer);
            };
    noteTests(level);
    int tree = (int) words[prototype + SceneLayout.PROTO_BVH];
    if (descend && tree != SceneLayout.NONE) {
      visitNode(tree, level);
    }
    if (descend
        && isVolume
        && pass == Pass.SEEK
        && (level.open || (level.tag & SceneLayout.CLIPS) != 0)) {
      leaveVolume(instance, prototype, level, outer);
      noteTests(level);
    }
  }

  private void noteTests(TraversalLevel level) {
    if (counts != null) {
      counts.tested(level.tag, tested);
    }
    tested = 0;
  }

  /** Gets ready to try a volume, and gives its solid. */
  private Body prepareVolume(int prototype, TraversalLevel level) {
    size = words[prototype + SceneLayout.PROTO_SIZE] + level.reach();
    perturbation = level.toLocal(Tolerance.PERTURBATION);
    return bodies[(int) words[prototype + SceneLayout.PROTO_TERM]];
  }

  private void setRay(Body body, TraversalLevel level, RayState state) {
    tested++;
    level.localise(state.line, local);
    intersector.setRay(body, local);
    intersector.perturbation(perturbation.x(), perturbation.y(), perturbation.z(), size);
  }

  /** Whether some ray may be in the solid or, if leaving, out of it, up to {@code last}. */
  private boolean mayReach(Body body, TraversalLevel level, boolean leaving, double last) {
    if (count == 1 || last == INF) {
      return true;
    }
    if (counts != null) {
      counts.beamTests++;
    }
    level.beam.copyAxis(local);
    intersector.setRay(body, local);
    return intersector.mayReach(
        leaving, near, last, level.beam.radiusAt(last) + Tolerance.PADDING * TOLERANCE.touch(size));
  }

  /** Where siblings overlap, the last is the one that a ray is in. */
  private boolean locate(int prototype, TraversalLevel level, TraversalLevel outer) {
    if (current != MIXED && !(current >= outer.volume && current < level.volume)) {
      return level.holds(current);
    }
    Body body = prepareVolume(prototype, level);
    boolean allIn = current != MIXED && !mayReach(body, level, true, start);
    if (!allIn && current != MIXED && !mayReach(body, level, false, start)) {
      return false;
    }
    boolean anyInside = false;
    for (int i = 0; i < count; i++) {
      RayState state = states[i];
      if (state.isLocating()) {
        if (state.current >= outer.volume
            && state.current < level.volume
            && (allIn || isInside(body, level, state))) {
          state.current = level.volume;
          state.currentTag = level.tag;
        }
        anyInside |= level.holds(state.current);
      }
    }
    noteVolume();
    return anyInside;
  }

  private boolean isInside(Body body, TraversalLevel level, RayState state) {
    setRay(body, level, state);
    return intersector.insideAt(state.from);
  }

  /** Offers the way in, and says whether any ray is inside already. */
  private boolean enterVolume(int prototype, TraversalLevel level, TraversalLevel outer) {
    if (current == outer.volume || current == MIXED) {
      Body body = prepareVolume(prototype, level);
      if (words[prototype + SceneLayout.PROTO_NOT_BOX] == 0
          || mayReach(body, level, false, level.beam.exit())) {
        for (int i = 0; i < count; i++) {
          if (states[i].phase == Phase.SEEKING && states[i].current == outer.volume) {
            intersectVolume(body, level, states[i], level.volume, level.tag);
          }
        }
        noteLimit();
      }
    }
    level.open = current == MIXED ? anySeeksIn(level.volume) : current == level.volume;
    boolean anyInside = level.holds(current);
    for (int i = 0; current == MIXED && i < count; i++) {
      anyInside |= states[i].phase == Phase.SEEKING && level.holds(states[i].current);
    }
    return anyInside;
  }

  /** Offers the way out. That waits for the daughters, which mostly make it needless. */
  private void leaveVolume(
      int instance, int prototype, TraversalLevel level, TraversalLevel outer) {
    Body body = prepareVolume(prototype, level);
    if (!mayReach(body, level, true, far)) {
      return;
    }
    int beyond = (int) words[instance + SceneLayout.INSTANCE_BEYOND];
    int mother = outer.tag & ~(SceneLayout.FLUSH_DAUGHTER | SceneLayout.FLUSH_HOLE);
    for (int i = 0; i < count; i++) {
      RayState state = states[i];
      if (state.phase != Phase.SEEKING) {
        continue;
      }
      if (state.current == level.volume && beyond != SceneLayout.NONE) {
        intersectVolume(body, level, state, outer.volume, mother | beyond | SceneLayout.LEAVING);
      } else if (state.current == level.volume
          || (level.holds(state.current) && (level.tag & SceneLayout.CLIPS) != 0)) {
        intersectVolume(body, level, state, SceneLayout.NONE, SceneLayout.LEAVING);
      }
    }
    noteLimit();
  }

  private void noteLimit() {
    far = -INF;
    for (int i = 0; i < count; i++) {
      far = states[i].phase == Phase.SEEKING && states[i].t > far ? states[i].t : far;
    }
  }

  /** Offers a ray its crossing of this volume's surface, which leads into {@code volume}. */
  private void intersectVolume(
      Body body, TraversalLevel level, RayState state, int volume, int tag) {
    setRay(body, level, state);
    double limit = state.t + TOLERANCE.touch(size + Math.abs(state.t));
    boolean leaving = (tag & SceneLayout.LEAVING) != 0;
    double t = leaving ? intersector.exit(state.from, limit) : intersector.enter(state.from, limit);
    if (state.prefers(t, volume)) {
      Vec3 normal = intersector.normal();
      state.t = t;
      state.found = volume;
      state.foundTag = tag;
      state.size = size;
      state.normal = normal.maxAbs() == 0 ? state.line.direction() : level.toWorld(normal);
    }
  }
}
