package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;

/** A way to fill a mother with slices of itself: a replica or a division. */
abstract sealed class Slicing permits Replica, DivisionVolume {
  enum Axis {
    X,
    Y,
    Z,
    RHO,
    PHI;

    boolean isStraight() {
      return compareTo(Z) <= 0;
    }

    /** The unit vector along a straight axis. */
    Vec3 direction() {
      return this == X ? Vec3.X : this == Y ? Vec3.Y : Vec3.Z;
    }

    /** The move by this length along a straight axis, or by this angle about z. */
    Transform move(double amount) {
      return this == PHI
          ? Transform.rotation(Vec3.Z, amount)
          : Transform.translation(direction().times(amount));
    }
  }

  record Slice(Solid shape, Transform motherFromLocal) {}

  final Element element;
  final Scope scope;
  private final String suffix;

  /** A copy with no name of its own takes its volume's, and then {@code suffix}. */
  Slicing(Element element, Scope scope, String suffix) {
    this.element = element;
    this.scope = scope;
    this.suffix = suffix;
  }

  abstract int count(NamedSolid mother);

  abstract Slice slice(NamedSolid mother, int copy, int count);

  /** One placement a copy. Each takes the slice's shape, whatever solid the volume names. */
  final List<Placement> placements(NamedSolid mother, PendingVolume copied) {
    int count = count(mother);
    if (count < 1) {
      throw new DefinitionException(element, element + " makes " + count + " copies");
    }
    scope.limits().spendOnCopies(element, count);
    String name = scope.name(element, copied.node().name(), suffix);
    List<Placement> placements = new ArrayList<>(count);
    for (int copy = 0; copy < count; copy++) {
      Slice slice;
      try {
        slice = slice(mother, copy, count);
        if (copy == 0 && !slice.shape().warnings().isEmpty()) {
          String fault = "a copy of " + element + ": " + slice.shape().warnings().get(0);
          scope.warnings().add(Warnings.Kind.SHAPE, element, fault, "");
        }
      } catch (DefinitionException | ReadAbortedException known) {
        throw known;
      } catch (BadInputException e) {
        throw new DefinitionException(
            element, "copy " + copy + " of " + element + ": " + e.getMessage());
      }
      Volume volume = copied.reshaped(slice.shape(), element);
      placements.add(new Placement(name, copy, volume, slice.motherFromLocal()));
    }
    return placements;
  }
}
