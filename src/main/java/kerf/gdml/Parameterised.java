package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import kerf.gdml.PendingVolume.Contents;
import kerf.gdml.Warnings.Kind;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.Polycone;
import kerf.solid.Polyhedra;
import kerf.solid.Solid;
import kerf.solid.Tubs;
import kerf.solid.ZPlane;

/** A {@code <paramvol>}: copies of a volume, each with its own place and dimensions. */
final class Parameterised {
  private static final String DIMENSIONS = "_dimensions";

  private final Element paramvol;
  private final PendingVolume copied;
  private final String name;
  private final List<Placement> copies = new ArrayList<>();

  private Parameterised(Element paramvol, Scope scope, PendingVolume copied) {
    this.paramvol = paramvol;
    this.copied = copied;
    this.name = scope.name(paramvol, copied.node().name(), "_param");
  }

  static void place(Element paramvol, Scope scope, PendingVolume copied, Contents mother) {
    Parameterised all = new Parameterised(paramvol, scope, copied);
    scope.unrollChildren(paramvol, all::visit);
    int count = all.copies.size();
    if (count == 0) {
      throw new DefinitionException(paramvol, paramvol + " has no <parameters>");
    }
    if (paramvol.has("ncopies") && scope.integer(paramvol, "ncopies") != count) {
      String fault = "ncopies is " + paramvol.get("ncopies") + ", with " + count + " <parameters>";
      scope.warnings().add(Kind.COPIES, paramvol, fault, "one copy for each, as in Geant4");
    }
    for (Placement copy : all.copies) {
      mother.add(copy, copied);
    }
  }

  private void visit(Element e, Scope scope) {
    switch (e.tag()) {
      case "volumeref" -> {}
      case "parameterised_position_size" -> scope.unrollChildren(e, this::visit);
      case "parameters" -> copy(e, scope);
      default -> scope.skipUnknown(e, paramvol);
    }
  }

  private void copy(Element parameters, Scope scope) {
    scope.limits().spendOnCopies(parameters, 1);
    Volume volume = copied.volume(paramvol);
    PlacementTransform pose = new PlacementTransform(parameters);
    Element dimensions = null;
    for (Element child : parameters.children()) {
      if (child.tag().endsWith(DIMENSIONS)) {
        if (dimensions != null) {
          scope.warnOfRepeat(child, parameters);
        }
        dimensions = child;
      } else if (!pose.read(child.tag(), child, scope)) {
        scope.skipUnknown(child, parameters);
      }
    }
    String wanted = volume.solid().shape().kind() + DIMENSIONS;
    if (dimensions == null || !dimensions.tag().equals(wanted)) {
      String fault =
          parameters
              + " has no <"
              + wanted
              + ">, so Geant4 gives its solid wrong dimensions or none";
      String remedy = dimensions == null ? "Kerf keeps the solid" : "Kerf takes " + dimensions;
      scope.warnings().add(Kind.COPIES, parameters, fault, remedy);
    }
    if (dimensions != null) {
      Element given = dimensions;
      volume = copied.reshaped(Solids.checked(given, scope, () -> shape(given, scope)), paramvol);
    }
    copies.add(new Placement(name, copies.size(), volume, pose.motherFromLocal()));
  }

  private static Solid shape(Element e, Scope scope) {
    String kind = e.tag().substring(0, e.tag().length() - DIMENSIONS.length());
    Dimensions d = new Dimensions(e, scope);
    if (kind.equals("orb") && e.has("lunit")) {
      scope.warnings().refused(Kind.UNIT, e, e + " has an lunit");
    }
    return switch (kind) {
      case "tube" ->
          new Tubs(
              d.length("InR"),
              d.length("OutR"),
              d.half("hz"),
              d.angle("StartPhi"),
              d.angle("DeltaPhi"));
      case "polycone" -> new Polycone(d.angle("startPhi"), d.angle("openPhi"), planes(e, d, scope));
      case "polyhedra" -> polyhedra(d, planes(e, d, scope));
      case "box", "trd", "trap", "cone", "sphere", "orb", "torus", "ellipsoid", "para", "hype" ->
          Primitives.read(kind, d);
      default ->
          throw new DefinitionException(e, "unknown tag " + e + "; the geometry depends on it");
    };
  }

  /** Geant4 takes the first {@code numRZ}, and reads past the end if there are fewer. */
  private static List<ZPlane> planes(Element e, Dimensions d, Scope scope) {
    List<ZPlane> planes = Primitives.planes(d);
    double count = d.number("numRZ", 0);
    boolean usable = count >= 2 && count <= planes.size();
    if (count != planes.size()) {
      String remedy =
          usable ? "taking that many, as Geant4 does" : "Geant4 fails, and Kerf takes them all";
      String fault = "numRZ is " + count + ", with " + planes.size() + " <zplane>";
      scope.warnings().add(Kind.COPIES, e, fault, remedy);
    }
    return usable ? planes.subList(0, (int) count) : planes;
  }

  /** Here Geant4 measures the radii to the edges between the sides, and not to the sides. */
  private static Solid polyhedra(Dimensions d, List<ZPlane> corners) {
    Polyhedra given =
        new Polyhedra(d.angle("startPhi"), d.angle("openPhi"), d.integer("numSide"), corners);
    Profile profile = new Profile(given, given.startPhi(), given.deltaPhi(), given.planes());
    double flat = profile.flatPerCorner();
    List<ZPlane> planes = new ArrayList<>();
    for (ZPlane plane : given.planes()) {
      planes.add(new ZPlane(plane.z(), plane.rmin() * flat, plane.rmax() * flat));
    }
    return profile.withPlanes(planes);
  }
}
