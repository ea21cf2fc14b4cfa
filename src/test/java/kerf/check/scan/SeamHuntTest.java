package kerf.check.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import kerf.base.Progress;
import kerf.check.FrameCheck;
import kerf.csg.Region;
import kerf.engine.Cut;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Engines;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.gdml.Samples;
import kerf.inspect.Verifier;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.render.Renderer;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.scene.WalkScene;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.Selection;
import kerf.view.Style;
import kerf.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Scans and frame checks pass sound answers, and catch spoiled ones. */
class SeamHuntTest {
  private final Model wedge = Samples.asset("wedge");

  /** Traces the wedge, but as if a skin lay across its cut. */
  private record Skinned(Engine sound) implements Engine {
    @Override
    public Walker load(WalkScene scene) {
      return sound.load(scene);
    }

    @Override
    public EngineInfo info() {
      return sound.info();
    }

    @Override
    public void warmUp() {}

    @Override
    public Tracer load(Scene scene) {
      Region skin = Toys.box(1e-3, 2, 50).transformed(Toys.at(40, 0, 0));
      Volume ball =
          Toys.volume("Ball", new Lookup(scene.model()).solid("Wedged").body().region().or(skin));
      return sound.load(
          Scene.of(Visibility.of(Toys.world(500, Toys.place(ball, Transform.IDENTITY)))));
    }

    @Override
    public double compileMillis() {
      return 0;
    }

    @Override
    public void close() {}
  }

  private List<Scan.ScanResult> scan(Engine engine, List<Integer> counts) {
    Scene scene = Scene.of(Visibility.of(wedge));
    ScanGrid grid = new ScanGrid(Vec3.ZERO, 15, counts, ScanGrid.Spread.SPOKES, 16, Vec3.X, 0, 1);
    List<Scan.ScanResult> all = new ArrayList<>();
    try (Tracer tracer = engine.load(scene);
        Verifier verifier =
            new Verifier(scene, Cut.NONE, engine.info(), engine.info().precision())) {
      new Scan(grid, tracer, verifier).run(Progress.NONE, all::addAll);
    }
    return all;
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void theWedgeHasNoSpuriousHitInAnyPlane(Engines engine) {
    for (List<Integer> counts :
        List.of(List.of(16, 16, 0), List.of(16, 0, 16), List.of(0, 16, 16))) {
      List<Scan.ScanResult> results = scan(engine.get(), counts);
      assertThat(results)
          .hasSize(33 * 33 * 16)
          .anyMatch(result -> result.answer().isHit())
          .noneMatch(Scan.ScanResult::isFault);
    }
  }

  @Test
  void aScanFlagsASkin() {
    List<Scan.ScanResult> faults =
        scan(new Skinned(Engines.JAVA.get()), List.of(16, 16, 0)).stream()
            .filter(Scan.ScanResult::isFault)
            .toList();
    assertThat(faults)
        .isNotEmpty()
        .allMatch(
            fault -> Math.abs(fault.answer().position().x() - 40) < 0.01 && fault.offSurface());
  }

  @Test
  void aFrameCheckFindsAndMarksASkin() {
    Camera camera =
        new Camera(new CentreExtent(Vec3.ZERO, 200), Vec3.X, Vec3.ZERO, Vec3.Z, 1.6, 0, true);
    View view = new View(camera, 32, 32, Selection.USUAL, List.of(), Style.PLAIN);
    try (Renderer renderer = new Renderer(new Skinned(Engines.JAVA.get()), wedge)) {
      FrameCheck check = FrameCheck.run(renderer, view, Progress.NONE);
      assertThat(check.faults()).hasSize(13).allMatch(fault -> fault.column() == 16);
      int[] pixels = new int[32 * 32];
      check.mark(view.whole(), pixels);
      assertThat(pixels[16 * 32 + 16]).isEqualTo(FrameCheck.MARK);
    }
  }
}
