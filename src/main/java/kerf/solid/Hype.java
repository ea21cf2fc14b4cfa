package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;

/** Geant4's {@code G4Hype}: a tube whose walls are hyperboloids, by their radii at z = 0. */
public record Hype(double rmin, double rmax, double innerStereo, double outerStereo, double halfZ)
    implements Solid {
  public Hype {
    Require.radii(rmin, rmax);
    Require.slant("inst", innerStereo);
    Require.slant("outst", outerStereo);
    Require.positive("half of z", halfZ);
  }

  @Override
  public String kind() {
    return "hype";
  }

  @Override
  public List<String> warnings() {
    return endRadius(rmin, innerStereo) <= endRadius(rmax, outerStereo)
        ? List.of()
        : List.of("the inner wall passes through the outer; the solid stops where they meet");
  }

  @Override
  public Region region() {
    double reach = endRadius(rmax, outerStereo);
    return Shapes.ends(halfZ)
        .and(Shapes.hyperboloid(rmax, Shapes.tan(outerStereo)))
        .minus(Shapes.hyperboloid(rmin, Shapes.tan(innerStereo)))
        .within(Box.centred(reach, reach, halfZ));
  }

  private double endRadius(double waist, double stereo) {
    return Math.hypot(waist, halfZ * Shapes.tan(stereo));
  }
}
