package kerf.gdml;

import java.util.List;
import java.util.function.BiConsumer;
import kerf.gdml.Units.Unit;
import kerf.gdml.Warnings.Kind;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Where an element is read: a file's defines, and one pass of each loop around it. It gives
 * attributes their meaning. Immutable, so a definition that has to wait keeps its loop's values.
 */
final class Scope implements Expression.Symbols {
  private static final String[] VECTOR_EXTRAS = {"name", "type", "lunit", "aunit"};

  private final Defines defines;
  private final Warnings warnings;
  private final ReadLimits limits;
  private final @Nullable Scope outer;
  private final String variable;
  private final int pass;

  /** The product of the counts of the loops around here. */
  private final double passes;

  Scope(Defines defines, Warnings warnings, ReadLimits limits) {
    this.defines = defines;
    this.warnings = warnings;
    this.limits = limits;
    this.outer = null;
    this.variable = "";
    this.pass = 0;
    this.passes = 1;
  }

  private Scope(Scope outer, String variable, int pass, double passes) {
    this.defines = outer.defines;
    this.warnings = outer.warnings;
    this.limits = outer.limits;
    this.outer = outer;
    this.variable = variable;
    this.pass = pass;
    this.passes = passes;
  }

  Defines defines() {
    return defines;
  }

  Warnings warnings() {
    return warnings;
  }

  ReadLimits limits() {
    return limits;
  }

