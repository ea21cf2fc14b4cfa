package kerf.engine.opencl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kerf.base.DeviceException;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.scene.PackedTree;
import kerf.scene.Scene;
import kerf.scene.TermPacker;
import kerf.scene.Visibility;
import kerf.scene.WalkScene;
import kerf.solid.NamedSolid;
import kerf.solid.Orb;
import org.lwjgl.opencl.CL10;

/**
 * Builds the kernel and tries it on a ball, since some drivers compile only at the first launch,
 * and some get it wrong. This is the program that {@link BuildProcess} starts and watches.
 */
final class TrialBuild {
  // Files in the folder that the two processes share.
  static final String STARTED = "started";
  static final String BINARY = "binary";
  static final String FAILURE = "failure";

  private static final double RADIUS = 100;
  private static final double DISTANCE = 300;
  private static final RayGrid GRID =
      new RayGrid(
          16, 16, true, Vec3.X.times(-DISTANCE), Vec3.X, Vec3.Y.times(17), Vec3.Z.times(17), 0);

  private TrialBuild() {}

  /** Takes the folder, the device's index, and {@link KernelBuild#words}. */
  public static void main(String[] args) throws IOException {
    Thread orphaned = new Thread(TrialBuild::haltWithParent);
    orphaned.setDaemon(true);
    orphaned.start();
    Path folder = Path.of(args[0]);
    OpenClDevice device = Drivers.devices().get(Integer.parseInt(args[1]));
    Files.createFile(folder.resolve(STARTED));
    try {
      KernelBuild build = KernelBuild.parse(List.of(args).subList(2, args.length));
      Files.write(folder.resolve(BINARY), run(Context.open(device), build));
    } catch (DeviceException e) {
      Files.writeString(folder.resolve(FAILURE), String.valueOf(e.getMessage()));
    }
    // A driver's own clean-up may hang or crash, and nothing needs it.
    Runtime.getRuntime().halt(0);
  }

  /** The parent holds standard input open for as long as it lives. */
  private static void haltWithParent() {
    try {
      System.in.readAllBytes();
    } catch (IOException e) {
      System.err.println("cannot watch the parent process: " + e.getMessage());
    }
    Runtime.getRuntime().halt(1);
  }

  /** Gives the driver's binary, which is empty if it offers none. */
  static byte[] run(Context context, KernelBuild build) {
    long program = Program.fromSource(context, build.source());
    try {
      Model ball = Model.ofSolid(new NamedSolid("", new Orb(RADIUS)));
      if (build.variant().walk()) {
        WalkScene scene = WalkScene.whole(ball, WalkScene.Labels.NONE);
        try (Walker walker =
            new OpenClWalker(
                scene, new PackedTree(scene, new TermPacker()), context, program, build)) {
          // The ball has 1 g/cm³, and a mm is a tenth of a cm.
          float[] masses = walker.mass(GRID, PixelWindow.of(GRID), Cut.NONE);
          check(ray -> 5 * masses[ray]);
        }
      } else {
        Scene scene = Scene.of(Visibility.of(ball));
        try (Tracer tracer =
            new OpenClTracer(
                scene, scene.pack(TermPacker.class, TermPacker::new), context, program, build)) {
          Hits hits = tracer.trace(GRID, PixelWindow.of(GRID), Cut.NONE);
          check(ray -> hits.isHit(ray) ? DISTANCE - hits.t(ray) : 0);
        }
      }
      return Program.binaryOf(program);
    } finally {
      CL10.clReleaseProgram(program);
    }
  }

  private static void check(IntToDoubleFunction halfChords) {
    for (int ray = 0; ray < 16 * 16; ray++) {
      double off = GRID.origin(Math.floorDiv(ray, 16), ray % 16).distance(GRID.eye());
      if (!(Math.abs(
              halfChords.applyAsDouble(ray) - Math.sqrt(Math.max(0, RADIUS * RADIUS - off * off)))
          < 0.01)) {
        throw new DeviceException("it gave wrong answers for a plain ball");
      }
    }
  }
}
