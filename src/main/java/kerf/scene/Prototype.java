package kerf.scene;

import java.util.List;
import java.util.Optional;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.OrientedBox;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Instance} places, shared by all its placements. With a body it is a volume that a
 * ray can be in. Without one it is only a group: the contents of a hidden envelope, or instances
 * that share a rotation. Compared by identity.
 */
final class Prototype {
  private final @Nullable NamedSolid solid;
  private final List<Instance> instances;
  private final int tag;
  private final int span;

  private final Box bounds;

  private Prototype(
      @Nullable NamedSolid solid, List<Instance> instances, int tag, int span, Box box) {
    this.solid = solid;
    this.instances = instances;
    this.tag = tag;
    this.span = span;

    this.bounds = box;
  }

  /**
   * A volume.
   *
   * @param tag see {@link SceneLayout#PROTO_TAG}
   * @param span how many identities it and its descendants take
   */
  static Prototype volume(NamedSolid solid, List<Instance> instances, int tag, int span) {
    return new Prototype(solid, instances, tag, span, solid.body().bounds());
  }

  static Prototype group(List<Instance> instances) {
    Box bounds = Box.EMPTY;
    for (Instance instance : instances) {
      bounds = bounds.union(instance.bounds());
    }
    return new Prototype(null, instances, 0, 0, bounds);
  }

  @Nullable Body body() {
    return solid == null ? null : solid.body();
  }

  Optional<OrientedBox> orientedBox() {
    return solid == null ? Optional.empty() : solid.shape().orientedBox();
  }

  List<Instance> instances() {
    return instances;
  }

  int tag() {
    return tag;
  }

  boolean has(int flags) {
    return (tag & flags) != 0;
  }

  /** Whether a ray that crosses this volume's surface inwards may find itself in a hidden one. */
  boolean isPorous() {
    return !has(SceneLayout.SHOWN) || has(SceneLayout.FLUSH_HOLE);
  }

  int span() {
    return span;
  }

  Box bounds() {
    return bounds;
  }
}
