package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;

/** Geant4's {@code G4Ellipsoid}, by its semi-axes. Two cuts of zero mean no cuts. */
public record Ellipsoid(double semiX, double semiY, double semiZ, double bottomCut, double topCut)
    implements Solid {
  public Ellipsoid {
    Require.positive("ax", semiX);
    Require.positive("by", semiY);
    Require.positive("cz", semiZ);
    if (bottomCut == 0 && topCut == 0) {
      bottomCut = -semiZ;
      topCut = semiZ;
    }
    bottomCut = Math.max(bottomCut, -semiZ);
    Require.less("zcut1", bottomCut, "cz", semiZ);
    Require.less("zcut1", bottomCut, "zcut2", Math.min(topCut, semiZ));
    topCut = Math.min(topCut, semiZ);
  }

  @Override
  public String kind() {
    return "ellipsoid";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(semiX, semiY, semiZ);
  }

  @Override
  public Region region() {
    Region whole = Shapes.ball(semiZ).transformed(Transform.scale(semiX / semiZ, semiY / semiZ, 1));
    Region bottom = bottomCut > -semiZ ? Region.below(Vec3.Z, bottomCut).not() : Region.Group.FULL;
    Region top = topCut < semiZ ? Region.below(Vec3.Z, topCut) : Region.Group.FULL;
    double widest = Math.max(0, Math.max(bottomCut, -topCut)) / semiZ;
    double share = Math.sqrt((1 - widest) * (1 + widest));
    Vec3 corner = new Vec3(semiX * share, semiY * share, topCut);
    return Region.all(List.of(bottom, top, whole))
        .within(new Box(corner.negate().with(2, bottomCut), corner));
  }
}
