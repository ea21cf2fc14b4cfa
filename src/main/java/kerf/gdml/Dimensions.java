package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import kerf.gdml.Warnings.Kind;
import kerf.math.Vec3;

/** A shape's attributes, in mm and radians. One that is missing is 0, as in Geant4. */
final class Dimensions {
  private final Element element;
  private final Scope scope;

  /** The element that names the units. One that no value needs may be anything, as in Geant4. */
  private final Element units;

  /** The children that have been handed out. */
  private final List<Dimensions> read = new ArrayList<>(0);

  Dimensions(Element element, Scope scope) {
    this(element, scope, element);
  }

  private Dimensions(Element element, Scope scope, Element units) {
    this.element = element;
    this.scope = scope;
    this.units = units;
  }

  double length(String attribute) {
    double value = scope.number(element, attribute);
    return value == 0 ? 0 : ReadLimits.checkSize(element, value * lunit());
  }

  /** Half of a length that the file gives in full. */
  double half(String attribute) {
    return length(attribute) / 2;
  }

  double angle(String attribute) {
    double value = scope.number(element, attribute);
    return value == 0 ? 0 : ReadLimits.checkSize(element, value * aunit());
  }

  double number(String attribute, double fallback) {
    return ReadLimits.checkSize(element, scope.number(element, attribute, fallback));
  }

  int integer(String attribute) {
    return scope.integer(element, attribute);
  }

  /** The numbers whose attributes are {@code prefix} and then each of three letters. */
  Vec3 numbers(String prefix, String letters, double fallback) {
    return new Vec3(
        number(prefix + letters.charAt(0), fallback),
        number(prefix + letters.charAt(1), fallback),
        number(prefix + letters.charAt(2), fallback));
  }

  double lunit() {
    return scope.unit(units, "lunit", Units.LENGTH);
  }

  double aunit() {
    return scope.unit(units, "aunit", Units.ANGLE);
  }

  /** The position that an attribute names. The length unit scales it again, as in Geant4. */
  Vec3 vertex(String attribute) {
    if (!element.has(attribute)) {
      warnOfMissing(attribute, "taking the origin, as Geant4 does");
      return Vec3.ZERO;
    }
    Vec3 vertex = scope.defines().positions().get(scope.name(element, attribute), element);
    double lunit = lunit();
    return lunit == 1 ? vertex : vertex.times(lunit);
  }

  /**
   * The children with this tag, which take this element's units.
   *
   * @param other a second tag that may be among the children
   */
  List<Dimensions> children(String tag, String other) {
    List<Dimensions> found = new ArrayList<>();
    scope.visitList(
        element,
        tag,
        (child, inner) -> {
          if (child.tag().equals(tag)) {
            found.add(new Dimensions(child, inner, units));
          } else if (!child.tag().equals(other)) {
            inner.skipUnknown(child, element);
          }
        });
    read.addAll(found);
    return found;
  }

  List<Dimensions> children(String tag) {
    return children(tag, tag);
  }

  boolean has(String attribute) {
    return element.has(attribute);
  }

  void warnOfMissing(String attribute, String remedy) {
    scope.warnings().add(Kind.MISSING_ATTRIBUTE, element, element + " has no " + attribute, remedy);
  }

  /** Call it once all is read. A child's own unit is worth a warning only if it differs. */
  void warnOfUnused() {
    boolean sameUnit =
        element.get("lunit", units.get("lunit", "mm")).equals(units.get("lunit", "mm"));
    if (!sameUnit) {
      String fault = element + " takes the lunit of " + units + ", and not its own";
      scope.warnings().add(Kind.UNKNOWN_ATTRIBUTE, element, fault, "as in Geant4");
    }
    scope.warnOfUnused(element, "name", "lunit", "aunit", "zOrder");
    for (Dimensions child : read) {
      child.warnOfUnused();
    }
  }
}
