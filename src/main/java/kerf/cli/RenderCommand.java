package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.check.FrameCheck;
import kerf.inspect.ReplayCommands;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.render.EmptyViewDiagnosis;
import kerf.render.FrameFiles;
import kerf.render.Layers;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.view.View;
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
  @Mixin private ShownGeometryOptions geometry;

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
    try (RenderSession session = RenderSession.open(geometry, engine, terminal)) {
      List<BatchOptions.TaggedView> views = batch.views(options, session.renderer(), terminal);
      if (!batch.isSingle()) {
        vet(views.stream().map(BatchOptions.TaggedView::tag).toList());
      }
      try (ProgressBar bar = terminal.progress("rendering")) {
        for (int i = 0; i < views.size(); i++) {
          long before = i;
          Progress progress =
              (done, total) -> bar.report(before * total + done, views.size() * total);
          View view = views.get(i).view();
          RenderSpec spec =
              new RenderSpec(geometry.source(), view, session.renderer().engineInfo(view));
          sound &= draw(session.renderer(), spec, views.get(i).tag(), progress, terminal);
        }
      }
    }
    return sound ? DONE : FAULTS;
  }

  private void vet(List<String> tags) {
    OutputGuard guard = force.guard().reading(geometry.source().file());
    options.files().forEach(guard::reading);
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
      Renderer renderer, RenderSpec spec, String tag, Progress progress, Terminal terminal) {
    View view = spec.view();
    FrameCheck check = verify ? FrameCheck.run(renderer, view, progress) : null;
    if (png != null && check != null) {
      FrameFiles.savePng(renderer, view, tagged(png, tag), progress, check::mark);
    } else if (png != null) {
      FrameFiles.savePng(renderer, view, tagged(png, tag), progress);
    }
    if (isect != null) {
      FrameFiles.saveIsect(renderer, spec, view.whole(), tagged(isect, tag), progress);
    }
    Optional<String> blank = EmptyViewDiagnosis.ofPicture(renderer, view);
    blank.ifPresent(terminal::warn);
    if (options.isChosen()) {
      terminal.note(
          "kerf: the same view: "
              + ReplayCommands.of("render", spec.source(), ReplayCommands.options(view)));
    } else if (blank.isEmpty()
        && png != null
        && batch.isSingle()
        && !options.hasCamera(terminal)
        && Layers.isDull(renderer, view)) {
      terminal.note(
          "kerf: the picture is one plain shell, or a speck; --auto looks for the detector");
    }
    if (check != null) {
      check.lines(spec).forEach(terminal.out()::println);
    }
    return check == null || check.faultCount() == 0;
  }
}
