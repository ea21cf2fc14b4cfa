package kerf.scene;

import static kerf.scene.SceneLayout.INSTANCE_WORDS;
import static kerf.scene.SceneLayout.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.base.Jobs;
import kerf.bvh.Bvh;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.Material;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.scene.Visibility.State;
import kerf.solid.NamedSolid;

/** A {@link WalkScene}'s volumes, instances and BVHs, written as {@link WalkLayout} says. */
public final class PackedTree {
  private static final double MM_A_CM = 10;

  /** The box of the world's node, which no rounding of a ray's origin can miss. */
  private static final Box EVERYWHERE = Box.centred(1e30, 1e30, 1e30);

  /**
   * A volume as it was written.
   *
   * @param levels how many volumes deep a walk goes from it
   * @param weightless whether nothing in it adds to the sums
   */
  private record Written(int link, int levels, boolean weightless) {}

  /** A daughter's part and flags. */
  private record Label(int part, int flags) {}

  private final WalkScene scene;
  private final PackedScene.SolidLinker solids;
  private final WordBuffer words = new WordBuffer();
  private final Map<State, Written> known = new HashMap<>();
  private final int outside;
  private final int levels;
  private int stack;

  public PackedTree(WalkScene scene, PackedScene.SolidLinker solids) {
    this.scene = scene;
    this.solids = solids;
    List<Volume> volumes = scene.model().volumes();
    Jobs.share(volumes.size(), 256, i -> volumes.get(i).solid().body());
    words.reserve(1);
    Volume world = scene.model().world();
    Written written = write(scene.visibility().root());
    int flags =
        scene.labels().stopsAt(world) | (scene.endsWithWorld() ? WalkLayout.STOP_ON_EXIT : 0);
    int instance = words.reserve(INSTANCE_WORDS);
    // The space around the world has the identity -1.
    writeInstance(
        instance,
        Transform.IDENTITY,
        written,
        1,
        new Label(scene.labels().partOf(null, world), flags));
    int bvh = BvhPacker.write(Bvh.over(List.of(EVERYWHERE)), words, place -> instance);
    outside = words.reserve(WalkLayout.VOLUME_WORDS);
    words.setInteger(outside + WalkLayout.VOLUME_BVH, bvh);
    words.setInteger(outside + WalkLayout.VOLUME_PART, NONE);
    levels = written.levels() + 1;
  }

  public WordBuffer words() {
    return words;
  }

  /** Links to a volume that weighs nothing, and whose one daughter is the world. */
  public int outside() {
    return outside;
  }

  /** The most volumes that a walk is inside at once. */
  public int levels() {
    return levels;
  }

  /** The most nodes that a traversal has waiting at once. */
  public int stack() {
    return stack;
  }

  private Written write(State state) {
    Written written = known.get(state);
    if (written != null) {
      return written;
    }
    Volume volume = state.volume();
    boolean weighs = scene.weighsHidden() || scene.visibility().shows(state);
    List<Daughter> kept = new ArrayList<>();
    List<Written> inner = new ArrayList<>();
    int deepest = 0;
    for (Daughter daughter :
        scene.visibility().opens(state) ? volume.daughters() : List.<Daughter>of()) {
      Written one = write(scene.visibility().child(state, daughter));
      if (!daughter.volume().solid().body().bounds().isEmpty() && (weighs || !one.weightless())) {
        kept.add(daughter);
        inner.add(one);
        deepest = Math.max(deepest, one.levels());
      }
    }
    int bvh = kept.isEmpty() ? NONE : writeDaughters(volume, kept, inner);
    written = new Written(writeVolume(volume, bvh, weighs), deepest + 1, !weighs && kept.isEmpty());
    known.put(state, written);
    return written;
  }

  private int writeVolume(Volume volume, int bvh, boolean weighs) {
    Body body = volume.solid().body();
    Box box = body.bounds().isEmpty() ? Box.centred(0, 0, 0) : body.bounds();
    int term = solids.link(body, words);
    int at = words.reserve(WalkLayout.VOLUME_WORDS);
    words.setBox(at, box);
    words.setVector(at + WalkLayout.VOLUME_CENTRE, box.centre());
    words.setReal(at + WalkLayout.VOLUME_SIZE, box.reach());
    words.setInteger(at + WalkLayout.VOLUME_TERM, term);
    words.setInteger(at + WalkLayout.VOLUME_BVH, bvh);
    words.setInteger(at + WalkLayout.VOLUME_PART, scene.labels().ownPartOf(volume));
    if (weighs) {
      Material material = volume.material();
      words.setVector(
          at + WalkLayout.VOLUME_RATES,
          new Vec3(
              rate(1 / material.radiationLength()),
              rate(1 / material.interactionLength()),
              rate(material.density() / MM_A_CM)));
    }
    return at;
  }

