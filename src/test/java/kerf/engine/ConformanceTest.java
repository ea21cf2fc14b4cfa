package kerf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kerf.base.Progress;
import kerf.check.FrameCheck;
import kerf.csg.Region;
import kerf.gdml.Samples;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Placement;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.render.Isect;
import kerf.render.Renderer;
import kerf.solid.Cons;
import kerf.solid.Lattice;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;
import kerf.solid.Tessellated;
import kerf.solid.Toroid;
import kerf.solid.Tubs;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.Style;
import kerf.view.View;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hit rule, and the promises of {@link Tracer}, on every back end. */
class ConformanceTest {
  private static final Vec3 FAR_LEFT = new Vec3(-500, 1, 2);

  private static Hits shoot(Engines engine, Model model, Vec3 origin, Vec3 direction, double tmin) {
    try (Tracer tracer = engine.load(model)) {
      return tracer.trace(Engines.ray(origin, direction, tmin), Cut.NONE);
    }
  }

  private static Model alone(Volume volume) {
    return Toys.world(1000, Toys.place(volume, Transform.IDENTITY));
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayThatStartsInsideHitsWhereItLeaves(Engines engine) {
    Hits hits = shoot(engine, alone(Toys.volume("block", Toys.cube(100))), FAR_LEFT, Vec3.X, 450);
    assertThat(hits.startsInside(0)).isTrue();
    assertThat(hits.t(0)).isCloseTo(600, within(1e-3));
    assertThat(hits.normal(0).distance(Vec3.X)).isLessThan(1e-6);
    assertThat(hits.identity(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aHiddenBoreFlushWithItsPipeIsAnOpenHole(Engines engine) {
    Volume bore = Toys.volume("bore", Toys.rod(20, 100), Toys.AIR, List.of());
    Model model =
        alone(Toys.volume("pipe", Toys.rod(30, 100), Toys.place(bore, Transform.IDENTITY)));
    assertThat(shoot(engine, model, new Vec3(5, 0, -500), Vec3.Z, 0).isHit(0)).isFalse();
    assertThat(shoot(engine, model, new Vec3(25, 0, -500), Vec3.Z, 0).t(0))
        .isCloseTo(400, within(1e-3));
    Hits wall = shoot(engine, model, new Vec3(-80, 0, -200), new Vec3(3, 0, 4), 0);
    assertThat(wall.t(0)).isCloseTo(100 / 0.6, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayThatStartsInThePartOfABoxThatSticksOutIsOutside(Engines engine) {
    Placement block = Toys.place(Toys.volume("block", Toys.cube(20)), Toys.at(0, -50, 0));
    Region sector = new Tubs(0, 100, 100, -Math.PI / 2, 1.5 * Math.PI).region();
    Model model = alone(Toys.volume("envelope", sector, Toys.AIR, List.of(block)));
    Hits hits = shoot(engine, model, new Vec3(-500, -49, 2), Vec3.X, 490);
    assertThat(hits.startsInside(0)).isFalse();
    assertThat(hits.t(0)).isCloseTo(500, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aFlushDaughterIsWhatIsHit(Engines engine) {
    Volume plug = Toys.volume("plug", Toys.cube(10));
    Model model = alone(Toys.volume("block", Toys.cube(100), Toys.place(plug, Toys.at(-90, 0, 0))));
    assertThat(shoot(engine, model, FAR_LEFT, Vec3.X, 0).identity(0)).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aMeshThatIsTheFirstThingPackedHasItsNormals(Engines engine) {
    Vec3 x = new Vec3(10, 0, 0);
    Vec3 y = new Vec3(0, 10, 0);
    Vec3 z = new Vec3(0, 0, 10);
    Solid mesh =
        new Tessellated.Builder()
            .triangle(Vec3.ZERO, y, x)
            .triangle(Vec3.ZERO, x, z)
            .triangle(Vec3.ZERO, z, y)
            .triangle(x, y, z)
            .build();
    Model model = Model.ofSolid(new NamedSolid("corner", mesh));
    for (Vec3 normal :
        List.of(Vec3.X.negate(), Vec3.Y.negate(), Vec3.Z.negate(), new Vec3(1, 1, 1).unit())) {
      Hits hits = shoot(engine, model, new Vec3(2, 2, 2), normal.plus(new Vec3(0.1, 0.05, 0.2)), 0);
      assertThat(hits.normal(0).distance(normal)).isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void massIsDensityTimesLength(Engines engine) {
    Volume hole = Toys.volume("hole", Toys.ball(25), Toys.AIR, List.of());
    try (Tracer tracer =
        engine.load(
            alone(Toys.volume("block", Toys.cube(100), Toys.place(hole, Transform.IDENTITY))))) {
      RayGrid grid =
          new RayGrid(
              2, 2, true, new Vec3(-500, 0, 0), Vec3.X, Vec3.Y.times(50), Vec3.Z.times(150), 0);
      assertThat(Engines.mass(engine.get(), tracer.scene().visibility(), grid, Cut.NONE))
          .containsExactly(new float[] {0, 0, 8 * 20, 8 * 15}, within(1e-3f));
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aPixelDoesNotDependOnItsNeighbours(Engines engine) {
    try (Renderer renderer = new Renderer(engine.get(), Samples.asset("detector"))) {
      View view = View.showing(renderer.scene(Selection.USUAL).bounds(), 67, 45);
      view =
          view.withCamera(view.camera().withZoom(2))
              .withCuts(List.of(CutPlane.parse("-y", Vec3.ZERO)));
      Hits whole = renderer.trace(view, view.whole());
      Hits asked = renderer.tracer(view.selection()).trace(whole.rays(), view.cut());
      assertThat(Isect.records(asked)).isEqualTo(Isect.records(whole));
      int[] part = Isect.records(renderer.trace(view, new PixelWindow(21, 30, 7, 1)));
      int first = Isect.WORDS * (21 * 67 + 30);
      assertThat(part)
          .isEqualTo(Arrays.copyOfRange(Isect.records(whole), first, first + part.length));
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void theWedgeHasNoSeamAlongItsAxisEdgesAndFaces(Engines engine) {
    try (Renderer renderer = new Renderer(engine.get(), Samples.asset("wedge"))) {
      for (Vec3 eye :
          List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.negate(), new Vec3(1, 1, 0), new Vec3(1, -1, 1))) {
        for (boolean parallel : List.of(true, false)) {
          Camera camera =
              new Camera(
                  new CentreExtent(Vec3.ZERO, 200),
                  eye,
                  Vec3.ZERO,
                  Camera.usualUp(eye, Vec3.ZERO),
                  1.6,
                  0,
                  parallel);
          View view = new View(camera, 64, 64, Selection.USUAL, List.of(), Style.PLAIN);
          assertThat(FrameCheck.run(renderer, view, Progress.NONE).faults())
              .as("%s", camera)
              .isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void everyKindOfPlacementPassesVerification(Engines engine) {
    try (Renderer renderer =
        new Renderer(engine.get(), Samples.read(Samples.geant4("structure.gdml.gz")))) {
      View view = View.showing(renderer.scene(Selection.USUAL).bounds(), 200, 120);
      assertThat(FrameCheck.run(renderer, view, Progress.NONE).faults()).isEmpty();
      assertThat(
              FrameCheck.run(
                      renderer,
                      view.withCuts(List.of(CutPlane.parse("+z@3", Vec3.ZERO))),
                      Progress.NONE)
                  .faults())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayThatOnlyTouchesAHugeTubeDoesNotHitItsEnd(Engines engine) {
    double radius = 30_000;
    Rays rays = new Rays(2000);
    for (int i = 0; i < rays.count(); i++) {
      Vec3 out = new Vec3(Math.cos(i), Math.sin(i), 0);
      Vec3 way = Vec3.Z.cross(out).plus(Vec3.Z).unit();
      rays.set(i, out.times(radius).plus(-9000, way), way, 0);
    }
    try (Tracer tracer = engine.load(Toys.model(Toys.volume("tank", Toys.rod(radius, 2000))))) {
      Hits hits = tracer.trace(rays, Cut.NONE);
      for (int i = 0; i < rays.count(); i++) {
        assertThat(!hits.isHit(i) || Math.abs(hits.t(i) - 9000) < 100)
            .as("ray %d at %s", i, hits.t(i))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayBesideAConeAndAsSteepAsItsWallMisses(Engines engine) {
    try (Tracer tracer =
        engine.load(
            Model.ofSolid(new NamedSolid("cone", new Cons(0, 30, 0, 10, 10, 0, 2 * Math.PI))))) {
      for (int i = 0; i < 200; i++) {
        Transform turn = Transform.rotation(Vec3.Z, i);
        Rays ray =
            Engines.ray(turn.point(new Vec3(-130, -5, -110)), turn.direction(new Vec3(1, 0, 1)), 0);
        assertThat(tracer.trace(ray, Cut.NONE).isHit(0)).as("turned by %d", i).isFalse();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayThatStartsOnATorusGoesOnToItsFarSide(Engines engine) {
    Model model = Model.ofSolid(new NamedSolid("ring", new Toroid(0, 30, 139, 0, 2 * Math.PI)));
    Vec3 origin = new Vec3(3.9876496863537176, 142.42244575867943, -29.797679631852624);
    Vec3 direction = new Vec3(-0.7390715342680984, -0.541626407729636, 0.40051729261604835);
    Hits hits = shoot(engine, model, origin, direction, 0);
    assertThat(hits.t(0)).isCloseTo(116.352085, within(engine.isSingle() ? 1e-3 : 1e-6));
    assertThat(hits.startsInside(0)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayFromAHitNeverFindsThatHitAgain(Engines engine) {
    Random random = new Random(5);
    int followed = 0;
    for (NamedSolid solid : Samples.read(Samples.geant4("shapes.gdml.gz")).solids()) {
      double size = solid.body().bounds().reach();
      Rays rays = new Rays(64);
      for (int i = 0; i < rays.count(); i++) {
        Vec3 way = Lattice.anywhere(random);
        rays.set(i, Lattice.anywhere(random).times(size / 3).plus(-2 * size, way), way, 0);
      }
      Model model = Model.ofSolid(solid);
      try (Tracer exact = Engines.JAVA.load(model);
          Tracer tracer = engine.load(model)) {
        Hits first = exact.trace(rays, Cut.NONE);
        Rays onward = new Rays(rays.count());
        for (int i = 0; i < rays.count(); i++) {
          onward.set(i, first.isHit(i) ? first.position(i) : rays.origin(i), rays.direction(i), 0);
        }
        Hits second = tracer.trace(onward, Cut.NONE);
        for (int i = 0; i < rays.count(); i++) {
          if (first.isHit(i) && Math.abs(first.normal(i).dot(rays.direction(i))) > 0.05) {
            assertThat(second.t(i)).as("%s, ray %d", solid, i).isGreaterThan(1e-5 * size);
            assertThat(second.startsInside(i)).as("%s, ray %d", solid, i).isTrue();
            followed++;
          }
        }
      }
    }
    assertThat(followed).isGreaterThan(1000);
  }

  /** Far from the origin, rounding leaves a crack between blocks that abut in a shown frame. */
  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayNeverHitsTheFaceThatTwoBlocksShare(Engines engine) {
    List<Placement> blocks = new ArrayList<>();
    Volume block = Toys.volume("block", Toys.box(50, 50, 9.1475));
    for (int i = -20; i <= 20; i++) {
      blocks.add(Toys.place(block, Toys.at(0, 0, 18.295 * i)));
    }
    Volume gap = Toys.volume("gap", Toys.box(50, 50, 400), Toys.AIR, blocks);
    Volume frame = Toys.volume("frame", Toys.box(50, 60, 410), Toys.place(gap, Transform.IDENTITY));
    Transform pose = Toys.at(6000, -500, 3000).times(Transform.rotation(Vec3.Z, 0.15));
    Random random = new Random(2);
    Rays rays = new Rays(20_000);
    for (int i = 0; i < rays.count(); i++) {
      double joint = 18.295 * (random.nextInt(40) - 19.5) + 0.004 * random.nextDouble();
      Vec3 way = new Vec3(1, 0.3, -0.3).unit();
      Vec3 start = new Vec3(-50, 20 * random.nextDouble(), joint).plus(-20, way);
      rays.set(i, pose.point(start), pose.direction(way), 0);
    }
    try (Tracer tracer = engine.load(Toys.world(9000, Toys.place(frame, pose)))) {
      Hits hits = tracer.trace(rays, Cut.NONE);
      for (int i = 0; i < rays.count(); i++) {
        assertThat(hits.t(i)).isCloseTo(20, within(0.005));
        assertThat(hits.normal(i).z()).as("ray %d", i).isCloseTo(0, within(1e-3));
      }
    }
  }
}
