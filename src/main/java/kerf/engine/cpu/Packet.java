package kerf.engine.cpu;

import java.util.function.IntToDoubleFunction;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.RayGrid;
import kerf.engine.Rays;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.scene.PackedScene;

/** The rays that one thread is tracing: a square tile of pixels, or a single ray. Mutable. */
final class Packet {
  /** Pixels along a tile's side. */
  static final int SIDE = GBuffer.CELL;

  private final RayState[] states = new RayState[SIDE * SIDE];
  private final PacketTraversal traversal;
  private final double[] axis = new double[6];

  Packet(PackedScene scene, Body[] bodies) {
    for (int i = 0; i < states.length; i++) {
      states[i] = new RayState();
    }
    traversal = new PacketTraversal(scene, bodies, states);
  }

  /** The state of a pixel's ray, counted from the tile's top left; (0, 0) for a single ray. */
  RayState state(int row, int column) {
    return states[SIDE * row + column];
  }

  /**
   * Starts on the tile whose top left pixel is at this row and column, with a tmin for each of its
   * pixels.
   */
  PacketTraversal begin(RayGrid grid, int row, int column, Cut cut, IntToDoubleFunction tmin) {
    for (int i = 0; i < states.length; i++) {
      int pixelRow = row + i / SIDE;
      int pixelColumn = column + i % SIDE;
      Vec3 origin = rounded(grid.origin(pixelRow, pixelColumn));
      Vec3 direction = rounded(grid.direction(pixelRow, pixelColumn));
      states[i].begin(origin, direction.unit(), tmin.applyAsDouble(i), cut);
    }
    double middle = 0.5 * (SIDE - 1);
    Vec3 origin = grid.origin(row + middle, column + middle);
    setAxis(origin, grid.direction(row + middle, column + middle));
    double halfDiagonal = Math.sqrt(2) * middle * grid.pixelSide();
    double rounding = Tolerance.SINGLE.rounding();
    double radius = rounding * origin.maxAbs() + (grid.parallel() ? halfDiagonal : 0);
    traversal.setBeam(states.length, axis, radius, rounding + (grid.parallel() ? 0 : halfDiagonal));
    return traversal;
  }

  PacketTraversal begin(Rays rays, int ray, Cut cut) {
    Vec3 direction = rays.roughlyUnitDirection(ray).unit();
    states[0].begin(rays.origin(ray), direction, rays.tmin(ray), cut);
    setAxis(rays.origin(ray), direction);
    traversal.setBeam(1, axis, 0, 0);
    return traversal;
  }

  private void setAxis(Vec3 origin, Vec3 direction) {
    for (int i = 0; i < 3; i++) {
      axis[i] = origin.get(i);
      axis[i + 3] = direction.get(i);
    }
  }

  static Vec3 rounded(Vec3 v) {
    return new Vec3((float) v.x(), (float) v.y(), (float) v.z());
  }
}