  @Override
  public double value(String name, Element at) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.variable.equals(name)) {
        return scope.pass;
      }
    }
    return defines.value(name, at);
  }

  double evaluate(String text, Element at) {
    return Expression.evaluate(text, this, at);
  }

  /** A missing attribute is 0, as in Geant4. */
  double number(Element element, String attribute) {
    return number(element, attribute, 0);
  }

  double number(Element element, String attribute, double fallback) {
    String text = element.get(attribute);
    return text == null ? fallback : evaluate(text, element);
  }

  int integer(Element element, String attribute) {
    String text = element.get(attribute);
    return text == null ? 0 : whole(evaluate(text, element), text, element);
  }

  private int whole(double value, String text, Element at) {
    int nearest = Expression.whole(value, text, at);
    if (nearest != value) {
      String fault =
          DefinitionException.quote(text)
              + " gives "
              + value
              + ", where Geant4 needs a whole number";
      warnings.add(Kind.SPELLING, at, fault, "taking " + nearest);
    }
    return nearest;
  }

  /** The child with this tag. Of several the last holds, with a warning. */
  @Nullable Element child(Element parent, String tag) {
    Element found = null;
    for (Element child : parent.children()) {
      if (child.tag().equals(tag)) {
        if (found != null) {
          warnOfRepeat(child, parent);
        }
        found = child;
      }
    }
    return found;
  }

  Element requireChild(Element parent, String tag) {
    Element child = child(parent, tag);
    if (child == null) {
      throw new DefinitionException(parent, parent + " has no <" + tag + ">");
    }
    return child;
  }

  void warnOfRepeat(Element child, Element parent) {
    String fault = "<" + child.tag() + "> restates what " + parent + " already has";
    warnings.add(Kind.REPEATED_TAG, child, fault, "the last holds, as in Geant4");
  }

  /** Warns of an attribute that nothing has asked for: Geant4 lets a misspelt one pass unseen. */
  void warnOfUnused(Element element, String... excused) {
    String unused = element.unasked(excused);
    if (unused != null) {
      String fault =
          "<"
              + element.tag()
              + "> has no use for the attribute "
              + DefinitionException.quote(unused);
      warnings.add(Kind.UNKNOWN_ATTRIBUTE, element, fault, "ignored, as in Geant4");
    }
  }

  /** An attribute that names something. Only within a loop are its brackets indices. */
  String name(Element element, String attribute) {
    String name = element.require(attribute);
    return outer == null ? name : Expression.expandIndices(name, this, element);
  }

  /** A placement's name. Without one it takes its volume's and a suffix, as in Geant4. */
  String name(Element placement, String volume, String suffix) {
    return placement.get("name", "").isEmpty() ? volume + suffix : name(placement, "name");
  }

  String ref(Element element) {
    return name(element, "ref");
  }

  /** The size, in mm or radians, of the unit that an attribute names; 1 if it is missing. */
  double unit(Element element, String attribute, String category) {
    Unit unit = anyUnit(element, attribute, category);
    if (!unit.category().equals(category)) {
      String fault = mismatch(element, attribute, category);
      if (unit.value() != 1) {
        throw new DefinitionException(element, fault);
      }
      warnings.add(Kind.UNIT, element, fault, "taking mm for lengths and rad for angles");
    }
    return unit.value();
  }

  /** Likewise where Geant4 does not mind a length for an angle, and just multiplies. */
  double uncheckedUnit(Element element, String category) {
    Unit unit = anyUnit(element, "unit", category);
    if (!unit.category().equals(category)) {
      String remedy = "multiplying by " + unit.value() + ", as Geant4 does";
      warnings.add(Kind.UNIT, element, mismatch(element, "unit", category), remedy);
    }
    return unit.value();
  }

  private static String mismatch(Element element, String attribute, String category) {
    String what =
        category.equals(Units.ANGLE)
            ? "an angle"
            : category.equals(Units.LENGTH) ? "a length" : "wanted";
    return "%s %s of %s is not %s"
        .formatted(attribute, DefinitionException.quote(element.require(attribute)), element, what);
  }

  /** The unit that an attribute names, of whatever category. A bare number has the one expected. */
  Unit anyUnit(Element element, String attribute, String expected) {
    String text = element.get(attribute);
    Unit unit = text == null ? new Unit(1, expected) : Units.standard(text);
    if (unit == null) {
      String name = element.require(attribute);
      unit = Units.respelled(name);
      unit = unit == null ? new Unit(computedUnit(name, element), expected) : unit;
      String remedy = "taken as " + unit.value() + (expected.equals(Units.ANGLE) ? " rad" : " mm");
      warnings.add(
          Kind.UNIT, element, "Geant4 has no unit " + DefinitionException.quote(name), remedy);
    }
    return unit;
  }

  /** Old versions of Geant4 took any expression as a unit. */
  private double computedUnit(String text, Element at) {
    double value;
    try {
      value = text.isBlank() ? 1 : evaluate(text, at);
    } catch (DefinitionException e) {
      value = 0;
    }
    if (value <= 0
        || (Units.constant(text) != null && Units.foreign(text) == null && !defines.has(text))) {
      throw new DefinitionException(
          at, DefinitionException.quote(text) + " is not a unit of length or angle");
    }
    return value;
  }

  /** A position or a rotation among the defines, with its unit applied. */
  Vec3 vector(Element element, String category) {
    return scaled(element, components(element, Vec3.ZERO), unit(element, "unit", category));
  }

  /**
   * A position, a rotation or a scale within another element. Geant4 writes the components that are
   * given over those of any earlier one, and then multiplies all three by the unit.
   */
  Vec3 restated(Element element, Vec3 earlier, String category) {
    return scaled(element, components(element, earlier), uncheckedUnit(element, category));
  }

  Vec3 components(Element e, Vec3 absent) {
    return new Vec3(
        number(e, "x", absent.x()), number(e, "y", absent.y()), number(e, "z", absent.z()));
  }

  private Vec3 scaled(Element element, Vec3 vector, double unit) {
    if (vector.maxAbs() == 0) {
      return Vec3.ZERO;
    }
    if (!element.has("unit") && (element.has("lunit") || element.has("aunit"))) {
      String wrong = element.has("lunit") ? "lunit" : "aunit";
      Unit meant = Units.respelled(element.get(wrong, ""));
      if (meant == null || meant.value() != 1) {
        String fault = element + " has " + wrong + " where it needs unit";
        warnings.add(Kind.UNKNOWN_ATTRIBUTE, element, fault, "ignored, as in Geant4");
      }
    }
    warnOfUnused(element, VECTOR_EXTRAS);
    ReadLimits.checkSize(element, vector.maxAbs() * unit);
    return vector.times(unit);
  }

  /** GDML's rotation: turns points about x, then y, then z. */
  static Transform rotation(Vec3 angles) {
    Transform turned = Transform.IDENTITY;
    for (int axis = 0; axis < 3; axis++) {
      if (angles.get(axis) != 0) {
        turned = Transform.rotation(Vec3.axis(axis), angles.get(axis)).times(turned);
      }
    }
    return turned;
  }

  /** Visits an element; or, if it is a loop, what it holds, once for each pass. */
  void unroll(Element element, BiConsumer<Element, Scope> visitor) {
    if (!element.tag().equals("loop")) {
      visitor.accept(element, this);
      return;
    }
    String name = element.require("for").strip();
    if (!defines.has(name)) {
      String fault = "the loop variable " + DefinitionException.quote(name) + " is not defined";
      warnings.add(Kind.LOOP, element, fault, "defining it");
    } else if (!defines.isVariable(element.require("for"))) {
      warnings.refused(
          Kind.LOOP,
          element,
          DefinitionException.quote(element.require("for")) + " is no <variable>");
    }
    if (defines.hasFraction(name, element)) {
      warnings.refused(
          Kind.LOOP, element, DefinitionException.quote(name) + " starts as no whole number");
    }
    int from =
        element.get("from", "").isEmpty()
            ? whole(value(name, element), name, element)
            : integer(element, "from");
    if (!element.has("to")) {
      warnings.add(Kind.LOOP, element, "the loop has no to", "taking 0, as Geant4 does");
    }
    int to = integer(element, "to");
    int step = step(element, from, to);
    long count = from > to ? 0 : ((long) to - from) / step + 1;
    long size = Math.max(1, weight(element.children()));
    // Judging by the first pass of the outer loops refuses a runaway nest before it has run.
    ReadLimits.check(
        element, passes * count * size, ReadLimits.LOOP_ELEMENTS, "elements repeated by loops");
    limits.spendOnLoop(element, count * size);
    for (long i = 0; i < count; i++) {
      int value = (int) (from + i * step);
      Scope inner = new Scope(this, name, value, passes * count);
      for (Element child : element.children()) {
        inner.unroll(child, visitor);
      }
    }
    if (count > 0) {
      defines.keepLoopValue(name, (double) (from + (count - 1) * step));
    }
  }

  private int step(Element loop, int from, int to) {
    if (!loop.has("step") && from < to) {
      warnings.add(Kind.LOOP, loop, "the loop has no step", "taking 1");
    }
    int step = loop.has("step") ? integer(loop, "step") : 1;
    if (from < to && step <= 0) {
      throw new DefinitionException(
          loop, "the loop from " + from + " to " + to + " in steps of " + step + " never ends");
    }
    if (from == to && step < 0) {
      warnings.add(Kind.LOOP, loop, "in Geant4 the loop never ends", "making one pass");
    }
    if (from > to) {
      String fault = "the loop from " + from + " to " + to + " does not count upwards";
      warnings.add(Kind.LOOP, loop, fault, "it makes nothing, as in Geant4");
    }
    return Math.max(1, step);
  }

  /** The elements that one pass reads itself. An inner loop pays for its own. */
  private static long weight(List<Element> elements) {
    long weight = 0;
    for (Element element : elements) {
      weight += element.weight() + (element.tag().equals("loop") ? 0 : weight(element.children()));
    }
    return weight;
  }

  /** Visits the children of an element, with their loops unrolled. */
  void unrollChildren(Element parent, BiConsumer<Element, Scope> visitor) {
    for (Element child : parent.children()) {
      unroll(child, visitor);
    }
  }

  /** Visits a list's children. Geant4 knows no loop there, and passes over it in silence. */
  void visitList(Element list, String itemTag, BiConsumer<Element, Scope> visitor) {
    for (Element child : list.children()) {
      if (!child.tag().equals("loop")) {
        visitor.accept(child, this);
      } else if (list.child(itemTag) != null) {
        warnOfSkippedLoop(child, list);
      } else {
        warnings.refused(Kind.LOOP, child, list + " has its <" + itemTag + "> only in a loop");
        unroll(child, visitor);
      }
    }
  }

  void warnOfSkippedLoop(Element loop, Element parent) {
    String fault = "Geant4 skips a loop in " + parent;
    warnings.add(Kind.SKIPPED_LOOP, loop, fault, "so does Kerf, and what it holds is missing");
  }

  @Override
  public void warnOfSpelling(String fault, Element at) {
    warnings.refused(Kind.SPELLING, at, fault);
  }

  /**
   * Lets an unknown child of a solid or a placement pass, unless the geometry would be wrong
   * without it.
   */
  void skipUnknown(Element child, Element parent) {
    String ref = child.get("ref");
    boolean matters = child.holds("volumeref") || child.holds("file") || child.holds("solid");
    for (String attribute : List.of("x", "y", "z", "r", "rmax", "vertex1", "zPosition")) {
      matters |= child.has(attribute);
    }
    if (matters || (ref != null && defines.hasVector(ref))) {
      throw new DefinitionException(
          child, "unknown tag <" + child.tag() + "> in " + parent + "; the geometry depends on it");
    }
    warnings.unknownTag(child, parent.tag());
  }
}
