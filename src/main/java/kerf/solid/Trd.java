package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/** Geant4's {@code G4Trd}: a box whose half-widths change from the low end (1) to the high (2). */
public record Trd(double halfX1, double halfX2, double halfY1, double halfY2, double halfZ)
    implements Solid {
  public Trd {
    Require.tapering("half of x1", halfX1, "half of x2", halfX2);
    Require.tapering("half of y1", halfY1, "half of y2", halfY2);
    Require.positive("half of z", halfZ);
  }

  @Override
  public String kind() {
    return "trd";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(halfZ);
  }

  @Override
  public Region region() {
    Wall x = Wall.through(halfX1, -halfZ, halfX2, halfZ);
    Wall y = Wall.through(halfY1, -halfZ, halfY2, halfZ);
    Region acrossX = x.facing(Vec3.X).and(x.facing(Vec3.X.negate()));
    Region acrossY = y.facing(Vec3.Y).and(y.facing(Vec3.Y.negate()));
    return Region.all(List.of(Shapes.ends(halfZ), acrossX, acrossY))
        .within(Box.centred(Math.max(halfX1, halfX2), Math.max(halfY1, halfY2), halfZ));
  }
}
