package kerf.root;

import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.root.file.RootObject;
import org.jspecify.annotations.Nullable;

/** TGeo's matrices, and those that a division gives its cells. */
final class GeoMatrices {
  // Among a matrix's bits.
  private static final int TRANSLATION = 17;
  private static final int ROTATION = 18;
  private static final int SCALE = 19;

  /** Among a division's. */
  private static final int REFLECTED = 14;

  private final double unit;

  GeoMatrices(double unit) {
    this.unit = unit;
  }

  /**
   * The inverse of ROOT's {@code MasterToLocal}. That takes a rotation's transpose for its inverse,
   * and the two differ where the rotation was rounded. Only a TGeoScale scales, whatever others
   * store.
   */
  Transform outerFromLocal(@Nullable RootObject matrix) {
    if (matrix == null) {
      return Transform.IDENTITY;
    }
    if (!matrix.isA("TGeoMatrix")) {
      throw matrix.fault("a " + matrix + " is no matrix");
    }
    Transform turn = Transform.IDENTITY;
    Vec3 shift = Vec3.ZERO;
    if (matrix.isA("TGeoScale")) {
      Vec3 scale = vector(matrix.numbers("fScale", 3), 0);
      turn = Transform.scale(scale.x(), scale.y(), scale.z());
    } else if (matrix.hasBit(ROTATION) || matrix.isA("TGeoRotation")) {
      RootObject rotation = matrix.has("fRotationMatrix") ? matrix : matrix.optional("fRotation");
      turn = rotation == null ? turn : turn(rotation.numbers("fRotationMatrix", 9));
    }
    if (matrix.has("fTranslation")
        && (matrix.hasBit(TRANSLATION)
            || matrix.hasBit(ROTATION)
            || matrix.hasBit(SCALE)
            || matrix.isA("TGeoTranslation"))) {
      shift = vector(matrix.numbers("fTranslation", 3), 0).times(unit);
    }
    double determinant = Math.abs(turn.determinant());
    if (!(determinant > 1e-12 && turn.stretch() < 1e12 && shift.maxAbs() < 1e30)) {
      throw matrix.fault("the " + matrix + " flattens space, or its numbers are out of range");
    }
    return new Transform(turn.x(), turn.y(), turn.z(), shift);
  }

  private static Transform turn(double[] rows) {
    Transform transposed =
        new Transform(vector(rows, 0), vector(rows, 3), vector(rows, 6), Vec3.ZERO);
    return transposed.isRigid()
        ? new Transform(transposed.row(0), transposed.row(1), transposed.row(2), Vec3.ZERO)
        : transposed.inverse();
  }

  static Vec3 vector(double[] numbers, int first) {
    return new Vec3(numbers[first], numbers[first + 1], numbers[first + 2]);
  }

  /** Where a {@code TGeoPatternFinder} puts one of its cells. */
  Transform motherFromCell(RootObject finder, int index) {
    double middle = finder.number("fStart") + (index + 0.5) * finder.number("fStep");
    Vec3 along =
        switch (finder.className()) {
          case "TGeoPatternX", "TGeoPatternParaX" -> Vec3.X;
          case "TGeoPatternY" -> Vec3.Y;
          case "TGeoPatternZ" -> finder.hasBit(REFLECTED) ? Vec3.Z.negate() : Vec3.Z;
          case "TGeoPatternParaY" -> new Vec3(finder.number("fTxy"), 1, 0);
          case "TGeoPatternParaZ", "TGeoPatternTrapZ" ->
              new Vec3(finder.number("fTxz"), finder.number("fTyz"), 1);
          default -> Vec3.ZERO;
        };
    if (!(Math.abs(middle) * (1 + along.maxAbs()) < 1e29)) {
      throw finder.fault("the numbers of a " + finder + " are out of range");
    }
    return finder.className().endsWith("Phi")
        ? Transform.rotation(Vec3.Z, Math.toRadians(middle))
        : Transform.translation(Vec3.ZERO.plus(middle * unit, along));
  }
}
