package kerf.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.Engines;
import kerf.engine.Hits;
import kerf.engine.Rays;
import kerf.engine.Tracer;
import kerf.gdml.Samples;
import kerf.math.Vec3;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The JLC drift chamber group's test: 10,000 straight tracks through two neighbouring stereo cells.
 */
class TwistedTubsTest {
  private static final int TRACKS = 10_000;
  private static final double HALF_TWIST = Math.toRadians(30);
  private static final double KAPPA = Math.tan(HALF_TWIST) / 1000;

  private final Model model = Samples.asset("stereo-cells");

  /** A fifth have vx = 0 in a face's frame, and a fifth vz = 0, where the equation turns linear. */
  private static Rays tracks() {
    Random random = new Random(6);
    Rays rays = new Rays(TRACKS);
    for (int i = 0; i < TRACKS; i++) {
      Vec3 way = Lattice.anywhere(random);
      way = (i % 5 == 0 ? way.with(0, 0) : i % 5 == 1 ? way.with(2, 0) : way).unit();
      Vec3 aim =
          new Vec3(
              450 + 450 * random.nextDouble(),
              500 * random.nextGaussian(),
              2000 * random.nextDouble() - 1000);
      rays.set(i, aim.plus(-2000, way), way, 0);
    }
    return rays;
  }

  /** How far a point is outside a cell, from the definition; zero on its surface. */
  private static double beyond(Vec3 p, double halfPhi) {
    double flare = Math.cos(HALF_TWIST) * Math.hypot(1, KAPPA * p.z());
    double radius = Math.hypot(p.x(), p.y());
    double sideways =
        radius * (Math.abs(Math.atan2(p.y(), p.x()) - Math.atan(KAPPA * p.z())) - halfPhi);
    return Math.max(
        Math.max(Math.abs(p.z()) - 1000, sideways),
        Math.max(500 * flare - radius, radius - 1000 * flare));
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void everyHitIsOnACell(Engines engine) {
    try (Tracer tracer = engine.load(model)) {
      Hits hits = tracer.trace(tracks(), Cut.NONE);
      int count = 0;
      for (int i = 0; i < TRACKS; i++) {
        if (hits.isHit(i)) {
          Vec3 local =
              model.path(hits.identity(i)).worldFromLocal().inverse().point(hits.position(i));
          assertThat(beyond(local, Math.toRadians(15)))
              .as("track %d", i)
              .isCloseTo(0, within(engine.isSingle() ? 5e-3 : 1e-8));
          count++;
        }
      }
      assertThat(count).isGreaterThan(TRACKS / 2);
    }
  }

  @Test
  void theTwoCellsFillTheirSectorWithNoGapAndNoDoubleCount() {
    Navigator navigator = new Navigator(model);
    Body sector = new Lookup(model).solid("Sector").body();
    Rays rays = tracks();
    int passages = 0;
    for (int i = 0; i < TRACKS; i++) {
      double inCells = 0;
      boolean wasCell = false;
      for (Segment segment : navigator.trace(rays.origin(i), rays.direction(i))) {
        String name = segment.path().volume().name();
        assertThat(name).as("track %d", i).isNotEqualTo("SectorVolume");
        boolean isCell = name.equals("CellVolume");
        inCells += isCell ? segment.exit() - segment.enter() : 0;
        passages += isCell && wasCell ? 1 : 0;
        wasCell = isCell;
      }
      double inSector =
          sector.spans(rays.origin(i), rays.direction(i)).stream()
              .mapToDouble(span -> Math.max(0, span.exit()) - Math.max(0, span.enter()))
              .sum();
      assertThat(inCells).as("track %d", i).isCloseTo(inSector, within(1e-7));
    }
    assertThat(passages).isGreaterThan(1000);
  }
}
