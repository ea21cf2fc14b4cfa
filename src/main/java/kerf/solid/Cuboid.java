package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/** Geant4's {@code G4Box}, by its half-lengths. */
public record Cuboid(double halfX, double halfY, double halfZ) implements Solid {
  public Cuboid {
    Require.positive("half of x", halfX);
    Require.positive("half of y", halfY);
    Require.positive("half of z", halfZ);
  }

  @Override
  public String kind() {
    return "box";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(halfX, halfY, halfZ);
  }

  @Override
  public Region region() {
    Region x = Region.slab(Vec3.X, -halfX, halfX);
    Region y = Region.slab(Vec3.Y, -halfY, halfY);
    return Region.all(List.of(x, y, Shapes.ends(halfZ))).within(Box.centred(halfX, halfY, halfZ));
  }
}
