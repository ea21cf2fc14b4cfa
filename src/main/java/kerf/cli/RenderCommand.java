package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.render.Blankness;
import kerf.render.FrameCheck;
import kerf.render.FrameFiles;
import kerf.render.Recipe;
import kerf.render.Renderer;
import kerf.render.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "render",
    header = "Draw a geometry as a PNG, and save each pixel's ray and hit.",
    footer =
        "%nExample:%n  kerf render assets/detector.gdml --cut -x --cut +z --best -o detector.png")
final class RenderCommand implements Subcommand {
  @Mixin private GeometryOptions geometry;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      description = "The picture.")
  private @Nullable Path png;

  @Option(names = "--isect", paramLabel = "OUT.npy", description = "Save each pixel's ray and hit.")
  private @Nullable Path isect;

  @Option(
      names = "--verify",
      description =
          "Ask the CPU about every pixel, and list and mark those that no nearby ray explains.")
  private boolean verify;

  @Mixin private ViewOptions options;
  @Mixin private BatchOptions batch;
  @Mixin private EngineOptions engine;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    if (png == null && isect == null && !verify) {
      throw new BadInputException("say where the picture goes, with -o OUT.png");
    }
    if (batch.isSingle()) {
      vet(List.of(""));
    }
    boolean sound = true;
    try (Session session = Session.open(geometry, engine, terminal)) {
      List<BatchOptions.Shot> shots = batch.shots(options, session.renderer()::scene, terminal);
      if (!batch.isSingle()) {
        vet(shots.stream().map(BatchOptions.Shot::tag).toList());
      }
      try (ProgressBar bar = terminal.progress("rendering")) {
        for (int i = 0; i < shots.size(); i++) {
          long before = i;
          Progress progress =
              (done, total) -> bar.report(before * total + done, shots.size() * total);
          View view = shots.get(i).view();
          Recipe recipe = new Recipe(geometry.source(), view, session.renderer().engineInfo(view));
          sound &= draw(session.renderer(), recipe, shots.get(i).tag(), progress, terminal);
        }
      }
    }
    return sound ? DONE : FAULTS;
  }

  private void vet(List<String> tags) {
    OutputGuard guard = force.guard().reading(geometry.source().file()).reading(options.file());
    batch.files().forEach(guard::reading);
    for (String tag : tags) {
      guard.writing(png == null ? null : tagged(png, tag), OutputKind.PICTURE);
      guard.writingWithSidecar(isect == null ? null : tagged(isect, tag));
    }
  }

  /** The path with a tag before its extension. */
  private static Path tagged(Path path, String tag) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return path.resolveSibling(name.substring(0, dot) + tag + name.substring(dot));
  }

  /** Says whether no fault was found. */
  private boolean draw(
      Renderer renderer, Recipe recipe, String tag, Progress progress, Terminal terminal) {
    View view = recipe.view();
    FrameCheck check = verify ? FrameCheck.run(renderer, view, progress) : null;
    if (png != null && check != null) {
      FrameFiles.savePng(renderer, view, tagged(png, tag), progress, check::mark);
    } else if (png != null) {
      FrameFiles.savePng(renderer, view, tagged(png, tag), progress);
    }
    if (isect != null) {
      FrameFiles.saveIsect(renderer, recipe, view.whole(), tagged(isect, tag), progress);
    }
    Blankness.ofPicture(renderer, view).ifPresent(terminal::warn);
    if (check != null) {
      check.lines(recipe).forEach(terminal.out()::println);
    }
    return check == null || check.faultCount() == 0;
  }
}
