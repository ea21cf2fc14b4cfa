package kerf.root;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kerf.csg.Region;
import kerf.csg.surface.Torus;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.root.file.RootObject;
import kerf.solid.Arb8;
import kerf.solid.Cons;
import kerf.solid.Cuboid;
import kerf.solid.CutParaboloid;
import kerf.solid.CutTubs;
import kerf.solid.DimensionException;
import kerf.solid.Displaced;
import kerf.solid.EllipticalTube;
import kerf.solid.Hype;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Para;
import kerf.solid.Polycone;
import kerf.solid.Polyhedra;
import kerf.solid.RegionSolid;
import kerf.solid.Solid;
import kerf.solid.Sphere;
import kerf.solid.Tessellated;
import kerf.solid.Toroid;
import kerf.solid.Trap;
import kerf.solid.Trd;
import kerf.solid.Tubs;
import kerf.solid.Vec2;
import kerf.solid.Xtru;
import kerf.solid.ZPlane;
import org.jspecify.annotations.Nullable;

/**
 * Makes one TGeo shape that is not made of others. Where its numbers are odd, the solid has the
 * points for which ROOT's {@code Contains} is true, and there is a warning.
 */
final class GeoPrimitive {
  /** How far a Trap's stored corners may be from where its dimensions put them, in mm. */
  private static final double CONSISTENT = 1e-7;

  /** An opening in phi, in radians. */
  private record Phi(double start, double delta) {}

  private final Dimensions d;
  private final String name;
  private final RootWarnings warnings;

  private GeoPrimitive(Dimensions dimensions, String name, RootWarnings warnings) {
    this.d = dimensions;
    this.name = name;
    this.warnings = warnings;
  }

  static Solid of(Dimensions dimensions, String name, RootWarnings warnings) {
    GeoPrimitive primitive = new GeoPrimitive(dimensions, name, warnings);
    RootObject shape = dimensions.shape();
    for (String type : shape.lineage()) {
      Solid solid = primitive.attempt(type);
      if (solid != null) {
        if (!type.equals(shape.className())) {
          warnings.add(
              shape,
              name,
              "is of a class that ROOT does not define",
              "it is taken as its base class");
        }
        return solid;
      }
    }
    throw shape.fault("a " + shape + " is no shape");
  }

  /** The solids' constructors refuse dimensions that leave no inside. */
  private @Nullable Solid attempt(String type) {
    try {
      return make(type);
    } catch (DimensionException refusal) {
      warnings.add(
          d.shape(), name, "has no inside: " + refusal.getMessage(), "it is empty, as in ROOT");
      return RegionSolid.EMPTY;
    }
  }

  private @Nullable Solid make(String type) {
    return switch (type) {
      case "TGeoBBox" -> box();
      case "TGeoTube" -> tube(new Phi(0, Angles.FULL_TURN));
      case "TGeoTubeSeg" ->
          tube(new Phi(d.angle("fPhi1"), opening(d.number("fPhi2") - d.number("fPhi1"))));
      case "TGeoCtub" -> cutTube();
      case "TGeoCone" -> cone(new Phi(0, Angles.FULL_TURN));
      case "TGeoConeSeg" -> cone(phi(d.number("fPhi2") - d.number("fPhi1")));
      case "TGeoEltu" -> new EllipticalTube(radius("fRmin"), radius("fRmax"), d.length("fDz"));
      case "TGeoHype" -> hype();
      case "TGeoParaboloid" -> paraboloid();
      case "TGeoSphere" -> sphere();
      case "TGeoTorus" -> torus();
      case "TGeoPcon" -> polycone(phi(d.number("fDphi")), profile());
      case "TGeoPgon" -> polygon();
      case "TGeoTrd1" ->
          new Trd(
              d.length("fDx1"),
              d.length("fDx2"),
              d.length("fDy"),
              d.length("fDy"),
              d.length("fDz"));
      case "TGeoTrd2" ->
          new Trd(
              d.length("fDx1"),
              d.length("fDx2"),
              d.length("fDy1"),
              d.length("fDy2"),
              d.length("fDz"));
      case "TGeoPara" -> para();
      case "TGeoTrap" -> trap();
      case "TGeoArb8", "TGeoGtra" -> arb8();
      case "TGeoXtru" -> extrusion();
      case "TGeoTessellated" -> mesh();
      case "TGeoHalfSpace" -> halfSpace();
      default -> null;
    };
  }

