package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import kerf.gdml.Warnings.Kind;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.plot.Axis;
import kerf.solid.Cons;
import kerf.solid.Cuboid;
import kerf.solid.NamedSolid;
import kerf.solid.Para;
import kerf.solid.Polyhedra;
import kerf.solid.Solid;
import kerf.solid.Trap;
import kerf.solid.Trd;
import kerf.solid.Tubs;
import kerf.solid.ZPlane;

/**
 * A {@code <divisionvol>}: slices of the mother's own kind of solid, counted from its low end. The
 * file gives their number, their width, or both.
 */
final class DivisionVolume extends Slicing {
  private final Axis axis;
  private final int number;
  private final double givenWidth;
  private final double offset;

  /** The solid that the slices' volume names. If it is a trap, the slices of a trd fan out. */
  private final NamedSolid named;

  DivisionVolume(Element e, Scope scope, PendingVolume copied) {
    super(e, scope, "_div");
    axis = axis(e);
    number = scope.integer(e, "number");
    double unit = unit();
    givenWidth = ReadLimits.checkSize(e, scope.number(e, "width") * unit);
    offset = ReadLimits.checkSize(e, scope.number(e, "offset") * unit);
    named = copied.volume(e).solid();
    if (number == 0 || !e.require("axis").equals(e.require("axis").strip())) {
      String fault = number == 0 ? " has no number" : " has blanks round its axis";
      scope.warnings().refused(Kind.COPIES, e, e + fault);
    }
    if (givenWidth < 0 || (number == 0 && givenWidth == 0)) {
      throw new DefinitionException(
          e, e + " needs a positive number or width, but its width is " + givenWidth);
    }
  }

  /** Geant4 insists on an angle as the unit of a radial division, and multiplies by it. */
  private double unit() {
    String category = axis.isStraight() ? Units.LENGTH : Units.ANGLE;
    if (!element.has("unit")) {
      scope.warnings().refused(Kind.MISSING_ATTRIBUTE, element, element + " has no unit");
    }
    if (axis != Axis.RHO) {
      return scope.unit(element, "unit", category);
    }
    Units.Unit unit = scope.anyUnit(element, "unit", category);
    if (!unit.category().equals(category)) {
      scope
          .warnings()
          .refused(Kind.UNIT, element, "the unit along kRho must be an angle, such as rad for mm");
    }
    return unit.value();
  }

  private static Axis axis(Element e) {
    String name = e.require("axis");
    return switch (name.strip()) {
      case "kXAxis" -> Axis.X;
      case "kYAxis" -> Axis.Y;
      case "kZAxis" -> Axis.Z;
      case "kRho" -> Axis.RHO;
      case "kPhi" -> Axis.PHI;
      default ->
          throw new DefinitionException(
              e,
              DefinitionException.quote(name)
                  + " is not one of kXAxis, kYAxis, kZAxis, kRho and kPhi");
    };
  }

  @Override
  int count(NamedSolid mother) {
    if (mother == named) {
      String fault =
          "the slices and their mother share the solid "
              + DefinitionException.quote(named.name())
              + ", so Geant4 would shrink the mother to one slice";
      scope.warnings().add(Kind.COPIES, element, fault, "the mother is kept whole");
    }
    Solid shape = mother.shape();
    if (!named.shape().kind().equals(shape.kind())
        && !(shape instanceof Trd && named.shape() instanceof Trap)) {
      String fault =
          "a %s is divided into the %s %s"
              .formatted(
                  shape.kind(), named.shape().kind(), DefinitionException.quote(named.name()));
      scope
          .warnings()
          .add(Kind.COPIES, element, fault, "Geant4 refuses the file, and Kerf slices the mother");
    }
    if (shape instanceof Polyhedra polyhedra && axis == Axis.PHI) {
      if (number != 0 && number != polyhedra.sides()) {
        throw new DefinitionException(
            element, "a polyhedra divides in phi only into its own sides, not " + number);
      }
      return polyhedra.sides();
    }
    double extent = extent(mother);
    if (offset >= extent) {
      throw new DefinitionException(
          element, "the offset " + offset + " is past the mother's extent, " + extent);
    }
    if (number != 0 && offset + number * givenWidth - extent > Tolerance.LENGTH) {
      String fault = number + " slices of width " + givenWidth + " do not fit in " + extent;
      scope.warnings().add(Kind.COPIES, element, fault, "the last ones protrude");
    }
    return number != 0 ? number : (int) ((extent - offset) / givenWidth);
  }

  /** The length or angle that is divided. */
  private double extent(NamedSolid mother) {
    Solid shape = mother.shape();
    if (shape instanceof Cuboid b && axis.isStraight()) {
      return 2 * new Vec3(b.halfX(), b.halfY(), b.halfZ()).dot(axis.direction());
    } else if (shape instanceof Para p && axis.isStraight()) {
      return 2 * new Vec3(p.halfX(), p.halfY(), p.halfZ()).dot(axis.direction());
    } else if (shape instanceof Trd t && axis.isStraight()) {
      Vec3 middle = new Vec3(t.halfX1() + t.halfX2(), t.halfY1() + t.halfY2(), 2 * t.halfZ());
      return middle.dot(axis.direction());
    }
    Profile profile = axis == Axis.X || axis == Axis.Y ? null : Profile.of(shape);
    if (profile == null) {
      String what = shape.kind() + " " + DefinitionException.quote(mother.name());
      throw new DefinitionException(
          element, "Geant4 cannot divide " + what + " along " + element.get("axis"));
    }
    ZPlane first = profile.planes().get(0);
    return switch (axis) {
      case RHO -> (first.rmax() - first.rmin()) / profile.flatPerCorner();
      case PHI -> profile.deltaPhi();
      default -> Math.abs(profile.planes().get(profile.planes().size() - 1).z() - first.z());
    };
  }

