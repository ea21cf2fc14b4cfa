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
  private final @Nullable Body body;
  private final List<Instance> instances;
  private final int tag;
  private final int span;
  private final Box bounds;

  private Prototype(
      @Nullable NamedSolid solid,
      @Nullable Body body,
      List<Instance> instances,
      int tag,
      int span,
      Box bounds) {
    this.solid = solid;
    this.body = body;
    this.instances = instances;
    this.tag = tag;
    this.span = span;
    this.bounds = bounds;
  }

  /**
   * A volume.
   *
   * @param tag see {@link SceneLayout#PROTO_TAG}
   * @param span how many identities it and its descendants take
   */
  static Prototype volume(NamedSolid solid, List<Instance> instances, int tag, int span) {
    return new Prototype(solid, solid.body(), instances, tag, span, solid.body().bounds());
  }

  static Prototype group(List<Instance> instances) {
    Box bounds = Box.EMPTY;
    for (Instance instance : instances) {
      bounds = bounds.union(instance.bounds());
    }
    return new Prototype(null, null, instances, 0, 0, bounds);
  }

  /** This volume, reduced to a part of its body. Any of its contents may reach the new faces. */
  Prototype cutTo(Body part) {
    List<Instance> inside =
        instances.stream().map(one -> one.withBeyond(SceneLayout.NONE)).toList();
    int flags = SceneLayout.CLIPS | SceneLayout.FLUSH_DAUGHTER | SceneLayout.FLUSH_HOLE;
    return new Prototype(
        solid, part, inside, inside.isEmpty() ? tag : tag | flags, span, part.bounds());
  }

  @Nullable Body body() {
    return body;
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
