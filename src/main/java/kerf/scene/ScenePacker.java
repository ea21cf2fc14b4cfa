package kerf.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import kerf.bvh.Bvh;
import kerf.csg.trace.Body;
import kerf.csg.trace.Term;
import kerf.math.Box;
import kerf.math.OrientedBox;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.scene.PackedScene.SolidLinker;
import org.jspecify.annotations.Nullable;

/**
 * Writes prototypes, instances and BVHs as {@link SceneLayout} says. It only ever appends, so a
 * scene costs just the prototypes that earlier ones lacked, and those scenes stay good.
 */
final class ScenePacker {
  /** So many words of earlier scenes are always worth keeping. */
  private static final int SPARE = 1 << 18;

  /**
   * A prototype as it was written.
   *
   * @param box padded, as is the oriented box
   * @param levels how many prototypes deep a traversal goes below it
   * @param stack how many nodes a traversal may have waiting below it
   * @param reach bounds the sum of the translations on the way to any instance below it
   */
  private record Written(
      int link,
      int bvh,
      Box box,
      @Nullable OrientedBox orientedBox,
      int levels,
      int stack,
      double reach) {}

  private final WordBuffer words = new WordBuffer();
  private final IdentityHashMap<Prototype, Written> known = new IdentityHashMap<>();
  private final SolidLinker solids;
  private int firstSize;

  ScenePacker(SolidLinker solids) {
    this.solids = solids;
    // No record may start at word 0, since a link of zero stands for no face.
    words.reserve(1);
  }

  PackedScene pack(Prototype world) {
    Written root = write(world);
    firstSize = firstSize == 0 ? words.size() : firstSize;
    return new PackedScene(words, solids, root.bvh(), root.levels(), root.stack(), root.reach());
  }

  /** Whether so much has been added since the first scene that it is time to start afresh. */
  boolean isBloated() {
    return words.size() > 2L * firstSize + SPARE;
  }

  private Written write(Prototype prototype) {
    Written written = known.get(prototype);
    if (written != null) {
      return written;
    }
    List<Written> inner = new ArrayList<>(prototype.instances().size());

    int levels = 0;
    int stack = 0;
    double reach = 0;
    for (Instance instance : prototype.instances()) {
      Written one = write(instance.prototype());
      inner.add(one);
      levels = Math.max(levels, one.levels() + 1);
      stack = Math.max(stack, one.stack());
      reach = Math.max(reach, one.reach() + instance.outerFromLocal().origin().maxAbs());
    }
    int bvhLink = SceneLayout.NONE;
    Box box = prototype.bounds();
    if (!inner.isEmpty()) {
      Bvh bvh =
          Bvh.over(
              inner.size(),
              i -> boxAround(inner.get(i), prototype.instances().get(i).outerFromLocal()));
      bvhLink = writeInstances(prototype.instances(), inner, bvh);
      stack += bvh.depth();
      box = prototype.body() == null ? bvh.box(0) : box;
    }
    double padding =
        prototype.body() == null ? 0 : Tolerance.PADDING * Tolerance.SINGLE.sliver(box.reach());
    box = box.grown(padding);
    OrientedBox orientedBox =
        prototype.orientedBox().isEmpty() ? null : prototype.orientedBox().get().grown(2 * padding);
    int link = writePrototype(prototype, box, bvhLink);
    words.setInteger(
        link + SceneLayout.PROTO_OBB,
        orientedBox == null ? SceneLayout.NONE : writeOrientedBox(orientedBox));
    written = new Written(link, bvhLink, box, orientedBox, levels, stack, reach);
    known.put(prototype, written);
    return written;
  }

  private static Box boxAround(Written prototype, Transform outerFromLocal) {
    Box aligned = prototype.box().transformed(outerFromLocal);
    OrientedBox oriented = prototype.orientedBox();
    return oriented == null ? aligned : aligned.intersection(oriented.bounds(outerFromLocal));
  }

  private int writeInstances(List<Instance> instances, List<Written> prototypes, Bvh bvh) {
    words.expect(
        (long) instances.size() * (SceneLayout.INSTANCE_WORDS + 2 * SceneLayout.NODE_WORDS));
    int first = words.reserve(Math.multiplyExact(instances.size(), SceneLayout.INSTANCE_WORDS));
    for (int place = 0; place < instances.size(); place++) {
      int at = first + place * SceneLayout.INSTANCE_WORDS;
      Instance instance = instances.get(bvh.item(place));
      words.setTransform(at, instance.outerFromLocal().inverse());
      words.setInteger(at + SceneLayout.INSTANCE_PROTOTYPE, prototypes.get(bvh.item(place)).link());
      words.setInteger(at + SceneLayout.INSTANCE_IDENTITY_OFFSET, instance.identityOffset());
      words.setInteger(at + SceneLayout.INSTANCE_BEYOND, instance.beyond());
      boolean snug =
          Instance.isAxisAligned(instance.outerFromLocal())
              && prototypes.get(bvh.item(place)).orientedBox() == null;
      words.setInteger(at + SceneLayout.INSTANCE_TILTED, snug ? 0 : 1);
    }
    return BvhPacker.write(bvh, words, place -> first + place * SceneLayout.INSTANCE_WORDS);
  }

  private int writeOrientedBox(OrientedBox orientedBox) {
    int at = words.reserve(SceneLayout.OBB_WORDS);
    words.setTransform(at, orientedBox.alignedFromLocal());
    words.setBox(at + SceneLayout.OBB_BOX, orientedBox.box());
    return at;
  }

  private static boolean isBox(Body body) {
    if (!(body.term() instanceof Term.Convex convex)
        || convex.negated()
        || !convex.quadrics().isEmpty()
        || convex.slabs().size() != 3) {
      return false;
    }
    for (int axis = 0; axis < 3; axis++) {
      Term.Slab slab = convex.slabs().get(2 - axis);
      double slack =
          Math.abs(slab.lo() - body.bounds().min().get(axis))
              + Math.abs(slab.hi() - body.bounds().max().get(axis));
      if (slab.normal().distance(Vec3.axis(axis)) != 0
          || !(slack <= Tolerance.merging(body.bounds().reach()))) {
        return false;
      }
    }
    return true;
  }

  private int writePrototype(Prototype prototype, Box box, int bvhLink) {
    Body body = prototype.body();
    int term = body == null ? SceneLayout.NONE : solids.link(body, words);
    int at = words.reserve(SceneLayout.PROTO_WORDS);
    words.setBox(at, box);
    words.setVector(at + SceneLayout.PROTO_CENTRE, prototype.bounds().centre());
    words.setReal(at + SceneLayout.PROTO_SIZE, prototype.bounds().reach());
    words.setInteger(at + SceneLayout.PROTO_TERM, term);
    words.setInteger(at + SceneLayout.PROTO_BVH, bvhLink);
    words.setInteger(at + SceneLayout.PROTO_NOT_BOX, body == null || isBox(body) ? 0 : 1);
    words.setInteger(at + SceneLayout.PROTO_SPAN, prototype.span());
    words.setInteger(at + SceneLayout.PROTO_TAG, prototype.tag());

    return at;
  }
}
