package kerf.root;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.root.file.RootObject;
import kerf.solid.Vec2;

/**
 * Shapes that take their size from their mother, as in Geant3: each negative dimension is filled in
 * where the volume is placed. ROOT does this on closing a geometry, so only others still have any.
 */
final class RuntimeShapes {
  private static final Map<String, List<String>> DIMENSIONS =
      Map.ofEntries(
          dimensions("TGeoBBox", "fDZ fDY fDX"),
          dimensions("TGeoTube", "fRmin fRmax fDz"),
          dimensions("TGeoTubeSeg", "fRmin fRmax fDz"),
          dimensions("TGeoCtub", "fRmin fRmax fDz"),
          dimensions("TGeoEltu", "fRmin fRmax fDz"),
          dimensions("TGeoHype", "fRmin fRmax fDz"),
          dimensions("TGeoCone", "fRmin1 fRmax1 fRmin2 fRmax2 fDz"),
          dimensions("TGeoConeSeg", "fRmin1 fRmax1 fRmin2 fRmax2 fDz"),
          dimensions("TGeoTrd1", "fDx1 fDx2 fDy fDz"),
          dimensions("TGeoTrd2", "fDx1 fDx2 fDy1 fDy2 fDz"),
          dimensions("TGeoPara", "fX fY fZ"),
          dimensions("TGeoTrap", "fDz fH1 fBl1 fTl1 fH2 fBl2 fTl2"),
          dimensions("TGeoGtra", "fDz fH1 fBl1 fTl1 fH2 fBl2 fTl2"));

  private RuntimeShapes() {}

  private static Map.Entry<String, List<String>> dimensions(String shape, String members) {
    return Map.entry(shape, List.of(members.split(" ")));
  }

  /** The dimensions that are negative. */
  static List<String> missing(Dimensions own) {
    List<String> missing = new ArrayList<>();
    for (String member : DIMENSIONS.getOrDefault(own.shape().className(), List.of())) {
      if (own.number(member) < 0) {
        missing.add(member);
      }
    }
    return missing;
  }

  /** The shape as it is at this place in its mother. What the mother cannot give stays negative. */
  static Dimensions within(Dimensions own, Dimensions mother, Transform motherFromLocal) {
    Map<String, Double> taken = new HashMap<>();
    Dimensions fitted = new Dimensions(own.shape(), own.unit(), taken);
    boolean box = own.shape().className().equals("TGeoBBox");
    Vec3 centre = motherFromLocal.point(own.origin()).times(1 / own.unit());
    for (String member : missing(own)) {
      if (box ? motherFromLocal.isTranslation() : mother.shape().has(member)) {
        taken.put(
            member,
            box ? room(member.charAt(2) - 'X', centre, fitted, mother) : mother.number(member));
      } else if (!box && member.equals("fDz")) {
        taken.put(member, mother.number("fDZ") + mother.origin().z() / own.unit());
      }
    }
    return new Dimensions(own.shape(), own.unit(), Map.copyOf(taken));
  }

  /** The half-length of the largest box about a point. Its length in z is settled first. */
  private static double room(int axis, Vec3 centre, Dimensions box, Dimensions mother) {
    RootObject shape = mother.shape();
    String letter = "xyz".substring(axis, axis + 1);
    double offCentre = Math.abs(centre.get(axis) - mother.origin().get(axis) / mother.unit());
    boolean slanted = shape.isA("TGeoPara") || shape.isA("TGeoArb8");
    if (axis == 2 || !(slanted || shape.has("fD" + letter + "1"))) {
      return mother.number("fD" + "XYZ".charAt(axis)) - offCentre;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int side = -1; side <= 1; side += 2) {
      double z = centre.z() + side * box.number("fDZ");
      double share = 0.5 + 0.5 * z / mother.number("fDZ");
      for (int corner = 0; corner < 4; corner++) {
        least =
            Math.min(
                least,
                slanted
                    ? Math.abs(centre.get(axis) - corner(mother, corner, z, share).get(axis))
                    : (1 - share) * mother.number("fD" + letter + "1")
                        + share * mother.number("fD" + letter + "2")
                        - centre.get(axis));
      }
    }
    return least;
  }

  /** A corner of a Para's or an Arb8's section at z, which is this share of the way up. */
  private static Vec3 corner(Dimensions d, int index, double z, double share) {
    if (d.shape().isA("TGeoPara")) {
      double y = (index < 2 ? -1 : 1) * d.number("fY");
      double x = (index % 2 == 0 ? -1 : 1) * d.number("fX") + y * d.number("fTxy");
      return new Vec3(x + z * d.number("fTxz"), y + z * d.number("fTyz"), z);
    }
    Vec2 low = d.corners().get(index);
    Vec2 high = d.corners().get(index + 4);
    return new Vec3(low.x(), low.y(), 0)
        .times(1 - share)
        .plus(share, new Vec3(high.x(), high.y(), 0))
        .times(1 / d.unit());
  }
}
