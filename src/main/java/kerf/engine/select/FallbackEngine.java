package kerf.engine.select;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import kerf.base.DeviceException;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Tracer;
import kerf.engine.Walker;
import kerf.engine.cpu.JavaEngine;
import kerf.scene.Scene;
import kerf.scene.WalkScene;

/**
 * The first of several engines that can load a scene. One that fails is passed over for good. A
 * failure after loading is an error, so that no picture is ever the work of two engines.
 */
final class FallbackEngine implements Engine {
  /** An engine yet to be opened, and the {@code --device} that it would take to ask for it. */
  record Candidate(OptionalInt index, Supplier<Engine> opener) {}

  private final Deque<Candidate> untried;
  private final boolean endsOnJava;
  private final Consumer<String> notes;

  /** Those passed over stay open, since their tracers may. The last is in use. */
  private final List<Engine> opened = new ArrayList<>();

  /** Why engines were passed over, until the user has been told. */
  private final List<String> causes;

  /** Read without the lock, which a build holds for seconds. */
  private volatile EngineInfo info;

  FallbackEngine(
      List<Candidate> candidates, boolean endsOnJava, List<String> causes, Consumer<String> notes) {
    this.untried = new ArrayDeque<>(candidates);
    this.endsOnJava = endsOnJava;
    this.causes = new ArrayList<>(causes);
    this.notes = notes;
    info = openNext();
  }

  private EngineInfo openNext() {
    while (!untried.isEmpty()) {
      Candidate candidate = untried.remove();
      try {
        opened.add(candidate.opener().get());
        return current().info().withIndex(candidate.index());
      } catch (DeviceException e) {
        causes.add(String.valueOf(e.getMessage()));
      }
    }
    if (!endsOnJava) {
      throw new DeviceException(takeCauses() + "\n--engine java needs no device.");
    }
    opened.add(new JavaEngine());
    return current().info();
  }

  private String takeCauses() {
    String text = String.join("\nand ", causes);
    causes.clear();
    return text;
  }

  private synchronized Engine current() {
    return opened.get(opened.size() - 1);
  }

  @Override
  public Tracer load(Scene scene) {
    return onFirstThatWorks(engine -> engine.load(scene));
  }

  @Override
  public Walker load(WalkScene scene) {
    return onFirstThatWorks(engine -> engine.load(scene));
  }

  private synchronized <T> T onFirstThatWorks(Function<Engine, T> loader) {
    while (true) {
      try {
        T loaded = loader.apply(current());
        if (!causes.isEmpty()) {
          String user = info().isJava() ? "the Java engine" : info().description();
          notes.accept("using " + user + ", since " + takeCauses());
        }
        return loaded;
      } catch (DeviceException e) {
        if (info().isJava()) {
          throw e;
        }
        causes.add(String.valueOf(e.getMessage()));
        info = openNext();
      }
    }
  }

  @Override
  public EngineInfo info() {
    return info;
  }

  @Override
  public void warmUp() {
    current().warmUp();
  }

  @Override
  public synchronized double compileMillis() {
    return opened.stream().mapToDouble(Engine::compileMillis).sum();
  }

  @Override
  public synchronized void close() {
    for (Engine engine : opened) {
      engine.close();
    }
  }
}