  @Override
  Slice slice(NamedSolid mother, int copy, int count) {
    double extent = extent(mother);
    double width = givenWidth != 0 ? givenWidth : (extent - offset) / count;
    Profile profile = Profile.of(mother.shape());
    if (profile != null) {
      return switch (axis) {
        case RHO -> new Slice(shell(profile, copy, count, width), Transform.IDENTITY);
        case PHI -> sector(profile, copy, width);
        default -> layer(profile, copy, width);
      };
    }
    double centre = -extent / 2 + offset + (copy + 0.5) * width;
    if (mother.shape() instanceof Trd trd) {
      return new Slice(ofTrd(trd, extent, centre, width), axis.move(centre));
    } else if (mother.shape() instanceof Para p) {
      Vec3 half = cut(p.halfX(), p.halfY(), p.halfZ(), width);
      double lean = Math.tan(p.theta());
      Vec3 edge =
          switch (axis) {
            case X -> Vec3.X;
            case Y -> new Vec3(Math.tan(p.alpha()), 1, 0);
            default -> new Vec3(lean * Math.cos(p.phi()), lean * Math.sin(p.phi()), 1);
          };
      Solid para = new Para(half.x(), half.y(), half.z(), p.alpha(), p.theta(), p.phi());
      return new Slice(para, Transform.translation(edge.times(centre)));
    }
    Cuboid box = (Cuboid) mother.shape();
    Vec3 half = cut(box.halfX(), box.halfY(), box.halfZ(), width);
    return new Slice(new Cuboid(half.x(), half.y(), half.z()), axis.move(centre));
  }

  private Vec3 cut(double halfX, double halfY, double halfZ, double width) {
    return new Vec3(halfX, halfY, halfZ).with(axis.direction().longestAxis(), width / 2);
  }

  private Solid ofTrd(Trd t, double extent, double centre, double width) {
    if (axis == Axis.Z) {
      double low = 0.5 + (centre - width / 2) / extent;
      double high = 0.5 + (centre + width / 2) / extent;
      return new Trd(
          Profile.mix(t.halfX1(), t.halfX2(), low),
          Profile.mix(t.halfX1(), t.halfX2(), high),
          Profile.mix(t.halfY1(), t.halfY2(), low),
          Profile.mix(t.halfY1(), t.halfY2(), high),
          width / 2);
    }
    boolean alongX = axis == Axis.X;
    double growth = (alongX ? t.halfX2() - t.halfX1() : t.halfY2() - t.halfY1()) / extent;
    growth = named.shape() instanceof Trap ? growth : 0;
    Vec3 low = cut(t.halfX1(), t.halfY1(), 0, width * (1 - growth));
    Vec3 high = cut(t.halfX2(), t.halfY2(), 0, width * (1 + growth));
    if (growth == 0) {
      return new Trd(low.x(), high.x(), low.y(), high.y(), t.halfZ());
    }
    double theta = Math.atan(centre * growth / t.halfZ());
    double phi = alongX ? 0 : Math.PI / 2;
    return new Trap(
        t.halfZ(), theta, phi, low.y(), low.x(), low.x(), 0, high.y(), high.x(), high.x(), 0);
  }

  /** The width counts at the first plane of a tube or a cone. Any other plane is shared evenly. */
  private Solid shell(Profile profile, int copy, int count, double width) {
    List<ZPlane> planes = new ArrayList<>();
    double skipped = offset * profile.flatPerCorner();
    for (ZPlane plane : profile.planes()) {
      boolean given =
          profile.like() instanceof Tubs || (profile.like() instanceof Cons && planes.isEmpty());
      double step = given ? width : (plane.rmax() - plane.rmin() - skipped) / count;
      double start = plane.rmin() + skipped;
      planes.add(new ZPlane(plane.z(), start + step * copy, start + step * (copy + 1)));
    }
    return profile.withPlanes(planes);
  }

  private Slice sector(Profile profile, int copy, double width) {
    if (profile.like() instanceof Polyhedra p) {
      double side = p.deltaPhi() / p.sides();
      return new Slice(new Polyhedra(p.startPhi(), side, 1, p.planes()), axis.move(copy * side));
    }
    // Geant4 counts a cone's offset twice: in the slice, and in where it puts it.
    double start = profile.startPhi() + (profile.like() instanceof Cons ? offset : 0);
    return new Slice(profile.withSector(start, width), axis.move(offset + copy * width));
  }

  /** Given only a number, a polycone or a polyhedra is cut at its own planes. */
  private Slice layer(Profile profile, int copy, double width) {
    List<ZPlane> planes = profile.planes();
    double first = planes.get(0).z();
    double sense = Math.signum(planes.get(planes.size() - 1).z() - first);
    double from = first + sense * (offset + copy * width);
    double to = first + sense * (offset + (copy + 1) * width);
    if (givenWidth == 0 && !(profile.like() instanceof Tubs || profile.like() instanceof Cons)) {
      if (number >= planes.size()) {
        throw new DefinitionException(
            element, planes.size() + " z planes cannot make " + number + " slices");
      }
      from = planes.get(copy).z();
      to = planes.get(copy + 1).z();
    }
    Solid shape =
        profile.like() instanceof Tubs t
            ? new Tubs(t.rmin(), t.rmax(), width / 2, t.startPhi(), t.deltaPhi())
            : profile.between(Math.min(from, to), Math.max(from, to));
    return new Slice(shape, axis.move((from + to) / 2));
  }
}
