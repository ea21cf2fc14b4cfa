package kerf.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import kerf.engine.Engine;
import kerf.model.Model;
import kerf.render.Renderer;

/** A model, an engine and a renderer for the two. The engine gets ready while the model loads. */
record RenderSession(Renderer renderer) implements AutoCloseable {
  static RenderSession open(GeometryOptions geometry, EngineOptions options, Terminal terminal) {
    return open(() -> geometry.load(terminal), options, terminal);
  }

  static RenderSession open(Supplier<Model> loader, EngineOptions options, Terminal terminal) {
    CompletableFuture<Engine> opening = new CompletableFuture<>();
    Thread opener = new Thread(() -> prepare(opening, options, terminal), "open engine");
    opener.setDaemon(true);
    opener.start();
    Model model = loader.get();
    try {
      Engine engine = opening.join();
      return new RenderSession(new Renderer(engine, model, note -> terminal.note("kerf: " + note)));
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void prepare(
      CompletableFuture<Engine> opening, EngineOptions options, Terminal terminal) {
    try {
      Engine engine = options.open(terminal);
      opening.complete(engine);
      engine.warmUp();
    } catch (RuntimeException | Error e) {
      // A failure to warm up comes too late for this, and shows again when a scene is loaded.
      opening.completeExceptionally(e);
    }
  }

  Model model() {
    return renderer.model();
  }

  Engine engine() {
    return renderer.engine();
  }

  @Override
  public void close() {
    try {
      renderer.close();
    } finally {
      engine().close();
    }
  }
}
