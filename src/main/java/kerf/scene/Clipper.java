package kerf.scene;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.surface.Mesh;
import kerf.csg.trace.Body;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.scene.ContainmentClassifier.Containment;
import org.jspecify.annotations.Nullable;

/**
 * Cuts off what sticks out of one hidden volume, by intersecting each such solid with that
 * volume's. The volume can then dissolve. Were it kept, every ray would stop at its surface and
 * start again.
 */
final class Clipper {
  /** The most half-spaces of the mother that one solid takes on. */
  private static final int MAX_SURFACES = 64;

  /** Of one mother: the most solids that are cut, and the most instances that are copied. */
  private static final int MAX_CUTS = 1024;

  private static final int MAX_COPIES = 16_384;

  private final ContainmentClassifier classifier;
  private final Body mother;
  private int cuts;
  private int copies;

  private Clipper(ContainmentClassifier classifier, Body mother) {
    this.classifier = classifier;
    this.mother = mother;
  }

  /** The instances, with none left sticking out; null if keeping the mother costs less. */
  static @Nullable List<Instance> clip(
      List<Instance> instances,
      List<Containment> sitting,
      Body mother,
      ContainmentClassifier classifier) {
    if (ContainmentClassifier.isVast(mother)) {
      return null;
    }
    Clipper clipper = new Clipper(classifier, mother);
    List<Instance> clipped = new ArrayList<>(instances.size());
    for (int i = 0; i < instances.size(); i++) {
      if (sitting.get(i) != Containment.STICKS_OUT) {
        clipped.add(instances.get(i));
      } else if (!clipper.add(instances.get(i), Transform.IDENTITY, clipped)) {
        return null;
      }
    }
    return clipped;
  }

  /** Adds what is left of an instance, if anything. Says whether that was within the limits. */
  private boolean add(Instance instance, Transform motherFromOuter, List<Instance> out) {
    Transform motherFromLocal = motherFromOuter.times(instance.outerFromLocal());
    Prototype whole = instance.prototype();
    Body body = whole.body();
    Prototype left =
        body == null ? group(whole, motherFromLocal) : cut(whole, body, motherFromLocal);
    if (left != null && !left.bounds().isEmpty()) {
      out.add(
          new Instance(
              left, instance.outerFromLocal(), instance.identityOffset(), instance.beyond()));
    }
    return left != null;
  }

  private @Nullable Prototype group(Prototype group, Transform motherFromLocal) {
    copies += group.instances().size();
    if (copies > MAX_COPIES) {
      return null;
    }
    List<Instance> left = new ArrayList<>(group.instances().size());
    for (Instance inner : group.instances()) {
      if (classifier.classify(inner.moved(motherFromLocal, 0), mother) != Containment.STICKS_OUT) {
        left.add(inner);
      } else if (!add(inner, motherFromLocal, left)) {
        return null;
      }
    }
    return Prototype.group(left);
  }

  private @Nullable Prototype cut(Prototype volume, Body body, Transform motherFromLocal) {
    Parallelepiped around =
        Parallelepiped.of(body.bounds().grown(Tolerance.CLEARANCE)).transformed(motherFromLocal);
    Region near = Pruning.prune(mother.region(), around);
    copies += volume.instances().size();
    if (++cuts > MAX_CUTS || copies > MAX_COPIES || near.size() > MAX_SURFACES || hasMesh(near)) {
      return null;
    }
    Body left = Body.of(body.region().and(near.transformed(motherFromLocal.inverse())));
    return volume.cutTo(left.within(left.bounds().intersection(body.bounds())));
  }

  /** A mesh would be copied into the frame of each solid. */
  private static boolean hasMesh(Region region) {
    if (region instanceof Region.Group group) {
      return group.parts().stream().anyMatch(Clipper::hasMesh);
    }
    return region instanceof Region.Complement complement
        ? hasMesh(complement.inner())
        : region instanceof Region.Curved curved && curved.surface() instanceof Mesh;
  }
}
