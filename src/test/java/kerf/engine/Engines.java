package kerf.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import kerf.cli.Outcome;
import kerf.engine.cpu.JavaEngine;
import kerf.engine.opencl.BuildPolicy;
import kerf.engine.opencl.Drivers;
import kerf.engine.opencl.OpenClDevice;
import kerf.engine.opencl.OpenClEngine;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.scene.WalkScene;

/**
 * The back ends that every suite runs on. Each is opened once, since a kernel takes seconds to
 * build.
 */
public enum Engines {
  JAVA(Precision.DOUBLE, 0),
  SCALAR(Precision.SINGLE, 1),
  NARROW_PACKETS(Precision.SINGLE, 4),
  PACKETS(Precision.SINGLE, 8),
  WIDE_PACKETS(Precision.SINGLE, 16),
  DOUBLE_PACKETS(Precision.DOUBLE, 4);

  private static final Map<Engines, Engine> OPEN = new EnumMap<>(Engines.class);

  private final Precision precision;

  private final int lanes;

  Engines(Precision precision, int lanes) {
    this.lanes = lanes;
    this.precision = precision;
  }

  /** Skips the test if there is no OpenCL device. */
  public static OpenClDevice device() {
    Optional<OpenClDevice> device =
        Drivers.devices().stream()
            .filter(one -> one.unfitness(Precision.DOUBLE) == null)
            .findFirst();
    Outcome.require(device.isPresent(), "an OpenCL device");
    return device.orElseThrow();
  }

  public boolean isSingle() {
    return precision == Precision.SINGLE;
  }

  public Engine get() {
    return OPEN.computeIfAbsent(this, Engines::open);
  }

  private Engine open() {
    return this == JAVA
        ? new JavaEngine()
        : new OpenClEngine(device(), precision, lanes, BuildPolicy.of(false, note -> {}));
  }

  public Tracer load(Model model) {
    return get().load(Scene.of(Visibility.of(model)));
  }

  public static Rays ray(Vec3 origin, Vec3 direction, double tmin) {
    Rays rays = new Rays(1);
    rays.set(0, origin, direction, tmin);
    return rays;
  }

  public static float[] mass(Engine engine, Visibility visibility, RayGrid grid, Cut cut) {
    try (Walker walker = engine.load(WalkScene.shown(visibility))) {
      return walker.mass(grid, PixelWindow.of(grid), cut);
    }
  }
}
