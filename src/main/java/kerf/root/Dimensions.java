package kerf.root;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.root.file.RootObject;
import kerf.solid.Vec2;

/**
 * A stored shape's numbers, in the file's own unit and degrees.
 *
 * @param inherited those that it has taken from its mother, in place of its own
 */
record Dimensions(RootObject shape, double unit, Map<String, Double> inherited) {
  double number(String member) {
    Double taken = inherited.get(member);
    return taken != null ? taken : numbers(member, 1)[0];
  }

  double[] numbers(String member, int least) {
    double[] values = shape.numbers(member, least);
    for (double value : values) {
      if (!(Math.abs(value) < 1e29)) {
        throw shape.fault(member + " of the " + shape + " is " + value);
      }
    }
    return values;
  }

  /** In mm. */
  double length(String member) {
    return number(member) * unit;
  }

  double[] lengths(String member, int least) {
    return DoubleStream.of(numbers(member, least)).map(value -> value * unit).toArray();
  }

  /** In radians. */
  double angle(String member) {
    return Math.toRadians(number(member));
  }

  /** The centre of its bounding box, in mm. */
  Vec3 origin() {
    return GeoMatrices.vector(lengths("fOrigin", 3), 0);
  }

  /**
   * The corners of an Arb8, a Trap or a Gtra, in mm: four at the low end, and then four at the
   * high.
   */
  List<Vec2> corners() {
    List<Vec2> corners = new ArrayList<>();
    double[] stored = lengths("fXY", 16);
    for (int i = 0; i < 8; i++) {
      corners.add(inherited.isEmpty() ? new Vec2(stored[2 * i], stored[2 * i + 1]) : trapCorner(i));
    }
    return corners;
  }

  /** A corner as the dimensions of a Trap or a Gtra give it. The twist turns each end by half. */
  Vec2 trapCorner(int index) {
    String end = index < 4 ? "1" : "2";
    double side = index < 4 ? -1 : 1;
    boolean back = index % 4 == 1 || index % 4 == 2;
    double y = (back ? 1 : -1) * length("fH" + end);
    double x =
        y * Math.tan(angle("fAlpha" + end))
            + (index % 4 < 2 ? -1 : 1) * length((back ? "fTl" : "fBl") + end);
    double twist = shape.has("fTwistAngle") ? -side * angle("fTwistAngle") / 2 : 0;
    double lean = side * length("fDz") * Math.tan(angle("fTheta"));
    Vec3 corner = Transform.rotation(Vec3.Z, twist).point(new Vec3(x, y, 0));
    return new Vec2(
        corner.x() + lean * Math.cos(angle("fPhi")), corner.y() + lean * Math.sin(angle("fPhi")));
  }
}
