package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/** Geant4's {@code G4ExtrudedSolid}: a polygon, scaled and shifted from section to section. */
public record Xtru(List<Vec2> polygon, List<Section> sections) implements Solid {
  /** At height z, a vertex v of the polygon lies at {@code scale·v + offset}. */
  public record Section(double z, double offsetX, double offsetY, double scale) {
    public Section {
      Require.finite("zPosition", z);
      Require.finite("xOffset", offsetX);
      Require.finite("yOffset", offsetY);
      Require.notNegative("scalingFactor", scale);
    }

    Vec3 place(Vec2 vertex) {
      return new Vec3(scale * vertex.x() + offsetX, scale * vertex.y() + offsetY, z);
    }
  }

  public Xtru {
    polygon = List.copyOf(polygon);
    sections = List.copyOf(sections);
    Require.that(sections.size() >= 2, "the number of sections", "be at least 2", sections.size());
    Require.fewFaces(2L * polygon.size() * sections.size());
    Trapezium.of(SelfIntersections.untied(polygon));
    double height = sections.get(sections.size() - 1).z() - sections.get(0).z();
    Require.positive("the distance from the first section to the last", Math.abs(height));
    for (int i = 1; i < sections.size(); i++) {
      double z = sections.get(i).z();
      Require.that(
          (z - sections.get(i - 1).z()) * height >= 0,
          "zPosition",
          "follow the order of the sections",
          z);
      Require.positive(
          "one of two successive scalingFactors",
          sections.get(i - 1).scale() + sections.get(i).scale());
    }
  }

  @Override
  public String kind() {
    return "xtru";
  }

  @Override
  public List<String> warnings() {
    if (sections.stream().anyMatch(section -> section.scale() < Tolerance.LENGTH)) {
      return Geant4Warnings.refusedIf(true, "a scalingFactor is 0");
    }
    for (int i = 1; i < sections.size(); i++) {
      if (sections.get(i).z() <= sections.get(i - 1).z()) {
        double z = sections.get(i).z();
        return List.of("the sections do not rise in z at " + z + "; they are joined as given");
      }
    }
    return !crossesItself()
        ? List.of()
        : List.of("the outline crosses itself; what it encloses an odd number of times is solid");
  }

  @Override
  public long faces() {
    return 2L * polygon.size() * (sections.size() - 1);
  }

  @Override
  public Region region() {
    List<Vec2> untied = SelfIntersections.untied(polygon);
    List<Patch> patches = untied.size() == polygon.size() ? Patch.of(polygon) : Patch.bands(untied);
    List<Region> parts = new ArrayList<>();
    for (int i = 1; i < sections.size(); i++) {
      Section a = sections.get(i - 1);
      Section b = sections.get(i);
      if (Math.abs(b.z() - a.z()) > Tolerance.LENGTH) {
        for (Patch patch : patches) {
          parts.add(a.z() < b.z() ? prism(patch, a, b) : prism(patch, b, a));
        }
      }
    }
    return Region.any(parts);
  }

  private static Region prism(Patch patch, Section low, Section high) {
    List<Region> faces = new ArrayList<>(List.of(Region.slab(Vec3.Z, low.z(), high.z())));
    Box bounds = Box.EMPTY;
    Vec2 from = patch.hull().get(patch.hull().size() - 1);
    for (Vec2 to : patch.hull()) {
      Vec3 edge = to.minus(from).at(0);
      if (edge.length() > Tolerance.LENGTH) {
        faces.add(Region.below(edge.cross(high.place(to).minus(low.place(to))), low.place(to)));
      }
      bounds = bounds.including(low.place(to)).including(high.place(to));
      from = to;
    }
    for (Patch pocket : patch.pockets()) {
      faces.add(prism(pocket, low, high).not());
    }
    return Region.all(faces).within(bounds);
  }

  public boolean crossesItself() {
    return SelfIntersections.untied(polygon).size() != polygon.size();
  }
}
