package kerf.engine.cpu;

import java.util.OptionalInt;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Precision;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.scene.Scene;
import kerf.scene.WalkScene;

/** Traces in double precision on all cores, and needs no device. */
public final class JavaEngine implements Engine {
  @Override
  public EngineInfo info() {
    int cores = Runtime.getRuntime().availableProcessors();
    String words =
        "Java " + Runtime.version().feature() + " on " + cores + (cores == 1 ? " core" : " cores");
    return new EngineInfo(EngineInfo.JAVA, OptionalInt.empty(), Precision.DOUBLE, words);
  }

  @Override
  public void warmUp() {}

  @Override
  public Tracer load(Scene scene) {
    return new JavaTracer(scene);
  }

  @Override
  public Walker load(WalkScene scene) {
    return new JavaWalker(scene);
  }

  @Override
  public double compileMillis() {
    return 0;
  }

  @Override
  public void close() {}
}
