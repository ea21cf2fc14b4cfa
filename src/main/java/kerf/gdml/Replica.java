package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.gdml.Warnings.Kind;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.plot.Axis;
import kerf.solid.BooleanSolid;
import kerf.solid.Composite;
import kerf.solid.Cuboid;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Solid;
import kerf.solid.Tubs;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <replicavol>}. Geant4 finds a copy by one coordinate alone, so each is the part of its
 * mother between two values of that coordinate. A straight row is centred on the mother's origin,
 * whatever its offset, and a sector is centred on its own x axis.
 */
final class Replica extends Slicing {
  /** The share of their span by which copies may miss the mother's, for widths typed short. */
  private static final double FIT = 1e-5;

  private final int number;
  private final Axis axis;
  private final double width;
  private final double offset;
  private @Nullable NamedSolid measured;
  private double reach;

  Replica(Element e, Scope scope) {
    super(e, scope, "_PV");
    Element along = scope.requireChild(e, "replicate_along_axis");
    skipUnknown(e, "volumeref replicate_along_axis");
    skipUnknown(along, "direction width offset position positionref rotation rotationref");
    number = e.has("number") ? scope.integer(e, "number") : 1;
    axis = axis(scope.requireChild(along, "direction"), scope);
    width = quantity(scope.requireChild(along, "width"), true);
    Element start = scope.child(along, "offset");
    double given = start == null ? 0 : quantity(start, false);
    offset = axis.isStraight() ? 0 : given;
    if (width <= 0) {
      throw new DefinitionException(e, "the width of " + e + " must be positive, but is " + width);
    }
  }

  /** Geant4 makes the copies when it meets the axis, and only if it has met a volume by then. */
  static boolean hasAxisAfterVolume(Element replica) {
    List<String> tags = replica.children().stream().map(Element::tag).toList();
    return tags.lastIndexOf("replicate_along_axis") > tags.indexOf("volumeref");
  }

  private void skipUnknown(Element parent, String known) {
    for (Element child : parent.children()) {
      if (!List.of(known.split(" ")).contains(child.tag())) {
        scope.skipUnknown(child, parent);
      }
    }
  }

