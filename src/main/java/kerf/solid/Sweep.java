package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/** Regions made by carrying an (r, z) outline round the z axis: unions of sections in z. */
final class Sweep {
  private Sweep() {}

  static List<Trapezium> bands(List<Vec2> outline) {
    for (Vec2 corner : outline) {
      Require.notNegative("r", corner.x());
    }
    return Trapezium.of(outline);
  }

  /** Refuses what {@link #faceted} cannot make. */
  static void checkFaceted(List<Vec2> outline, Sector sector, int sides) {
    Require.positive("numsides", sides);
    Require.that(
        sector.delta() / sides < Math.PI - Sector.SLACK,
        "numsides",
        "give each side less than half a turn",
        sides);
    Require.fewFaces(facetedFaces(bands(outline).size(), sides));
  }

  static long facetedFaces(int sections, int sides) {
    return sections * (2L * sides + 4);
  }

  /** A bore that runs straight through every section is cut once, and so is the wedge. */
  static Region round(List<Vec2> outline, Sector sector) {
    List<Trapezium> bands = bands(outline);
    Wall bore = bands.get(0).inner();
    boolean oneBore = true;
    for (Trapezium band : bands) {
      oneBore &= band.runsAlong(band.inner(), bore);
    }
    List<Region> sections = new ArrayList<>();
    Box bounds = Box.EMPTY;
    for (Trapezium band : bands) {
      Region section = Region.slab(Vec3.Z, band.lo(), band.hi()).and(band.outer().revolved());
      Vec3 corner = new Vec3(band.most(), band.most(), band.hi());
      sections.add(
          (oneBore ? section : section.minus(band.inner().revolved()))
              .within(new Box(corner.negate().with(2, band.lo()), corner)));
      bounds = bounds.union(sector.bounds(band.least(), band.most(), band.lo(), band.hi()));
    }
    Region hole = oneBore ? bore.revolved() : Region.Group.EMPTY;
    return Region.all(List.of(sector.wedge(), Region.any(sections), hole.not())).within(bounds);
  }

  /**
   * The sweep in flat sides. Each section has its own wedge, since the sides of an open solid do
   * not enclose it.
   *
   * @param toFlats the factor that turns the outline's r into the distance from the axis to a side
   */
  static Region faceted(List<Vec2> outline, Sector sector, int sides, double toFlats) {
    double step = sector.delta() / sides;
    List<Region> sections = new ArrayList<>();
    for (Trapezium band : bands(outline)) {
      Region slab = Region.slab(Vec3.Z, band.lo(), band.hi());
      Region outer = prism(band.outer(), sector, sides, toFlats);
      Region bore = prism(band.inner(), sector, sides, toFlats);
      Box bounds = Box.EMPTY;
      for (int i = 0; i <= sides; i++) {
        Vec3 corner = Sector.towards(sector.start() + i * step).times(toFlats / Math.cos(step / 2));
        bounds = bounds.including(corner.times(band.least()).with(2, band.lo()));
        bounds = bounds.including(corner.times(band.most()).with(2, band.hi()));
      }
      sections.add(Region.all(List.of(slab, outer, sector.wedge(), bore.not())).within(bounds));
    }
    return Region.any(sections);
  }

  private static Region prism(Wall wall, Sector sector, int sides, double toFlats) {
    if (wall.isAxis()) {
      return Region.Group.EMPTY;
    }
    Wall flat = new Wall(wall.base() * toFlats, wall.slope() * toFlats);
    List<Region> faces = new ArrayList<>(sides);
    for (int i = 0; i < sides; i++) {
      faces.add(flat.facing(Sector.towards(sector.start() + (i + 0.5) * sector.delta() / sides)));
    }
    return Region.all(faces);
  }
}
