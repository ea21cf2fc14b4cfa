package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import kerf.solid.Arb8;
import kerf.solid.Cons;
import kerf.solid.Cuboid;
import kerf.solid.CutParaboloid;
import kerf.solid.CutTubs;
import kerf.solid.Ellipsoid;
import kerf.solid.EllipticalCone;
import kerf.solid.EllipticalTube;
import kerf.solid.GenericPolycone;
import kerf.solid.GenericPolyhedra;
import kerf.solid.Hype;
import kerf.solid.Orb;
import kerf.solid.Para;
import kerf.solid.Polycone;
import kerf.solid.Polyhedra;
import kerf.solid.Solid;
import kerf.solid.Sphere;
import kerf.solid.Tet;
import kerf.solid.Toroid;
import kerf.solid.Trap;
import kerf.solid.Trd;
import kerf.solid.Tubs;
import kerf.solid.TwistedBox;
import kerf.solid.TwistedTrap;
import kerf.solid.TwistedTrd;
import kerf.solid.TwistedTubs;
import kerf.solid.Vec2;
import kerf.solid.Xtru;
import kerf.solid.ZPlane;

/** What the attributes of each primitive solid mean. */
final class Primitives {
  private Primitives() {}

  static boolean isPrimitive(String tag) {
    return switch (tag) {
      case "box", "trd", "trap", "para", "tet", "arb8", "xtru" -> true;
      case "tube", "cutTube", "cone", "orb", "sphere", "torus" -> true;
      case "polycone", "polyhedra", "genericPolycone", "genericPolyhedra" -> true;
      case "ellipsoid", "eltube", "elcone", "paraboloid", "hype" -> true;
      case "twistedbox", "twistedtrd", "twistedtrap", "twistedtubs" -> true;
      default -> false;
    };
  }

  /** The shape for a tag that {@link #isPrimitive}. */
  static Solid read(String tag, Dimensions d) {
    return switch (tag) {
      case "box" -> new Cuboid(d.half("x"), d.half("y"), d.half("z"));
      case "trd" -> new Trd(d.half("x1"), d.half("x2"), d.half("y1"), d.half("y2"), d.half("z"));
      case "trap" -> trap(d);
      case "para" ->
          new Para(
              d.half("x"),
              d.half("y"),
              d.half("z"),
              d.angle("alpha"),
              d.angle("theta"),
              d.angle("phi"));
      case "tet" ->
          new Tet(
              d.vertex("vertex1"), d.vertex("vertex2"), d.vertex("vertex3"), d.vertex("vertex4"));
      case "arb8" -> arb8(d);
      case "xtru" -> xtru(d);
      case "tube" -> new Tubs(d.length("rmin"), d.length("rmax"), d.half("z"), start(d), delta(d));
      case "cutTube" ->
          new CutTubs(
              d.length("rmin"),
              d.length("rmax"),
              d.half("z"),
              start(d),
              delta(d),
              d.numbers("low", "XYZ", 0),
              d.numbers("high", "XYZ", 0));
      case "cone" ->
          new Cons(
              d.length("rmin1"),
              d.length("rmax1"),
              d.length("rmin2"),
              d.length("rmax2"),
              d.half("z"),
              start(d),
              delta(d));
      case "orb" -> new Orb(d.length("r"));
      case "sphere" ->
          new Sphere(
              d.length("rmin"),
              d.length("rmax"),
              start(d),
              delta(d),
              d.angle("starttheta"),
              d.angle("deltatheta"));
      case "torus" ->
          new Toroid(d.length("rmin"), d.length("rmax"), d.length("rtor"), start(d), delta(d));
      case "polycone" -> new Polycone(start(d), delta(d), planes(d));
      case "polyhedra" -> new Polyhedra(start(d), delta(d), d.integer("numsides"), planes(d));
      case "genericPolycone" -> new GenericPolycone(start(d), delta(d), corners(d));
      case "genericPolyhedra" ->
          new GenericPolyhedra(start(d), delta(d), d.integer("numsides"), corners(d));
      case "ellipsoid" -> ellipsoid(d);
      case "eltube" -> new EllipticalTube(d.length("dx"), d.length("dy"), d.length("dz"));
      case "elcone" ->
          new EllipticalCone(
              d.number("dx", 0), d.number("dy", 0), d.length("zmax"), d.length("zcut"));
      case "paraboloid" -> new CutParaboloid(d.length("dz"), d.length("rlo"), d.length("rhi"));
      case "hype" ->
          new Hype(
              d.length("rmin"), d.length("rmax"), d.angle("inst"), d.angle("outst"), d.half("z"));
      case "twistedbox" -> new TwistedBox(twist(d), d.half("x"), d.half("y"), d.half("z"));
      case "twistedtrd" ->
          new TwistedTrd(
              d.half("x1"), d.half("x2"), d.half("y1"), d.half("y2"), d.half("z"), twist(d));
      case "twistedtrap" -> twistedTrap(d);
      case "twistedtubs" -> twistedTubs(d);
      default -> throw new IllegalArgumentException(tag + " is not a primitive");
    };
  }

