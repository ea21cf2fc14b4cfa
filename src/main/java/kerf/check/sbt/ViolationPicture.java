package kerf.check.sbt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.view.Colours;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a solid, traced through its own contract, with lines and dots drawn over it. What
 * the solid hides of them is faint.
 */
final class ViolationPicture {
  static final int WIDTH = 800;
  static final int HEIGHT = 600;

  private static final int PAPER = 0xFFFFFF;
  private static final int SOLID = 0xC9D3DD;
  private static final int RED = 0xD55E00;
  private static final int BLUE = 0x0072B2;
  private static final int GREEN = 0x009E73;
  private static final int BLACK = 0x222222;
  private static final double LINE = 1;
  private static final double DOT = 5;
  private static final double HIDDEN = 0.45;
  private static final Vec3 VIEW = new Vec3(-0.55, -0.7, -0.45).unit();

  /** A line with round ends, of a radius in pixels. */
  private record Stroke(Vec3 from, Vec3 to, int colour, double radius) {}

  private final Contract solid;
  private final Transform placement;
  private final Vec3 ahead;
  private final List<Stroke> strokes = new ArrayList<>();
  private Box scene;

  private ViolationPicture(Contract solid, Transform placement, Vec3 ahead) {
    this.solid = solid;
    this.placement = placement;
    this.ahead = ahead;
    scene = extents(solid, Box.ALL, placement);
  }

  /** The box of a placed solid's three extents within some limits. */
  private static Box extents(Contract solid, Box limits, Transform placement) {
    Box box = Box.ALL;
    for (int axis = 0; axis < 3; axis++) {
      Interval extent = solid.extent(axis, limits, placement).orElse(null);
      if (extent == null) {
        return Box.EMPTY;
      }
      box = new Box(box.min().with(axis, extent.lo()), box.max().with(axis, extent.hi()));
    }
    return box;
  }

  /**
   * The fault's point and ray in red, with blue dots where the ray enters and green where it
   * leaves.
   */
  static ViolationPicture of(Contract solid, ContractViolation fault) {
    Vec3 v = fault.direction();
    Vec3 sideways = VIEW.plus(-VIEW.dot(v), v);
    ViolationPicture sketch =
        new ViolationPicture(
            solid,
            Transform.IDENTITY,
            sideways.length() < 0.1 ? v.perpendicular() : VIEW.plus(sideways).unit());
    Box around = sketch.scene.including(fault.point());
    double length =
        Math.max(0, around.centre().minus(fault.point()).dot(v)) + around.halfSize().length() / 2;
    sketch.add(fault.point(), fault.point().plus(length, v), RED, LINE);
    double enter = solid.distanceToIn(fault.point(), v);
    if (Double.isFinite(enter)) {
      Vec3 entry = fault.point().plus(enter, v);
      Vec3 exit = entry.plus(solid.distanceToOut(entry, v).distance(), v);
      sketch.add(entry, entry, BLUE, DOT);
      if (exit.isFinite()) {
        sketch.add(fault.point(), exit, RED, LINE);
        sketch.add(exit, exit, GREEN, DOT);
      }
    }
    sketch.add(fault.point(), fault.point(), RED, DOT);
    return sketch;
  }

  /** The voxel in black, the limit (or else the solid's extents) in blue, and the point in red. */
  static ViolationPicture of(
      Contract solid, Voxel voxel, @Nullable Box limit, @Nullable Vec3 point) {
    ViolationPicture sketch = new ViolationPicture(solid, voxel.placement(), VIEW);
    Box around = sketch.scene.isEmpty() ? Box.centred(1, 1, 1) : sketch.scene;
    Box frame = finite(voxel.limits(), around.grown(around.halfSize().maxAbs() / 4));
    sketch.outline(frame, BLACK);
    sketch.outline(
        limit == null ? extents(solid, voxel.limits(), voxel.placement()) : finite(limit, frame),
        BLUE);
    if (point != null) {
      Vec3 placed = voxel.placement().point(point);
      sketch.add(placed, placed, RED, DOT);
    }
    return sketch;
  }

  /** The box, with another's limits along each axis where it has none. */
  private static Box finite(Box box, Box otherwise) {
    Box finite = box;
    for (int axis = 0; axis < 3; axis++) {
      if (!Double.isFinite(box.min().get(axis))) {
        finite =
            new Box(
                finite.min().with(axis, otherwise.min().get(axis)),
                finite.max().with(axis, otherwise.max().get(axis)));
      }
    }
    return finite;
  }

  private void outline(Box box, int colour) {
    for (int corner = 0; corner < 8 && !box.isEmpty(); corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        if ((corner & bit) == 0) {
          add(box.corner(corner), box.corner(corner | bit), colour, LINE);
        }
      }
    }
  }

  private void add(Vec3 from, Vec3 to, int colour, double radius) {
    strokes.add(new Stroke(from, to, colour, radius));
    scene = scene.including(from).including(to);
  }

  int[] pixels() {
    Vec3 right = Math.abs(ahead.z()) > 0.99 ? ahead.perpendicular() : ahead.cross(Vec3.Z).unit();
    Vec3 down = ahead.cross(right);
    Parallelepiped cell = Parallelepiped.of(scene.grown(Tolerance.LENGTH));
    double pitch = 2.05 * Math.max(cell.spread(right) / WIDTH, cell.spread(down) / HEIGHT);
    Vec3 corner =
        cell.centre()
            .plus(-pitch * (WIDTH - 1) / 2, right)
            .plus(-pitch * (HEIGHT - 1) / 2, down)
            .plus(-2 * cell.spread(ahead), ahead);
    Transform sceneFromImage =
        new Transform(right.times(pitch), down.times(pitch), ahead.times(pitch), corner);
    Transform imageFromScene = sceneFromImage.inverse();
    Transform solidFromImage = placement.inverse().times(sceneFromImage);
    List<Stroke> flat =
        strokes.stream()
            .map(
                s ->
                    new Stroke(
                        imageFromScene.point(s.from()),
                        imageFromScene.point(s.to()),
                        s.colour(),
                        s.radius()))
            .toList();
    return IntStream.range(0, WIDTH * HEIGHT)
        .parallel()
        .map(i -> pixel(i % WIDTH, i / WIDTH, solidFromImage, flat))
        .toArray();
  }

  private int pixel(int column, int row, Transform solidFromImage, List<Stroke> flat) {
    Vec3 at = new Vec3(column, row, 0);
    Vec3 origin = solidFromImage.point(at);
    Vec3 direction = solidFromImage.z().unit();
    double distance = solid.distanceToIn(origin, direction);
    int colour = PAPER;
    if (Double.isFinite(distance)) {
      Vec3 light = solidFromImage.direction(new Vec3(-0.3, -0.5, -1)).unit();
      colour =
          Colours.mix(
              0, SOLID, 0.65 + 0.35 * solid.normal(origin.plus(distance, direction)).dot(light));
    }
    double depth = distance / solidFromImage.z().length();
    for (Stroke stroke : flat) {
      Vec3 along = stroke.to().minus(stroke.from());
      double span = along.with(2, 0).dot(along);
      double share = span == 0 ? 0 : at.minus(stroke.from()).with(2, 0).dot(along) / span;
      Vec3 nearest = stroke.from().plus(Math.max(0, Math.min(1, share)), along);
      double cover = Math.min(1, stroke.radius() + 0.5 - nearest.with(2, 0).distance(at));
      if (cover > 0) {
        colour =
            Colours.mix(
                colour, stroke.colour(), nearest.z() > depth + 2 * DOT ? HIDDEN * cover : cover);
      }
    }
    return colour;
  }
}
