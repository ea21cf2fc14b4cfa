package kerf.scene;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.surface.Mesh;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.scene.ContainmentClassifier.Containment;
import kerf.solid.Tessellated;

/**
 * Reduces a model to the volumes whose surfaces can matter.
 *
 * <p>Those are the shown ones, and hidden ones directly inside shown ones. Any other hidden volume
 * dissolves and leaves only its contents. It stays only where more of those stick out than the
 * {@link Clipper} will cut off.
 */
final class SceneBuilder {
  /** Contents with no more instances than this are copied to each placement, not shared. */
  private static final int FEW = 4;

  /** The most pairs of siblings that are compared in one volume. */
  private static final long MAX_PAIRS = 1_000_000;

  private final Model model;
  private final int[] placementCounts;
  private final ContainmentClassifier classifier;

  SceneBuilder(Model model) {
    this.model = model;
    buildMeshTrees(model);
    classifier = ContainmentClassifier.of(model);
    placementCounts = new int[model.volumes().size()];
    for (Volume volume : model.volumes()) {
      for (Daughter daughter : volume.daughters()) {
        placementCounts[model.indexOf(daughter.volume())]++;
      }
    }
  }

  /** On all cores, where packing would build them one by one. */
  private static void buildMeshTrees(Model model) {
    List<Mesh> meshes = new ArrayList<>();
    for (Volume volume : model.volumes()) {
      if (volume.solid().shape() instanceof Tessellated tessellated) {
        meshes.add(tessellated.mesh());
      }
    }
    meshes.parallelStream().distinct().forEach(Mesh::bvh);
  }

  /** The hidden space around the world, with all that is in it. */
  Prototype build(Subtree world) {
    List<Instance> instances = new ArrayList<>();
    place(world, Transform.IDENTITY, 0, false, instances);
    return Prototype.group(instances);
  }

  private void place(
      Subtree subtree, Transform where, int offset, boolean inShown, List<Instance> out) {
    Prototype prototype = inShown || subtree.shown ? volume(subtree) : dissolve(subtree);
    if (prototype.bounds().isEmpty()) {
      return;
    }
    int count = prototype.instances().size();
    boolean single = placementCounts[model.indexOf(subtree.volume)] <= 1;
    if (prototype.body() == null
        && (count == 1 || (Instance.isAxisAligned(where) && (single || count <= FEW)))) {
      for (Instance instance : prototype.instances()) {
        out.add(instance.moved(where, offset));
      }
    } else {
      out.add(new Instance(prototype, where, offset, SceneLayout.NONE));
    }
  }

  /**
   * The instances in a volume, and how each sits in it.
   *
   * @param doubted how a dissolved daughter must sit for its contents to be looked at themselves
   */
  private List<Instance> contents(Subtree subtree, Containment doubted, List<Containment> sitting) {
    List<Instance> instances = new ArrayList<>();
    int mother = model.indexOf(subtree.volume);
    Body solid = subtree.volume.solid().body();
    boolean settled = false;
    for (int index = 0; index < subtree.daughters.length; index++) {
      Daughter daughter = subtree.volume.daughters().get(index);
      place(
          subtree.daughters[index],
          daughter.motherFromLocal(),
          (int) daughter.identityOffset(),
          subtree.shown,
          instances);
      Containment own = classifier.classify(mother, daughter);
      for (int i = sitting.size(); i < instances.size(); i++) {
        boolean itself =
            instances.get(i).identityOffset() == daughter.identityOffset()
                && instances.get(i).prototype().body() != null;
        sitting.add(
            itself || settled || own.compareTo(doubted) < 0
                ? own
                : classifier.classify(instances.get(i), solid));
        settled |= sitting.get(i) == Containment.STICKS_OUT && ContainmentClassifier.isVast(solid);
      }
    }
    return instances;
  }

  private Prototype dissolve(Subtree subtree) {
    Prototype prototype = subtree.dissolved;
    if (prototype == null) {
      List<Containment> sitting = new ArrayList<>();
      List<Instance> instances = contents(subtree, Containment.STICKS_OUT, sitting);
      List<Instance> clipped =
          sitting.contains(Containment.STICKS_OUT)
              ? Clipper.clip(instances, sitting, subtree.volume.solid().body(), classifier)
              : instances;
      prototype =
          clipped == null ? volume(subtree) : Prototype.group(OrientedGrouping.group(clipped));
      subtree.dissolved = prototype;
    }
    return prototype;
  }

  private Prototype volume(Subtree subtree) {
    Prototype prototype = subtree.whole;
    if (prototype == null) {
      prototype = newVolume(subtree);
      subtree.whole = prototype;
    }
    return prototype;
  }

  private Prototype newVolume(Subtree subtree) {
    Volume volume = subtree.volume;
    boolean shown = subtree.shown;
    List<Containment> sitting = new ArrayList<>();
    List<Instance> instances = contents(subtree, Containment.MAY_TOUCH, sitting);
    List<Integer> clearHoles = new ArrayList<>();
    int tag = model.indexOf(volume) << SceneLayout.TAG_BITS | (shown ? SceneLayout.SHOWN : 0);
    for (int i = 0; i < instances.size(); i++) {
      Prototype inner = instances.get(i).prototype();
      Containment containment = sitting.get(i);
      if (containment != Containment.CLEAR) {
        tag |= flushFlags(inner) | (containment == Containment.STICKS_OUT ? SceneLayout.CLIPS : 0);
      } else if (shown && !inner.has(SceneLayout.SHOWN)) {
        clearHoles.add(i);
      }
    }
    if (!clearHoles.isEmpty()) {
      noteNeighbours(instances, clearHoles);
    }

    return Prototype.volume(
        volume.solid(), OrientedGrouping.group(instances), tag, (int) volume.expandedCount());
  }

  private static int flushFlags(Prototype touching) {
    return SceneLayout.FLUSH_DAUGHTER | (touching.isPorous() ? SceneLayout.FLUSH_HOLE : 0);
  }

  /** Tells each of these holes what kinds of sibling a ray may pass straight into. */
  private static void noteNeighbours(List<Instance> instances, List<Integer> holes) {
    boolean affordable = (long) instances.size() * holes.size() <= MAX_PAIRS;
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; affordable && i < instances.size(); i++) {
      boxes.add(instances.get(i).bounds().grown(Tolerance.CLEARANCE));
    }
    for (int hole : holes) {
      int beyond = affordable ? 0 : SceneLayout.FLUSH_DAUGHTER | SceneLayout.FLUSH_HOLE;
      for (int i = 0; i < boxes.size(); i++) {
        if (i != hole && boxes.get(i).meets(boxes.get(hole))) {
          beyond |= flushFlags(instances.get(i).prototype());
        }
      }
      instances.set(hole, instances.get(hole).withBeyond(beyond));
    }
  }
}