  private static Axis axis(Element direction, Scope scope) {
    List<Axis> set = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      if (scope.number(direction, axis.name().toLowerCase(Locale.ROOT)) == 1) {
        set.add(axis);
      }
    }
    if (set.isEmpty()) {
      throw new DefinitionException(
          direction, "<direction> must set one of x, y, z, rho and phi to 1");
    }
    Axis last = set.get(set.size() - 1);
    if (set.size() > 1) {
      String remedy =
          "Geant4 takes the last written, and Kerf " + last.name().toLowerCase(Locale.ROOT);
      scope.warnings().add(Kind.COPIES, direction, "<direction> sets several axes", remedy);
    }
    return last;
  }

  /** Geant4 multiplies by 0 where there is no unit. Kerf follows, unless that leaves no copy. */
  private double quantity(Element e, boolean isWidth) {
    double value = scope.number(e, "value");
    if (value != 0 && !e.has("unit")) {
      String fault = e + " has no unit, so Geant4 takes it as 0 unless a schema supplies one";
      scope
          .warnings()
          .add(Kind.MISSING_ATTRIBUTE, e, fault, isWidth ? "Kerf takes mm or rad" : "so does Kerf");
      value = isWidth ? value : 0;
    }
    double unit = scope.uncheckedUnit(e, axis == Axis.PHI ? Units.ANGLE : Units.LENGTH);
    return ReadLimits.checkSize(e, value * unit);
  }

  @Override
  int count(NamedSolid mother) {
    if (axis == Axis.PHI && offset > 0 && overrun() > Tolerance.ANGLE && number > 1) {
      String fault =
          "the sectors run past 360 degrees, and Geant4 finds the points beyond in the first copy";
      String remedy = stray() > 0 ? "so does Kerf" : "Kerf keeps every sector whole";
      scope
          .warnings()
          .add(Kind.COPIES, element, fault, remedy + " (a negative offset avoids this)");
    } else if (!fills(mother)) {
      String fault =
          "the copies do not just fill their mother, so Geant4 refuses them or puts points in the wrong one";
      scope.warnings().add(Kind.COPIES, element, fault, "Kerf keeps each to its width");
    }
    return number;
  }

  /** Whether the copies span the mother, as Geant4's navigator takes for granted. */
  private boolean fills(NamedSolid mother) {
    double from = axis.isStraight() ? -number * width / 2 : offset;
    double slack = FIT * number * width;
    Profile round = Profile.of(mother.shape());
    if (axis == Axis.PHI) {
      double span = round == null ? number * width : round.deltaPhi();
      boolean aligned =
          round == null
              || span > Angles.FULL_TURN - slack
              || Math.abs(Math.IEEEremainder(offset - round.startPhi(), Angles.FULL_TURN)) < slack;
      return aligned
          && Math.abs(number * width - span) < slack
          && offset > -Angles.FULL_TURN - slack;
    }
    Box box = mother.body().bounds();
    double low = axis.isStraight() ? box.min().dot(axis.direction()) : from;
    double high = axis.isStraight() ? box.max().dot(axis.direction()) : from + number * width;
    if (axis == Axis.RHO && mother.shape() instanceof Tubs tube) {
      low = tube.rmin();
      high = tube.rmax();
    }
    return Math.abs(low - from) < slack && Math.abs(high - from - number * width) < slack;
  }

  private double overrun() {
    return offset + number * width - Angles.FULL_TURN;
  }

  /**
   * The angle that a ring's last sector loses to its first. Geant4 takes phi from 0 to 2π, and
   * gives all below the offset to copy 0. That is followed only while it leaves some of every
   * sector.
   */
  private double stray() {
    boolean ring = number > 1 && Math.abs(overrun() - offset) < Tolerance.ANGLE;
    return ring && offset > 0 && offset < width - Tolerance.ANGLE ? offset : 0;
  }

  @Override
  Slice slice(NamedSolid mother, int copy, int count) {
    Transform motherFromLocal =
        switch (axis) {
          case RHO -> Transform.IDENTITY;
          case PHI -> axis.move(offset + width * (copy + 0.5));
          default -> axis.move(-width * 0.5 * (count - 1) + width * copy);
        };
    Solid shape = mother.shape();
    if (shape instanceof Cuboid box && axis.isStraight()) {
      shape = plate(new Vec3(box.halfX(), box.halfY(), box.halfZ()));
    } else if (shape instanceof Tubs tube && axis != Axis.X && axis != Axis.Y) {
      shape = ofTube(tube, copy);
    } else {
      Operand whole = new Operand(mother, motherFromLocal.inverse());
      NamedSolid cutter = new NamedSolid("slice", cutter(mother, copy));
      shape = new BooleanSolid(Composite.Operation.INTERSECTION, whole, Operand.of(cutter));
    }
    return new Slice(shape, motherFromLocal);
  }

  private Solid plate(Vec3 half) {
    Vec3 cut = half.with(axis.direction().longestAxis(), width / 2);
    return new Cuboid(cut.x(), cut.y(), cut.z());
  }

  private Solid ofTube(Tubs t, int copy) {
    return switch (axis) {
      case RHO ->
          new Tubs(
              width * copy + offset,
              width * (copy + 1) + offset,
              t.halfZ(),
              t.startPhi(),
              t.deltaPhi());
      case PHI -> {
        double before = copy == 0 ? stray() : 0;
        double after = copy == number - 1 ? -stray() : 0;
        yield new Tubs(t.rmin(), t.rmax(), t.halfZ(), -width / 2 - before, width + before + after);
      }
      default -> new Tubs(t.rmin(), t.rmax(), width / 2, t.startPhi(), t.deltaPhi());
    };
  }

  /** The same slice of a box or a drum that holds all of the mother. */
  private Solid cutter(NamedSolid mother, int copy) {
    if (measured != mother) {
      Box bounds = mother.shape().region().bounds();
      reach = bounds.isEmpty() ? 1 : 2 * bounds.reach();
      measured = mother;
    }
    return axis.isStraight()
        ? plate(new Vec3(reach, reach, reach))
        : ofTube(new Tubs(0, reach, reach, 0, Angles.FULL_TURN), copy);
  }
}
