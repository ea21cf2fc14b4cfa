package kerf.inspect;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.csg.Region;
import kerf.csg.surface.Mesh;
import kerf.csg.trace.Term.Slab;
import kerf.io.Text;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;

/** Solids and half-spaces in words. Lengths are mm and angles radians. */
public final class ShapeText {
  private static final int DIGITS = 7;
  private static final int LONGEST_LIST = 6;

  private ShapeText() {}

  /** The name, the kind and a primitive's dimensions. */
  public static String of(NamedSolid solid) {
    Solid shape = solid.shape();
    List<String> words = new ArrayList<>(List.of(Text.name(solid.name()) + ":", shape.kind()));
    if (shape.operands().isEmpty()) {
      shape.parameters().forEach((name, value) -> words.add(name + "=" + value(value)));
    }
    return String.join(" ", words);
  }

  /** Such as {@code x < 5}. */
  public static String of(Region.Plane plane) {
    boolean rises = plane.rises();
    Region.Plane rising = rises ? plane : plane.not();
    return height(rising.normal()) + (rises ? " < " : " > ") + value(rising.offset());
  }

  static String of(Slab slab) {
    String height = height(slab.normal());
    if (slab.hi() == Double.POSITIVE_INFINITY) {
      return height + " > " + value(slab.lo());
    }
    String low = slab.lo() == Double.NEGATIVE_INFINITY ? "" : value(slab.lo()) + " < ";
    return low + height + " < " + value(slab.hi());
  }

  private static String height(Vec3 normal) {
    int axis = normal.longestAxis();
    return normal.get(axis) == 1 ? "xyz".substring(axis, axis + 1) : "(" + value(normal) + ").p";
  }

  /** Such as {@code inside ball(radius=100)}. */
  public static String of(Region.Curved curved, boolean outside) {
    Object surface = curved.surface();
    String kind =
        surface instanceof Mesh ? "" : surface.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return (outside ? "outside " : "inside ")
        + kind
        + value(surface)
        + pose(curved.localFromOuter().inverse());
  }

  /** Where a transform puts things, after a space; empty for the identity. */
  public static String pose(Transform outerFromLocal) {
    Vec3 origin = outerFromLocal.origin();
    String place = origin.maxAbs() == 0 ? "" : " at " + value(origin);
    if (outerFromLocal.isTranslation()) {
      return place;
    }
    String how =
        !outerFromLocal.isRigid()
            ? "scaled"
            : outerFromLocal.determinant() < 0 ? "mirrored" : "turned";
    return "%s %s (x to %s, z to %s)"
        .formatted(
            place, how, Text.rounded(outerFromLocal.x(), 4), Text.rounded(outerFromLocal.z(), 4));
  }

  private static String value(Object value) {
    if (value instanceof Double number) {
      return Text.rounded(number, DIGITS);
    }
    if (value instanceof Vec3 v) {
      return Text.rounded(v, DIGITS);
    }
    if (value instanceof Mesh mesh) {
      return "mesh(" + Text.count(mesh.triangleCount(), "triangle") + ")";
    }
    if (value instanceof List<?> items) {
      List<String> first = items.stream().limit(LONGEST_LIST).map(ShapeText::value).toList();
      int more = items.size() - first.size();
      return "[" + String.join(" ", first) + (more > 0 ? " and " + more + " more]" : "]");
    }
    return value instanceof Record ? components(value) : value.toString();
  }

  private static String components(Object record) {
    List<String> parts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        parts.add(component.getName() + "=" + value(component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return "(" + String.join(" ", parts) + ")";
  }
}