  private void odd(String fault) {
    warnings.add(d.shape(), name, fault, "it has the points that ROOT's Contains finds");
  }

  /** ROOT compares squares. */
  private double radius(String member) {
    if (d.number(member) < 0) {
      odd("has a negative " + member);
    }
    return Math.abs(d.length(member));
  }

  private static double opening(double degrees) {
    return degrees >= 360 - 1e-10 ? Angles.FULL_TURN : Math.toRadians(degrees);
  }

  /** Most shapes test an angle from 0 to 360 against fPhi1, and add a turn at most once. */
  private Phi phi(double degrees) {
    double start = d.number("fPhi1");
    if (opening(degrees) == Angles.FULL_TURN || (start >= 0 && start <= 360)) {
      return new Phi(Math.toRadians(start), opening(degrees));
    }
    odd("has fPhi1 = " + start + ", outside 0 to 360");
    return new Phi(0, opening(start + degrees - (start < 0 ? 0 : 360)));
  }

  private Solid displaced(Solid solid, Transform wholeFromPart) {
    return wholeFromPart.isIdentity()
        ? solid
        : new Displaced(new Operand(new NamedSolid(name, solid), wholeFromPart));
  }

  private Solid box() {
    return displaced(
        new Cuboid(d.length("fDX"), d.length("fDY"), d.length("fDZ")),
        Transform.translation(d.origin()));
  }

  private Solid tube(Phi phi) {
    return new Tubs(radius("fRmin"), radius("fRmax"), d.length("fDz"), phi.start(), phi.delta());
  }

  private Solid cutTube() {
    Phi phi = phi(d.number("fPhi2") - d.number("fPhi1"));
    Vec3 low = GeoMatrices.vector(d.numbers("fNlow", 3), 0);
    Vec3 high = GeoMatrices.vector(d.numbers("fNhigh", 3), 0);
    double halfZ = d.length("fDz");
    if (halfZ > 0 && low.unit().z() < -1e-9 && high.unit().z() > 1e-9) {
      return new CutTubs(
          radius("fRmin"), radius("fRmax"), halfZ, phi.start(), phi.delta(), low, high);
    }
    odd("has ends that do not close it within its bounding box");
    double reach = Math.abs(d.origin().z()) + Math.abs(d.length("fDZ"));
    Region tube =
        new Tubs(radius("fRmin"), radius("fRmax"), reach, phi.start(), phi.delta()).region();
    return new RegionSolid(
        "cutTube",
        tube.and(behind(low, Vec3.Z.times(-halfZ))).and(behind(high, Vec3.Z.times(halfZ))));
  }

  private static Region behind(Vec3 normal, Vec3 point) {
    return normal.length() == 0 ? Region.Group.FULL : Region.below(normal, point);
  }

  private Solid halfSpace() {
    Vec3 normal = GeoMatrices.vector(d.numbers("fN", 3), 0);
    Vec3 point = GeoMatrices.vector(d.lengths("fP", 3), 0);
    return new RegionSolid(
        "halfSpace", behind(normal, point), Map.of("point", point, "normal", normal));
  }

  private Solid cone(Phi phi) {
    double halfZ = d.length("fDz");
    double[] inner = {d.length("fRmin1"), d.length("fRmin2")};
    double[] outer = {d.length("fRmax1"), d.length("fRmax2")};
    PlaneProfile profile = new PlaneProfile(new double[] {-halfZ, halfZ}, inner, outer);
    return profile.isRegular()
        ? new Cons(inner[0], outer[0], inner[1], outer[1], halfZ, phi.start(), phi.delta())
        : polycone(phi, profile);
  }

