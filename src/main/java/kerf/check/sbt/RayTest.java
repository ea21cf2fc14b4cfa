package kerf.check.sbt;

import java.util.List;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Exit;
import kerf.solid.contract.Where;
import org.jspecify.annotations.Nullable;

/** The tests on one ray. The messages, and their prefixes, are those of Geant4's logs. */
final class RayTest {
  /** How far from the surface a normal is followed, in mm. */
  private static final double STEP = 1000 * Tolerance.LENGTH;

  private final Contract solid;
  private final Vec3 origin;
  private final Vec3 direction;
  private final List<Vec3> insides;
  private final List<ContractViolation> faults;

  /** Faults are added to the list. The inside points must all lie behind a valid normal. */
  RayTest(
      Contract solid,
      Vec3 origin,
      Vec3 direction,
      List<Vec3> insides,
      List<ContractViolation> faults) {
    this.solid = solid;
    this.origin = origin;
    this.direction = direction;
    this.insides = insides;
    this.faults = faults;
  }

  /** Tests the safety distance of the origin, which is inside or outside, and returns it. */
  double safety(Where where) {
    boolean inside = where == Where.INSIDE;
    double safety = inside ? solid.safetyToOut(origin) : solid.safetyToIn(origin);
    expect(safety > 0, inside ? "TI: DistanceToOut(p) <= 0" : "T0: DistanceToIn(p) <= 0", origin);
    return safety;
  }

  /** Follows the ray from an inside point to where it leaves. */
  void fromInside(double safety) {
    Exit exit = solid.distanceToOut(origin, direction);
    double distance = exit.distance();
    if (!expect(distance > 0, "TI: DistanceToOut(p,v) <= 0", origin)
        || !expect(Double.isFinite(distance), "TI: DistanceToOut(p,v) == kInfinity", origin)
        || !expect(
            distance >= safety - Tolerance.LENGTH,
            "TI: DistanceToOut(p,v) < DistanceToOut(p)",
            origin)
        || !leavesProperly("TI", origin, exit)) {
      return;
    }
    Vec3 surface = origin.plus(distance, direction);
    onSurface(surface);
    expect(
        solid.distanceToIn(surface, direction) > 0,
        "T02: DistanceToIn(p,v) should not be zero",
        surface);
    expect(
        solid.distanceToOut(surface, direction).distance() == 0,
        "T02: DistanceToOut(p,v) should be zero",
        surface);
  }

  /** Follows the ray from an outside point, aimed at an inside one, in and out again. */
  void fromOutside(double safety, @Nullable Vec3 aim) {
    double distance = solid.distanceToIn(origin, direction);
    if (!expect(distance > 0, "T0: DistanceToIn(p,v) <= 0", origin)
        || !expect(Double.isFinite(distance), "T0: DistanceToIn(p,v) == kInfinity", origin)
        || !expect(
            distance >= safety - Tolerance.LENGTH,
            "T0: DistanceToIn(p,v) < DistanceToIn(p)",
            origin)) {
      return;
    }
    Vec3 surface = origin.plus(distance, direction);
    Where landed = solid.inside(surface);
    if (!expect(landed != Where.OUTSIDE, "T0: DistanceToIn(p,v) undershoots", origin)
        || !expect(landed != Where.INSIDE, "T0: DistanceToIn(p,v) overshoots", origin)) {
      return;
    }
    if (aim != null && distance > origin.distance(aim)) {
      faults.add(
          new ContractViolation(
              "T0: DistanceToIn(p,v) passes an inside point", origin, direction, origin, aim));
    }
    onSurface(surface);
    if (expect(
        solid.distanceToIn(surface, direction) == 0,
        "T02: DistanceToIn(p,v) should be zero",
        surface)) {
      across(surface);
    }
  }

  /** Tests a ray that starts on the surface, and may be going either way. */
  void fromSurface() {
    onSurface(origin);
    if (solid.distanceToIn(origin, direction) == 0) {
      across(origin);
    }
  }

  private void onSurface(Vec3 p) {
    expect(solid.safetyToIn(p) == 0, "T02: DistanceToIn(p) should be zero", p);
    expect(solid.safetyToOut(p) == 0, "T02: DistanceToOut(p) should be zero", p);
    Vec3 normal = solid.normal(p);
    expect(
        solid.inside(p.plus(STEP, normal)) != Where.INSIDE
            || solid.inside(p.plus(-STEP, normal)) != Where.OUTSIDE,
        "T02: SurfaceNormal(p) points inwards",
        p);
  }

  /** From where the ray enters to where it leaves. A ray through a corner leaves at once. */
  private void across(Vec3 entry) {
    Exit exit = solid.distanceToOut(entry, direction);
    if (exit.distance() != 0
        && expect(
            Double.isFinite(exit.distance()), "T02: DistanceToOut(p,v) == kInfinity", entry)) {
      leavesProperly("T02", entry, exit);
    }
  }

  private boolean leavesProperly(String test, Vec3 start, Exit exit) {
    double cosine = exit.normal().dot(direction);
    if (exit.solidBehind() ? !(cosine > 0) : !(cosine >= -Tolerance.ANGLE)) {
      return fail(test + ": Outgoing normal incorrect", start);
    }
    Vec3 end = start.plus(exit.distance(), direction);
    Where landed = solid.inside(end);
    if (landed != Where.SURFACE) {
      return fail(
          test + ": DistanceToOut(p,v) " + (landed == Where.INSIDE ? "undershoots" : "overshoots"),
          start);
    }
    return !exit.solidBehind() || liesBehind(start, end, exit.normal());
  }

  private boolean liesBehind(Vec3 start, Vec3 end, Vec3 normal) {
    if (solid.distanceToIn(end, direction) != Double.POSITIVE_INFINITY) {
      return fail("T02: DistanceToOut incorrectly returns validNorm==true (line of sight)", start);
    }
    double horizon = normal.dot(end) + Tolerance.LENGTH;
    for (int i = 0; i < insides.size(); i++) {
      if (normal.dot(insides.get(i)) > horizon) {
        String message = "T02: DistanceToOut incorrectly returns validNorm==true (horizon)";
        faults.add(new ContractViolation(message, start, direction, origin, insides.get(i)));
        return false;
      }
    }
    return true;
  }

  private boolean expect(boolean holds, String message, Vec3 point) {
    return holds || fail(message, point);
  }

  private boolean fail(String message, Vec3 point) {
    faults.add(new ContractViolation(message, point, direction, origin, null));
    return false;
  }
}
