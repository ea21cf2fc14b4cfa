package kerf.solid;

import kerf.math.Transform;

/** A solid as part of another, with the map that carries its points into the whole's frame. */
public record Operand(NamedSolid solid, Transform wholeFromPart) {
  public Operand {
    Require.finite("the position", wholeFromPart.origin());
    double determinant = wholeFromPart.determinant();
    Require.positive("the product of the scale factors", Math.abs(determinant));
  }

  /** The solid where it stands. */
  public static Operand of(NamedSolid solid) {
    return new Operand(solid, Transform.IDENTITY);
  }
}