  private PlaneProfile profile() {
    double[] z = d.lengths("fZ", 0);
    return new PlaneProfile(z, d.lengths("fRmin", z.length), d.lengths("fRmax", z.length));
  }

  /** Geant4's polycones take an opening that is not positive for a full turn. */
  private List<ZPlane> planes(Phi phi, PlaneProfile profile, boolean squared) {
    if (phi.delta() <= 0) {
      throw new DimensionException("its opening in phi is not positive");
    }
    if (!profile.isRegular()) {
      odd("has radii or planes that are out of order");
    }
    return profile.planes(squared);
  }

  private Solid polycone(Phi phi, PlaneProfile profile) {
    return new Polycone(phi.start(), phi.delta(), planes(phi, profile, true));
  }

  private Solid polygon() {
    Phi phi = new Phi(d.angle("fPhi1"), opening(d.number("fDphi")));
    if (d.number("fDphi") > 360 + 1e-6) {
      warnings.add(
          d.shape(),
          name,
          "opens by more than a turn",
          "its sides share one turn, whereas ROOT spreads them over all of it");
    }
    return new Polyhedra(
        phi.start(), phi.delta(), (int) d.number("fNedges"), planes(phi, profile(), false));
  }

  private Solid hype() {
    double rmin = radius("fRmin");
    double rmax = radius("fRmax");
    double halfZ = d.length("fDz");
    if (rmin < rmax) {
      return new Hype(rmin, rmax, d.angle("fStIn"), d.angle("fStOut"), halfZ);
    }
    odd("has a bore that is no narrower than its waist");
    Region outer = new Hype(0, rmax, 0, d.angle("fStOut"), halfZ).region();
    return new RegionSolid(
        "hype", outer.minus(new Hype(0, rmin, 0, d.angle("fStIn"), halfZ).region()));
  }

  private Solid paraboloid() {
    double low = radius("fRlo");
    double high = radius("fRhi");
    Solid rising = new CutParaboloid(d.length("fDz"), Math.min(low, high), Math.max(low, high));
    return displaced(rising, Transform.scale(1, 1, low < high ? 1 : -1));
  }

  private Solid sphere() {
    Phi phi = phi(d.number("fPhi2") - d.number("fPhi1"));
    double first = Math.max(0, d.angle("fTheta1"));
    return new Sphere(
        radius("fRmin"),
        radius("fRmax"),
        phi.start(),
        phi.delta(),
        first,
        d.angle("fTheta2") - first);
  }

  private Solid torus() {
    Phi phi = phi(d.number("fDphi"));
    double ring = d.length("fR");
    double rmin = radius("fRmin");
    double rmax = radius("fRmax");
    if (ring >= rmax || ring < 0 || rmin >= rmax) {
      return new Toroid(rmin, rmax, ring, phi.start(), phi.delta());
    }
    odd("is thicker than its ring is wide");
    Region sector = new Tubs(0, 2 * (ring + rmax), 2 * rmax, phi.start(), phi.delta()).region();
    Region bore = rmin == 0 ? Region.Group.EMPTY : Region.inside(new Torus(ring, rmin));
    return new RegionSolid(
        "torus",
        sector
            .and(Region.inside(new Torus(ring, rmax)))
            .minus(bore)
            .within(Box.centred(ring + rmax, ring + rmax, rmax)));
  }

