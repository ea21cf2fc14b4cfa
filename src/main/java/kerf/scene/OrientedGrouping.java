package kerf.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import kerf.math.Box;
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
    for (List<Integer> alike :
        sets(
            instances.size(),
            i -> instances.get(i).prototype().bounds(),
            i -> instances.get(i).outerFromLocal())) {
      result.add(
          alike.size() == 1
              ? instances.get(alike.get(0))
              : framed(alike.stream().map(instances::get).toList()));
    }
    return result;
  }

  /** Sorts some placed boxes into groups, and sets of one. */
  static List<List<Integer>> sets(
      int count, IntFunction<Box> boxes, IntFunction<Transform> outerFromLocal) {
    List<List<Integer>> sets = new ArrayList<>();
    Map<Long, List<Integer>> byTurn = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      if (boxes.apply(i).transformed(outerFromLocal.apply(i)).area()
          > WASTE * boxes.apply(i).area()) {
        byTurn.computeIfAbsent(key(outerFromLocal.apply(i)), key -> new ArrayList<>()).add(i);
      } else {
        sets.add(List.of(i));
      }
    }
    for (List<Integer> alike : byTurn.values()) {
      if (alike.size() < FEWEST) {
        alike.forEach(one -> sets.add(List.of(one)));
      } else {
        sets.add(alike);
      }
    }
    return sets;
  }

  /** The frame of a group that has this member. */
  static Transform frame(Transform outerFromLocal) {
    return new Transform(outerFromLocal.x(), outerFromLocal.y(), outerFromLocal.z(), Vec3.ZERO);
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
    Transform outerFromFrame = frame(alike.get(0).outerFromLocal());
    Transform frameFromOuter = outerFromFrame.inverse();
    List<Instance> turned = new ArrayList<>(alike.size());
    for (Instance instance : alike) {
      turned.add(instance.moved(frameFromOuter, 0));
    }
    return new Instance(Prototype.group(turned), outerFromFrame, 0, SceneLayout.NONE);
  }
}
