package kerf.solid;

import java.util.List;
import java.util.Optional;
import kerf.csg.Region;
import kerf.csg.surface.Ruled;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.OrientedBox;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4TwistedTubs}: a cell of a stereo drift chamber. At z = 0 it is the sector of
 * width {@code deltaPhi} about the x axis, from rmin to rmax. Each point of that sector runs along
 * a straight wire, and has turned by half of {@code twist} at the farther end plate.
 *
 * <p>Geant4's two forms that count segments have {@code deltaPhi = totphi / nseg}.
 */
public record TwistedTubs(
    double twist,
    double rmin,
    double rmax,
    double negativeEndZ,
    double positiveEndZ,
    double deltaPhi)
    implements Solid {
  public TwistedTubs {
    requireTwist(twist);
    Require.radii(rmin, rmax);
    Require.less("negativeEndz", negativeEndZ, "positiveEndz", positiveEndZ);
    Require.positive("phi", deltaPhi);
  }

  /** The cell from −halfZ to +halfZ, by its radii at the end plates. */
  public static TwistedTubs byEnds(
      double twist, double endRmin, double endRmax, double halfZ, double deltaPhi) {
    requireTwist(twist);
    Require.radii(endRmin, endRmax);
    Require.positive("half of zlen", halfZ);
    double waist = Math.cos(twist / 2);
    return new TwistedTubs(twist, endRmin * waist, endRmax * waist, -halfZ, halfZ, deltaPhi);
  }

  /** The width of one of {@code segments} cells that together span {@code totalPhi}. */
  public static double segmentPhi(int segments, double totalPhi) {
    Require.positive("nseg", segments);
    Require.positive("totphi", totalPhi);
    return totalPhi / segments;
  }

  private static void requireTwist(double twist) {
    Require.that(
        Math.abs(twist) < Math.PI, "twistedangle", "be less than half a turn (rad)", twist);
  }

  /** The κ of the twisted face y = κxz. */
  public double kappa() {
    return Math.tan(twist / 2) / Math.max(Math.abs(negativeEndZ), Math.abs(positiveEndZ));
  }

  @Override
  public String kind() {
    return "twistedtubs";
  }

  @Override
  public List<String> warnings() {
    if (rmin == 0) {
      return Geant4Warnings.refusedIf(true, "the inner radius is 0");
    }
    if (deltaPhi > Angles.FULL_TURN + Sector.SLACK) {
      return List.of(
          "phi is past a full turn, where Geant4 is at odds with itself; Kerf takes a ring");
    }
    return width() == deltaPhi
        ? List.of()
        : List.of(
            "phi is "
                + (float) Math.toDegrees(deltaPhi)
                + " degrees, but past 180 Geant4 finds only the middle "
                + (float) Math.toDegrees(width())
                + " inside, and so does Kerf; use several cells");
  }

  /**
   * Geant4 keeps what is within half a turn of both twisted faces, so past half a turn the cell
   * narrows again. A full ring has no such faces.
   */
  private double width() {
    boolean folded = deltaPhi > Math.PI + Sector.SLACK && !new Sector(0, deltaPhi).isFull();
    return folded ? Angles.FULL_TURN - deltaPhi : deltaPhi;
  }

  @Override
  public Region region() {
    Sector sector = new Sector(0, width());
    Region wedge =
        sector.isFull() ? Region.Group.FULL : before(width() / 2).minus(before(-width() / 2));
    return Region.all(
            List.of(
                Region.slab(Vec3.Z, negativeEndZ, positiveEndZ),
                wedge,
                Shapes.hyperboloid(rmax, rmax * kappa()),
                Shapes.hyperboloid(rmin, rmin * kappa()).not()))
        .within(end(negativeEndZ).union(end(positiveEndZ)));
  }

  /** A narrow cell is nearly a straight bar along its middle wire. */
  @Override
  public Optional<OrientedBox> orientedBox() {
    if (width() > Math.PI / 4) {
      return Optional.empty();
    }
    Transform alignedFromLocal = Transform.rotation(Vec3.X, Math.atan(kappa() * (rmin + rmax) / 2));
    Box box = Box.EMPTY;
    for (double z : new double[] {negativeEndZ, positiveEndZ}) {
      double growth = Math.hypot(1, kappa() * z);
      // The corners, and where the tangents at the outer two meet.
      for (int side = -1; side <= 1; side++) {
        Vec3 way = Sector.towards(Math.atan(kappa() * z) + side * width() / 2).times(growth);
        double outer = side == 0 ? rmax / Math.cos(width() / 2) : rmax;
        box =
            box.including(alignedFromLocal.point(way.times(rmin).with(2, z)))
                .including(alignedFromLocal.point(way.times(outer).with(2, z)));
      }
    }
    return Optional.of(new OrientedBox(alignedFromLocal, box));
  }

  /** The half turn before the twisted face that meets z = 0 at this angle. */
  private Region before(double phi) {
    double cos = Angles.cos(phi);
    double sin = Angles.sin(phi);
    return Region.inside(new Ruled(-sin, -kappa() * cos, cos, -kappa() * sin, 0, 0, 0));
  }

  /**
   * The box around an end plate. The wires are straight, so the two plates' boxes hold the rest.
   */
  private Box end(double z) {
    double growth = Math.hypot(1, kappa() * z);
    return new Sector(Math.atan(kappa() * z) - width() / 2, width())
        .bounds(rmin * growth, rmax * growth, z, z);
  }
}
