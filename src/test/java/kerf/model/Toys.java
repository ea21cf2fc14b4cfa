package kerf.model;

import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Ball;
import kerf.csg.surface.Cylinder;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;

/** Small models made straight from regions, for tests. Sizes are half-lengths and radii. */
public final class Toys {
  public static final Material IRON = new Material("iron", 8);
  public static final Material AIR = new Material("air", 0.001);

  private Toys() {}

  private record Plain(String kind, Region region) implements Solid {}

  public static Region box(double x, double y, double z) {
    return Region.slab(Vec3.X, -x, x)
        .and(Region.slab(Vec3.Y, -y, y))
        .and(Region.slab(Vec3.Z, -z, z))
        .within(Box.centred(x, y, z));
  }

  public static Region cube(double half) {
    return box(half, half, half);
  }

  public static Region ball(double radius) {
    return Region.inside(new Ball(radius)).within(Box.centred(radius, radius, radius));
  }

  public static Region rod(double radius, double z) {
    return Region.inside(new Cylinder(radius))
        .and(Region.slab(Vec3.Z, -z, z))
        .within(Box.centred(radius, radius, z));
  }

  public static Region pipe(double inner, double outer, double z) {
    return rod(outer, z).minus(Region.inside(new Cylinder(inner)));
  }

  public static Transform at(double x, double y, double z) {
    return Transform.translation(new Vec3(x, y, z));
  }

  /** A volume of iron. */
  public static Volume volume(String name, Region region, Placement... daughters) {
    return volume(name, region, IRON, List.of(daughters));
  }

  public static Volume volume(
      String name, Region region, Material material, List<Placement> daughters) {
    NamedSolid solid = new NamedSolid(name + "_solid", new Plain("region", region));
    return new Volume(name, solid, material, daughters, List.of());
  }

  /** A placement with its volume's name. */
  public static Placement place(Volume volume, Transform motherFromLocal) {
    return new Placement(volume.name(), 0, volume, motherFromLocal);
  }

  /** A model whose world is a cube of air with this half-length. */
  public static Model world(double half, Placement... daughters) {
    return model(volume("world", cube(half), AIR, List.of(daughters)));
  }

  public static Model model(Volume world) {
    return new Model(world, List.of(), OpticalSurfaces.NONE);
  }
}