  /** ROOT works with the slopes, and keeps the angles only for show. */
  private Solid para() {
    double x = d.number("fTxz");
    double y = d.number("fTyz");
    boolean same =
        Math.hypot(
                x - Math.tan(d.angle("fTheta")) * Math.cos(d.angle("fPhi")),
                y - Math.tan(d.angle("fTheta")) * Math.sin(d.angle("fPhi")))
            < Tolerance.ANGLE;
    return new Para(
        d.length("fX"),
        d.length("fY"),
        d.length("fZ"),
        Math.atan(d.number("fTxy")),
        same ? d.angle("fTheta") : Math.atan(Math.hypot(x, y)),
        same ? d.angle("fPhi") : Math.atan2(y, x));
  }

  /** To ROOT a Trap is its corners, and its sides twist if they must. Flat ones are quicker. */
  private Solid trap() {
    List<Vec2> corners = d.corners();
    for (int i = 0; i < corners.size(); i++) {
      Vec2 expected = d.trapCorner(i);
      if (Math.hypot(expected.x() - corners.get(i).x(), expected.y() - corners.get(i).y())
          > CONSISTENT) {
        return arb8();
      }
    }
    try {
      Trap trap =
          new Trap(
              d.length("fDz"),
              d.angle("fTheta"),
              d.angle("fPhi"),
              d.length("fH1"),
              d.length("fBl1"),
              d.length("fTl1"),
              d.angle("fAlpha1"),
              d.length("fH2"),
              d.length("fBl2"),
              d.length("fTl2"),
              d.angle("fAlpha2"));
      return trap.warnings().isEmpty() ? trap : arb8();
    } catch (DimensionException twisted) {
      return arb8();
    }
  }

  private Solid arb8() {
    try {
      return new Arb8(d.length("fDz"), d.corners());
    } catch (DimensionException dented) {
      Region region = Arb8.behindSides(d.length("fDz"), d.corners());
      odd("has an end that is not convex");
      return new RegionSolid("arb8", region);
    }
  }

  private Solid extrusion() {
    double[] x = d.lengths("fX", 0);
    double[] y = d.lengths("fY", x.length);
    double[] z = d.lengths("fZ", 0);
    double[] shiftX = d.lengths("fX0", z.length);
    double[] shiftY = d.lengths("fY0", z.length);
    double[] scale = d.numbers("fScale", z.length);
    Xtru xtru =
        new Xtru(
            IntStream.range(0, x.length).mapToObj(i -> new Vec2(x[i], y[i])).toList(),
            IntStream.range(0, z.length)
                .mapToObj(i -> new Xtru.Section(z[i], shiftX[i], shiftY[i], scale[i]))
                .toList());
    if (xtru.crossesItself()) {
      warnings.add(
          d.shape(),
          name,
          "has an outline that crosses itself",
          "what that encloses an odd number of times is solid, whereas ROOT has no definite answer");
    }
    return xtru;
  }

  private Solid mesh() {
    double[] points = d.shape().column("fVertices", "fVec");
    double[] indices = d.shape().column("fFacets", "fIvert");
    double[] counts = d.shape().column("fFacets", "fNvert");
    Tessellated.Builder builder = new Tessellated.Builder();
    for (int facet = 0; facet < counts.length; facet++) {
      Vec3[] corners = new Vec3[counts[facet] == 4 ? 4 : 3];
      for (int i = 0; i < corners.length; i++) {
        double index = 4 * facet + i < indices.length ? indices[4 * facet + i] : -1;
        if (!(index >= 0 && 3 * index + 2 < points.length)) {
          throw d.shape().fault("facet " + facet + " names a vertex that is not there");
        }
        corners[i] = GeoMatrices.vector(points, 3 * (int) index).times(d.unit());
      }
      if (corners.length == 4) {
        builder.quadrangle(corners[0], corners[1], corners[2], corners[3]);
      } else {
        builder.triangle(corners[0], corners[1], corners[2]);
      }
    }
    Tessellated mesh = builder.build();
    if (mesh.openEdges() > 0) {
      warnings.add(
          d.shape(),
          name,
          "has " + mesh.openEdges() + " edges that belong to one facet only",
          "rays through any gap there will go astray");
    }
    return mesh;
  }
}