  /** Sums of a rate that is next to nothing would be subnormal floats, which are slow. */
  private static double rate(double perMillimetre) {
    return perMillimetre < 1e-32 ? 0 : perMillimetre;
  }

  private int writeDaughters(Volume mother, List<Daughter> daughters, List<Written> inner) {
    List<Label> labels = new ArrayList<>();
    label(mother, new Label(NONE, 0), labels);
    int first = words.reserve(Math.multiplyExact(daughters.size(), INSTANCE_WORDS));
    for (int i = 0; i < daughters.size(); i++) {
      Daughter daughter = daughters.get(i);
      Label label = labels.get(daughter.index());
      writeInstance(
          first + i * INSTANCE_WORDS,
          daughter.motherFromLocal(),
          inner.get(i),
          daughter.identityOffset(),
          new Label(label.part(), label.flags() | (daughter.many() ? WalkLayout.MANY : 0)));
    }
    double padding =
        2 * Tolerance.PADDING * Tolerance.SINGLE.touch(mother.solid().body().bounds().reach());
    List<Integer> links = new ArrayList<>();
    List<Box> boxes = new ArrayList<>();
    int deepestGroup = 0;
    for (List<Integer> alike :
        OrientedGrouping.sets(
            daughters.size(),
            i -> daughters.get(i).volume().solid().body().bounds(),
            i -> daughters.get(i).motherFromLocal())) {
      if (alike.size() == 1) {
        links.add(first + alike.get(0) * INSTANCE_WORDS);
        boxes.add(box(daughters.get(alike.get(0)), Transform.IDENTITY, padding));
        continue;
      }
      Transform frameFromMother =
          OrientedGrouping.frame(daughters.get(alike.get(0)).motherFromLocal()).inverse();
      Bvh bvh =
          Bvh.over(
              alike.stream().map(i -> box(daughters.get(i), frameFromMother, padding)).toList());
      deepestGroup = Math.max(deepestGroup, bvh.depth());
      int root =
          BvhPacker.write(bvh, words, place -> first + alike.get(bvh.item(place)) * INSTANCE_WORDS);
      int group = words.reserve(INSTANCE_WORDS);
      words.setTransform(group, frameFromMother);
      words.setInteger(group + SceneLayout.INSTANCE_PROTOTYPE, root);
      words.setInteger(group + WalkLayout.WALK_FLAGS, WalkLayout.GROUP);
      links.add(group);
      boxes.add(
          alike.stream()
              .map(i -> box(daughters.get(i), Transform.IDENTITY, padding))
              .reduce(Box.EMPTY, Box::union));
    }
    Bvh bvh = Bvh.over(boxes);
    stack = Math.max(stack, bvh.depth() + deepestGroup);
    return BvhPacker.write(bvh, words, place -> links.get(bvh.item(place)));
  }

  private static Box box(Daughter daughter, Transform frameFromMother, double padding) {
    NamedSolid solid = daughter.volume().solid();
    Transform frameFromLocal = frameFromMother.times(daughter.motherFromLocal());
    Box box = solid.body().bounds().transformed(frameFromLocal).grown(padding);
    return solid
        .shape()
        .orientedBox()
        .map(tight -> box.intersection(tight.bounds(frameFromLocal).grown(padding)))
        .orElse(box);
  }

  /** Adds a label for each daughter. An assembly hands its own on. */
  private void label(Node parent, Label outer, List<Label> out) {
    for (Placement placement : parent.placements()) {
      Node node = placement.node();
      int part = scene.labels().partOf(parent, node);
      Label label =
          new Label(
              part == NONE ? outer.part() : part, outer.flags() | scene.labels().stopsAt(node));
      if (node instanceof Volume) {
        out.add(label);
      } else if (node.expandedCount() > 0) {
        label(node, label, out);
      }
    }
  }

  private void writeInstance(
      int at, Transform motherFromLocal, Written volume, long identityOffset, Label label) {
    words.setTransform(at, motherFromLocal.inverse());
    words.setInteger(at + SceneLayout.INSTANCE_PROTOTYPE, volume.link());
    words.setInteger(at + SceneLayout.INSTANCE_IDENTITY_OFFSET, identityOffset);
    words.setInteger(at + WalkLayout.WALK_PART, label.part());
    words.setInteger(
        at + WalkLayout.WALK_FLAGS, label.flags() | (volume.levels() == 1 ? WalkLayout.LEAF : 0));
  }
}
