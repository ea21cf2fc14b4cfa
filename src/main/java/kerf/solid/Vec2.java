package kerf.solid;

import kerf.math.Vec3;

/** A corner of an outline: (x, y), or (r, z) where the outline is swept about the z axis. */
public record Vec2(double x, double y) {
  public Vec2 {
    Require.finite("a vertex", x);
    Require.finite("a vertex", y);
  }

  Vec2 minus(Vec2 v) {
    return new Vec2(x - v.x, y - v.y);
  }

  double cross(Vec2 v) {
    return x * v.y - y * v.x;
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  Vec3 at(double z) {
    return new Vec3(x, y, z);
  }
}
