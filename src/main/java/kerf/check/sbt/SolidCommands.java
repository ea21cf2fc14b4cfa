package kerf.check.sbt;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kerf.base.BadInputException;
import kerf.solid.Cons;
import kerf.solid.Cuboid;
import kerf.solid.Ellipsoid;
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
import kerf.solid.Toroid;
import kerf.solid.Trap;
import kerf.solid.Trd;
import kerf.solid.Tubs;
import kerf.solid.TwistedBox;
import kerf.solid.TwistedTubs;
import kerf.solid.Vec2;
import kerf.solid.ZPlane;

/** The {@code /solid/} commands that make a shape from its dimensions. */
final class SolidCommands {
  /** Each shape's name and values, for the prompt's help. */
  static final String HELP =
      """
      /solid/G4Box dx dy dz
      /solid/G4Para dx dy dz alpha theta phi
      /solid/G4Trap dz theta phi dy1 dx1 dx2 alpha1 dy2 dx3 dx4 alpha2
      /solid/G4Trd dx1 dx2 dy1 dy2 dz
      /solid/G4Orb r
      /solid/G4Sphere rmin rmax startPhi deltaPhi startTheta deltaTheta
      /solid/G4Torus rmin rmax rtorus startPhi deltaPhi
      /solid/G4Tubs rmin rmax dz startPhi deltaPhi
      /solid/G4Cons rmin1 rmax1 rmin2 rmax2 dz startPhi deltaPhi
      /solid/G4Hype rmin rmax innerStereo outerStereo dz
      /solid/G4Ellipsoid a b c zbottom ztop
      /solid/G4EllipticalTube dx dy dz
      /solid/G4Polycone phi dphi n (r) (z)
      /solid/G4Polycone2 phi dphi n (z) (rmin) (rmax)
      /solid/G4Polyhedra phi dphi sides n (r) (z)
      /solid/G4Polyhedra2 phi dphi sides n (z) (rmin) (rmax)
      /solid/G4TwistedBox twist dx dy dz
      /solid/G4TwistedTubs twist rmin rmax zneg zpos nseg totphi
      /solid/gdml FILE NAME
      """;

  private SolidCommands() {}

  /** The shape that a command names, in any letter case. */
  static Solid make(String name, CommandTokens w) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "g4box" -> new Cuboid(w.length("dx"), w.length("dy"), w.length("dz"));
      case "g4para" ->
          new Para(
              w.length("dx"),
              w.length("dy"),
              w.length("dz"),
              w.angle("alpha"),
              w.angle("theta"),
              w.angle("phi"));
      case "g4trap" ->
          new Trap(
              w.length("dz"),
              w.angle("theta"),
              w.angle("phi"),
              w.length("dy1"),
              w.length("dx1"),
              w.length("dx2"),
              w.angle("alpha1"),
              w.length("dy2"),
              w.length("dx3"),
              w.length("dx4"),
              w.angle("alpha2"));
      case "g4trd" ->
          new Trd(
              w.length("dx1"), w.length("dx2"), w.length("dy1"), w.length("dy2"), w.length("dz"));
      case "g4orb" -> new Orb(w.length("r"));
      case "g4sphere" ->
          new Sphere(
              w.length("rmin"),
              w.length("rmax"),
              w.angle("startPhi"),
              w.angle("deltaPhi"),
              w.angle("startTheta"),
              w.angle("deltaTheta"));
      case "g4torus" ->
          new Toroid(
              w.length("rmin"),
              w.length("rmax"),
              w.length("rtorus"),
              w.angle("startPhi"),
              w.angle("deltaPhi"));
      case "g4tubs" ->
          new Tubs(
              w.length("rmin"),
              w.length("rmax"),
              w.length("dz"),
              w.angle("startPhi"),
              w.angle("deltaPhi"));
      case "g4cons" ->
          new Cons(
              w.length("rmin1"),
              w.length("rmax1"),
              w.length("rmin2"),
              w.length("rmax2"),
              w.length("dz"),
              w.angle("startPhi"),
              w.angle("deltaPhi"));
      case "g4hype" ->
          new Hype(
              w.length("rmin"),
              w.length("rmax"),
              w.angle("innerStereo"),
              w.angle("outerStereo"),
              w.length("dz"));
      case "g4ellipsoid" ->
          new Ellipsoid(
              w.length("a"), w.length("b"), w.length("c"), w.length("zbottom"), w.length("ztop"));
      case "g4ellipticaltube" -> new EllipticalTube(w.length("dx"), w.length("dy"), w.length("dz"));
      case "g4polycone" -> new GenericPolycone(w.angle("phi"), w.angle("dphi"), corners(w));
      case "g4polycone2" -> new Polycone(w.angle("phi"), w.angle("dphi"), planes(w));
      case "g4polyhedra" ->
          new GenericPolyhedra(w.angle("phi"), w.angle("dphi"), w.count("sides"), corners(w));
      case "g4polyhedra2" ->
          new Polyhedra(w.angle("phi"), w.angle("dphi"), w.count("sides"), planes(w));
      case "g4twistedbox" ->
          new TwistedBox(w.angle("twist"), w.length("dx"), w.length("dy"), w.length("dz"));
      case "g4twistedtubs" ->
          new TwistedTubs(
              w.angle("twist"),
              w.length("rmin"),
              w.length("rmax"),
              w.length("zneg"),
              w.length("zpos"),
              TwistedTubs.segmentPhi(w.count("nseg"), w.angle("totphi")));
      default -> throw new BadInputException("there is no solid '" + name + "'");
    };
  }

  private static List<Vec2> corners(CommandTokens tokens) {
    int count = tokens.count("n");
    double[] r = tokens.array("r", count);
    double[] z = tokens.array("z", count);
    return IntStream.range(0, count).mapToObj(i -> new Vec2(r[i], z[i])).toList();
  }

  private static List<ZPlane> planes(CommandTokens tokens) {
    int count = tokens.count("n");
    double[] z = tokens.array("z", count);
    double[] rmin = tokens.array("rmin", count);
    double[] rmax = tokens.array("rmax", count);
    return IntStream.range(0, count).mapToObj(i -> new ZPlane(z[i], rmin[i], rmax[i])).toList();
  }
}
