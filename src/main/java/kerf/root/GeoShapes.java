package kerf.root;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kerf.base.BadInputException;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.root.file.RootObject;
import kerf.solid.BooleanSolid;
import kerf.solid.Composite;
import kerf.solid.Composite.Operation;
import kerf.solid.Cuboid;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Scaled;
import kerf.solid.Solid;

/** TGeo's shapes as solids, each made once. Composites are built without recursion. */
final class GeoShapes {
  /** Where a solid with no end is cut off, in mm. */
  private static final double FAR = 1e7;

  private final double unit;
  private final GeoMatrices matrices;
  private final RootWarnings warnings;
  private final Map<Integer, NamedSolid> made = new HashMap<>();
  private final Set<NamedSolid> endless = new HashSet<>();
  private final List<NamedSolid> named = new ArrayList<>();

  GeoShapes(double unit, GeoMatrices matrices, RootWarnings warnings) {
    this.unit = unit;
    this.matrices = matrices;
    this.warnings = warnings;
  }

  /** Every solid made so far that has bounds. */
  List<NamedSolid> solids() {
    return named;
  }

  Dimensions dimensions(RootObject shape) {
    return new Dimensions(shape, unit, Map.of());
  }

  /** The solid of a volume, whose name it takes if it has none. */
  NamedSolid of(Dimensions dimensions, String volume) {
    RootObject shape = dimensions.shape();
    if (!dimensions.inherited().isEmpty()) {
      return add(name(shape, volume), GeoPrimitive.of(dimensions, name(shape, volume), warnings));
    }
    NamedSolid solid = build(shape, volume);
    if (endless.contains(solid)) {
      warnings.add(shape, solid.name(), "has no end", "it is cut off 10 km from its origin");
      Operand bounds = Operand.of(new NamedSolid("bounds", new Cuboid(FAR, FAR, FAR)));
      return add(solid.name(), new BooleanSolid(Operation.INTERSECTION, bounds, Operand.of(solid)));
    }
    return solid;
  }

  private NamedSolid build(RootObject whole, String volume) {
    Deque<RootObject> waiting = new ArrayDeque<>(List.of(whole));
    Set<Integer> begun = new HashSet<>();
    while (!waiting.isEmpty()) {
      RootObject shape = waiting.getFirst();
      if (made.containsKey(shape.identity())) {
        waiting.pop();
        continue;
      }
      List<RootObject> parts = parts(shape);
      List<RootObject> needed =
          parts.stream().filter(part -> !made.containsKey(part.identity())).toList();
      if (needed.isEmpty()) {
        List<NamedSolid> operands = parts.stream().map(this::made).toList();
        String name = name(shape, volume);
        made.put(
            shape.identity(),
            add(
                name,
                parts.isEmpty()
                    ? GeoPrimitive.of(dimensions(shape), name, warnings)
                    : combine(shape, operands)));
      } else if (begun.add(shape.identity())) {
        needed.forEach(waiting::push);
      } else {
        throw shape.fault("the " + shape + " is made of itself");
      }
    }
    return made(whole);
  }

  private NamedSolid made(RootObject shape) {
    return Objects.requireNonNull(made.get(shape.identity()));
  }

  private static String name(RootObject shape, String volume) {
    return shape.name().isEmpty() ? volume : shape.name();
  }

  private static List<RootObject> parts(RootObject shape) {
    if (shape.isA("TGeoCompositeShape")) {
      RootObject node = shape.object("fNode", "TGeoBoolNode");
      return List.of(node.object("fLeft", "TGeoShape"), node.object("fRight", "TGeoShape"));
    }
    return shape.isA("TGeoScaledShape") ? List.of(shape.object("fShape", "TGeoShape")) : List.of();
  }

  private Solid combine(RootObject shape, List<NamedSolid> parts) {
    if (parts.size() == 1) {
      Transform scale = matrices.outerFromLocal(shape.object("fScale", "TGeoScale"));
      return new Scaled(parts.get(0), new Vec3(scale.x().x(), scale.y().y(), scale.z().z()));
    }
    RootObject node = shape.object("fNode", "TGeoBoolNode");
    Operation operation =
        node.isA("TGeoUnion")
            ? Operation.UNION
            : node.isA("TGeoSubtraction") ? Operation.SUBTRACTION : Operation.INTERSECTION;
    Operand left = new Operand(parts.get(0), matrices.outerFromLocal(node.optional("fLeftMat")));
    Operand right = new Operand(parts.get(1), matrices.outerFromLocal(node.optional("fRightMat")));
    try {
      return new BooleanSolid(operation, left, right);
    } catch (BadInputException tooLarge) {
      throw shape.fault(String.valueOf(tooLarge.getMessage()));
    }
  }

  private NamedSolid add(String name, Solid shape) {
    NamedSolid solid = new NamedSolid(name, shape);
    if (isEndless(shape)) {
      endless.add(solid);
    } else {
      named.add(solid);
    }
    return solid;
  }

  /** Whether it is a half-space, or a composite that does not bound one. */
  private boolean isEndless(Solid shape) {
    if (!(shape instanceof Composite composite)) {
      return shape.kind().equals("halfSpace");
    }
    List<Boolean> parts =
        composite.operands().stream().map(part -> endless.contains(part.solid())).toList();
    return switch (composite.operation()) {
      case UNION -> parts.contains(true);
      case SUBTRACTION -> parts.get(0);
      case INTERSECTION -> !parts.contains(false);
    };
  }
}
