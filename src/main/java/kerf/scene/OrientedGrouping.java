package kerf.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Groups instances that share a rotation under one BVH in their own frame. The axis-aligned boxes
 * around a plane of tilted wires all overlap, while in the wires' frame each is thin.
 */
final class OrientedGrouping {
  /**
   * An instance is grouped if the axis-aligned box around it has this many times the area of its
   * own.
   */
  private static final double WASTE = 2;

  private static final int FEWEST = 8;

  private OrientedGrouping() {}

  static List<Instance> group(List<Instance> instances) {
    if (instances.size() < FEWEST) {
      return instances;
    }
    List<Instance> result = new ArrayList<>();
    Map<Long, List<Instance>> byTurn = new LinkedHashMap<>();
    for (Instance instance : instances) {
      if (instance.bounds().area() > WASTE * instance.prototype().bounds().area()) {
        byTurn
            .computeIfAbsent(key(instance.outerFromLocal()), key -> new ArrayList<>())
            .add(instance);
      } else {
        result.add(instance);
      }
    }
    for (List<Instance> alike : byTurn.values()) {
      if (alike.size() < FEWEST) {
        result.addAll(alike);
      } else {
        result.add(framed(alike));
      }
    }
    return result;
  }

  /** Equal for nearly equal rotations. Two that share a key by chance only cost time. */
  private static long key(Transform turn) {
    long key = 0;
    for (int i = 0; i < 6; i++) {
      key = key * 100_003 + Math.round(1e4 * turn.column(i / 3).get(i % 3));
    }
    return key;
  }

  private static Instance framed(List<Instance> alike) {
    Transform first = alike.get(0).outerFromLocal();
    Transform outerFromFrame = new Transform(first.x(), first.y(), first.z(), Vec3.ZERO);
    Transform frameFromOuter = outerFromFrame.inverse();
    List<Instance> turned = new ArrayList<>(alike.size());
    for (Instance instance : alike) {
      turned.add(instance.moved(frameFromOuter, 0));
    }
    return new Instance(Prototype.group(turned), outerFromFrame, 0, SceneLayout.NONE);
  }
}
