package kerf.engine;

import kerf.scene.Scene;
import kerf.scene.WalkScene;

/** Something that can trace scenes. Close its tracers before it. */
public interface Engine extends AutoCloseable {
  /** What traces the scene last loaded. An engine that may fall back knows only after a load. */
  EngineInfo info();

  /**
   * Loads the kernel that most scenes need, if it has been built before, so that this can overlap
   * reading a file. Optional, and safe to call from any thread.
   */
  void warmUp();

  Tracer load(Scene scene);

  Walker load(WalkScene scene);

  /** The time spent so far on building or loading kernels. */
  double compileMillis();

  @Override
  void close();
}
