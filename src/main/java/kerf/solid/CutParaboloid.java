package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Paraboloid;
import kerf.math.Box;

/** Geant4's {@code G4Paraboloid}, with radius {@code rlo} at −halfZ and {@code rhi} at +halfZ. */
public record CutParaboloid(double halfZ, double rlo, double rhi) implements Solid {
  public CutParaboloid {
    Require.positive("dz", halfZ);
    Require.notNegative("rlo", rlo);
    Require.less("rlo", rlo, "rhi", rhi);
  }

  @Override
  public String kind() {
    return "paraboloid";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(halfZ);
  }

  @Override
  public Region region() {
    Wall square = Wall.through(rlo * rlo, -halfZ, rhi * rhi, halfZ);
    return Shapes.ends(halfZ)
        .and(Region.inside(new Paraboloid(square.base(), square.slope())))
        .within(Box.centred(rhi, rhi, halfZ));
  }
}
