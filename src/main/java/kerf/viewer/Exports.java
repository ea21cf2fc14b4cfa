package kerf.viewer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.io.Text;
import kerf.render.FrameFiles;
import kerf.render.Recipe;
import kerf.render.Renderer;
import kerf.render.Source;
import kerf.render.View;
import kerf.render.slice.Section;
import kerf.render.slice.SectionFile;

/** Takes what is on show out of the window, as files or as a command, and brings views back. */
public final class Exports {
  /** What can be saved. */
  public enum Kind {
    PICTURE(".png"),
    ISECT(".npy"),
    VIEW(".view.json");

    private final String suffix;

    Kind(String suffix) {
      this.suffix = suffix;
    }
  }

  private final Stage stage;
  private final Pilot pilot;
  private final Scenery scenery;

  Exports(Stage stage, Pilot pilot, Scenery scenery) {
    this.stage = stage;
    this.pilot = pilot;
    this.scenery = scenery;
  }

  /** Puts the command that draws this picture on the clipboard, and prints it. */
  public void copyCommand() {
    String command = stage.sight().command(stage.device());
    copy(command);
    stage.launch().print(List.of(Text.printable(command), ""));
  }

  public void copy(String command) {
    stage.host().copyToClipboard(command);
    stage.status().say("Copied the command");
  }

  /** A name in the working folder that no file of any kind has yet. */
  public Path freshName(Kind kind) {
    String stem =
        stage
            .document()
            .source()
            .title()
            .replaceFirst("\\.(gdml|gdml\\.gz|kerf)$", "")
            .replaceAll("[^\\w.-]", "_");
    for (int number = 1; ; number++) {
      String name = stem + "-" + number;
      if (Stream.of(".png", ".npy", ".json", ".view.json")
          .noneMatch(suffix -> Files.exists(Path.of(name + suffix)))) {
        return Path.of(name + kind.suffix);
      }
    }
  }

  /** Saves the picture and its isect file side by side, under a fresh name. */
  void snapshot() {
    Path picture = freshName(Kind.PICTURE);
    Path isect = freshName(Kind.ISECT);
    save(Kind.PICTURE, picture);
    save(Kind.ISECT, isect);
  }

  public void save(Kind kind, Path file) {
    Sight sight = stage.sight();
    OutputGuard guard =
        new OutputGuard(false, "choose another name").reading(sight.document().source().file());
    if (kind == Kind.ISECT) {
      guard.writingWithSidecar(file);
    } else {
      guard.writing(file, kind == Kind.VIEW ? OutputKind.VIEW : OutputKind.PICTURE);
    }
    Recipe recipe = new Recipe(sight.document().source(), sight.view(), stage.device());
    String label = "Saving " + file.getFileName();
    Progress progress = stage.progress(label);
    stage.ask(
        label,
        renderer -> {
          if (kind == Kind.VIEW) {
            sight.view().save(file);
          } else if (sight.slicing()) {
            saveSlice(renderer, sight, kind, file, progress);
          } else if (kind == Kind.PICTURE) {
            FrameFiles.savePng(renderer, sight.view(), file, progress);
          } else {
            FrameFiles.saveIsect(renderer, recipe, sight.view().whole(), file, progress);
          }
          return "saved " + file.toAbsolutePath();
        },
        saved -> {
          stage.status().say("Saved " + file);
          stage.launch().print(List.of(Text.printable(saved)));
        });
  }

  private static void saveSlice(
      Renderer renderer, Sight sight, Kind kind, Path file, Progress progress) {
    Source source = sight.document().source();
    Section section = sight.document().slicer().cut(sight.sliceGrid(), progress);
    if (kind == Kind.PICTURE) {
      sight
          .paint(section, renderer.scene(sight.view().selection()).visibility())
          .chart(source.title())
          .save(file);
    } else {
      SectionFile.save(section, source, file);
    }
  }

  /** Takes all of a saved view but its size. */
  void loadView(Path file) {
    stage.ask(
        "Reading " + file.getFileName(),
        renderer -> {
          View view = View.load(file);
          // This refuses a view that names volumes of another geometry.
          view.selection().visibility(renderer.model());
          return view;
        },
        view -> {
          pilot.setAutomatic(false);
          scenery.change(view);
        });
  }
}
