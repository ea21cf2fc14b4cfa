package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kerf.base.BadInputException;
import kerf.gdml.Warnings.Kind;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.BooleanSolid;
import kerf.solid.Composite.Operation;
import kerf.solid.MultiUnion;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Reflected;
import kerf.solid.Scaled;
import kerf.solid.Solid;

/** One file's solids: the primitives, the meshes, and those made of others. */
final class Solids {
  private final SymbolTable<NamedSolid> table;

  Solids(SymbolTable<NamedSolid> table) {
    this.table = table;
  }

  NamedSolid find(String name, Element at) {
    return table.get(name, at);
  }

  /** Takes an element if it is a solid. */
  boolean read(Element e, Scope scope) {
    switch (e.tag()) {
      case "union" -> define(e, scope, () -> combine(Operation.UNION, e, scope));
      case "subtraction" -> define(e, scope, () -> combine(Operation.SUBTRACTION, e, scope));
      case "intersection" -> define(e, scope, () -> combine(Operation.INTERSECTION, e, scope));
      case "multiUnion" -> define(e, scope, () -> multiUnion(e, scope));
      case "scaledSolid" -> define(e, scope, () -> scaled(e, scope));
      case "reflectedSolid" -> define(e, scope, () -> reflected(e, scope));
      case "tessellated" -> define(e, scope, new Facets(e, scope));
      default -> {
        if (!Primitives.isPrimitive(e.tag())) {
          return false;
        }
        define(e, scope, () -> primitive(e, scope));
      }
    }
    return true;
  }

  /** Reads a tessellated solid one facet at a time, since it may have millions. */
  void stream(Element tessellated, XmlFile xml, Scope scope) {
    Facets facets = new Facets(tessellated, scope);
    for (Element facet = xml.next(); facet != null; facet = xml.next()) {
      facets.offer(xml.complete(facet));
    }
    define(tessellated, scope, facets);
  }

  /** Defines a solid of an unknown kind, which is an error wherever it is used. */
  void refuse(Element e, Scope scope) {
    define(
        e,
        scope,
        () -> {
          throw new DefinitionException(e, e + " is not a kind of solid that Kerf knows");
        });
  }

  private void define(Element e, Scope scope, Supplier<Solid> shape) {
    String name = scope.name(e, "name");
    table.add(name, e, () -> new NamedSolid(name, checked(e, scope, shape)));
  }

  /** Makes a shape, and lays its refusal or its warnings at the element's door. */
  static Solid checked(Element e, Scope scope, Supplier<Solid> shape) {
    Solid solid;
    try {
      solid = shape.get();
    } catch (DefinitionException | ReadAbortedException known) {
      throw known;
    } catch (BadInputException invalid) {
      throw new DefinitionException(e, e + ": " + invalid.getMessage());
    }
    for (String warning : solid.warnings()) {
      scope.warnings().add(Kind.SHAPE, e, e + ": " + warning, "");
    }
    return solid;
  }

  private static Solid primitive(Element e, Scope scope) {
    Dimensions dimensions = new Dimensions(e, scope);
    Solid shape = Primitives.read(e.tag(), dimensions);
    dimensions.warnOfUnused();
    return shape;
  }

  private NamedSolid part(Element parent, String tag, Scope scope) {
    Element reference = scope.requireChild(parent, tag);
    return find(scope.ref(reference), reference);
  }

  private Solid combine(Operation operation, Element e, Scope scope) {
    PlacementTransform first = new PlacementTransform(e);
    PlacementTransform second = new PlacementTransform(e);
    for (Element child : e.children()) {
      String tag = child.tag();
      boolean known =
          tag.startsWith("first")
              ? tag.equals("first") || first.read(tag.substring("first".length()), child, scope)
              : tag.equals("second") || second.read(tag, child, scope);
      if (!known) {
        scope.skipUnknown(child, e);
      }
    }
    return new BooleanSolid(
        operation,
        new Operand(part(e, "first", scope), first.solidFromPart()),
        new Operand(part(e, "second", scope), second.solidFromPart()));
  }

  private Solid multiUnion(Element e, Scope scope) {
    List<Operand> operands = new ArrayList<>();
    Element loop = e.child("loop");
    if (loop != null) {
      scope.warnings().refused(Kind.LOOP, loop, "a loop lies in " + e);
    }
    scope.unrollChildren(
        e,
        (node, inner) -> {
          if (node.tag().equals("multiUnionNode")) {
            operands.add(operand(node, inner));
          } else {
            inner.skipUnknown(node, e);
          }
        });
    return new MultiUnion(operands);
  }

  private Operand operand(Element node, Scope scope) {
    PlacementTransform pose = new PlacementTransform(node);
    for (Element child : node.children()) {
      if (!child.tag().equals("solid") && !pose.read(child.tag(), child, scope)) {
        scope.skipUnknown(child, node);
      }
    }
    return new Operand(part(node, "solid", scope), pose.solidFromPart());
  }

  private Solid scaled(Element e, Scope scope) {
    PlacementTransform pose = new PlacementTransform(e);
    for (Element child : e.children()) {
      if (!child.tag().equals("solidref") && !pose.readScale(child, scope)) {
        scope.skipUnknown(child, e);
      }
    }
    return new Scaled(part(e, "solidref", scope), pose.scale());
  }

  private Solid reflected(Element e, Scope scope) {
    Dimensions d = new Dimensions(e, scope);
    Vec3 scale = d.numbers("s", "xyz", 1);
    // G4ReflectedSolid carries each point by the transform, so the solid moves by its inverse.
    Transform partFromWhole =
        Transform.translation(d.numbers("d", "xyz", 0).times(d.lunit()))
            .times(Scope.rotation(d.numbers("r", "xyz", 0).times(d.aunit())))
            .times(Transform.scale(scale.x(), scale.y(), scale.z()));
    if (partFromWhole.determinant() == 0) {
      throw new DefinitionException(e, e + " has a scale of 0");
    }
    NamedSolid solid = find(scope.name(e, "solid"), e);
    d.warnOfUnused();
    if (!isIdentity(partFromWhole.times(partFromWhole))) {
      String fault =
          "Geant4 finds "
              + e
              + " where the inverse of its scale, turn and shift puts it, but bounds it as written";
      scope.warnings().add(Kind.REFLECTION, e, fault, "Kerf takes the inverse");
    }
    return new Reflected(new Operand(solid, partFromWhole.inverse()));
  }

  private static boolean isIdentity(Transform map) {
    double off = map.origin().maxAbs();
    for (int axis = 0; axis < 3; axis++) {
      off = Math.max(off, map.column(axis).distance(Vec3.axis(axis)));
    }
    return off < Tolerance.LENGTH;
  }
}