  private static double start(Dimensions d) {
    return d.angle("startphi");
  }

  private static double delta(Dimensions d) {
    return d.angle("deltaphi");
  }

  private static double twist(Dimensions d) {
    return d.angle("PhiTwist");
  }

  private static Solid ellipsoid(Dimensions d) {
    if (d.has("zcut1") != d.has("zcut2")) {
      d.warnOfMissing(
          d.has("zcut1") ? "zcut2" : "zcut1",
          "Geant4 makes no cut there if it validates against the schema, and else cuts at 0, as Kerf does");
    }
    return new Ellipsoid(
        d.length("ax"), d.length("by"), d.length("cz"), d.length("zcut1"), d.length("zcut2"));
  }

  private static Solid trap(Dimensions d) {
    return new Trap(
        d.half("z"),
        d.angle("theta"),
        d.angle("phi"),
        d.half("y1"),
        d.half("x1"),
        d.half("x2"),
        d.angle("alpha1"),
        d.half("y2"),
        d.half("x3"),
        d.half("x4"),
        d.angle("alpha2"));
  }

  private static Solid twistedTrap(Dimensions d) {
    return new TwistedTrap(
        twist(d),
        d.half("z"),
        d.angle("Theta"),
        d.angle("Phi"),
        d.half("y1"),
        d.half("x1"),
        d.half("x2"),
        d.half("y2"),
        d.half("x3"),
        d.half("x4"),
        d.angle("Alph"));
  }

  /** Of the four forms, {@code zlen} chooses the radii and {@code nseg} the width. */
  private static Solid twistedTubs(Dimensions d) {
    double twist = d.angle("twistedangle");
    int segments = d.integer("nseg");
    double total = d.angle("totphi");
    double own = d.angle("phi");
    double width = segments == 0 ? own : TwistedTubs.segmentPhi(segments, total);
    double halfZ = d.half("zlen");
    double[] ends = {d.length("endinnerrad"), d.length("endouterrad")};
    double[] waists = {d.length("midinnerrad"), d.length("midouterrad")};
    double[] plates = {d.length("negativeEndz"), d.length("positiveEndz")};
    return halfZ != 0
        ? TwistedTubs.byEnds(twist, ends[0], ends[1], halfZ, width)
        : new TwistedTubs(twist, waists[0], waists[1], plates[0], plates[1], width);
  }

  private static Solid arb8(Dimensions d) {
    List<Vec2> vertices = new ArrayList<>();
    for (int i = 1; i <= 8; i++) {
      vertices.add(new Vec2(d.length("v" + i + "x"), d.length("v" + i + "y")));
    }
    return new Arb8(d.length("dz"), vertices);
  }

  private static Solid xtru(Dimensions d) {
    List<Vec2> polygon = new ArrayList<>();
    for (Dimensions vertex : d.children("twoDimVertex", "section")) {
      polygon.add(new Vec2(vertex.length("x"), vertex.length("y")));
    }
    List<Xtru.Section> sections = new ArrayList<>();
    for (Dimensions s : d.children("section", "twoDimVertex")) {
      sections.add(
          new Xtru.Section(
              s.length("zPosition"),
              s.length("xOffset"),
              s.length("yOffset"),
              s.number("scalingFactor", 1)));
    }
    return new Xtru(polygon, sections);
  }

  static List<ZPlane> planes(Dimensions d) {
    List<ZPlane> planes = new ArrayList<>();
    for (Dimensions plane : d.children("zplane")) {
      planes.add(new ZPlane(plane.length("z"), plane.length("rmin"), plane.length("rmax")));
    }
    return planes;
  }

  private static List<Vec2> corners(Dimensions d) {
    List<Vec2> corners = new ArrayList<>();
    for (Dimensions corner : d.children("rzpoint")) {
      corners.add(new Vec2(corner.length("r"), corner.length("z")));
    }
    return corners;
  }
}
