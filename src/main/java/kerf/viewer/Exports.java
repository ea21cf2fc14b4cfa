package kerf.viewer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;
import kerf.io.Text;
import kerf.load.Format;
import kerf.load.GeometrySource;
import kerf.render.FrameFiles;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.slice.Section;
import kerf.slice.SectionFile;
import kerf.view.View;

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

  private final ViewerState state;
  private final CameraController cameraController;
  private final SceneEditor sceneEditor;

  Exports(ViewerState state, CameraController cameraController, SceneEditor sceneEditor) {
    this.state = state;
    this.cameraController = cameraController;
    this.sceneEditor = sceneEditor;
  }

  /** Puts the command that draws this picture on the clipboard, and prints it. */
  public void copyCommand() {
    String command = state.viewport().command(state.device());
    copy(command);
    state.launch().print(List.of(Text.printable(command), ""));
  }

  public void copy(String command) {
    state.host().copyToClipboard(command);
    state.status().say("Copied the command");
  }

  /** A name in the working folder that no file of any kind has yet. */
  public Path freshName(Kind kind) {
    String stem =
        state
            .geometry()
            .source()
            .title()
            .replaceFirst(Format.ENDINGS + "$", "")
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
    Viewport viewport = state.viewport();
    OutputGuard guard =
        new OutputGuard(false, "choose another name").reading(viewport.geometry().source().file());
    if (kind == Kind.ISECT) {
      guard.writingWithSidecar(file);
    } else {
      guard.writing(file, kind == Kind.VIEW ? OutputKind.VIEW : OutputKind.PICTURE);
    }
    RenderSpec spec = new RenderSpec(viewport.geometry().source(), viewport.view(), state.device());
    String label = "Saving " + file.getFileName();
    Progress progress = state.progress(label);
    state.ask(
        label,
        renderer -> {
          if (kind == Kind.VIEW) {
            viewport.view().save(file);
          } else if (viewport.slicing()) {
            saveSlice(renderer, viewport, kind, file, progress);
          } else if (kind == Kind.PICTURE) {
            FrameFiles.savePng(renderer, viewport.view(), file, progress);
          } else {
            FrameFiles.saveIsect(renderer, spec, viewport.view().whole(), file, progress);
          }
          return "saved " + file.toAbsolutePath();
        },
        saved -> {
          state.status().say("Saved " + file);
          state.launch().print(List.of(Text.printable(saved)));
        });
  }

  private static void saveSlice(
      Renderer renderer, Viewport viewport, Kind kind, Path file, Progress progress) {
    GeometrySource source = viewport.geometry().source();
    Section section = viewport.geometry().slicer().cut(viewport.sliceGrid(), progress);
    if (kind == Kind.PICTURE) {
      viewport.paint(section, renderer).chart(source.title()).save(file);
    } else {
      SectionFile.save(section, source, file);
    }
  }

  /** Takes all of a saved view but its size. */
  void loadView(Path file) {
    state.ask(
        "Reading " + file.getFileName(),
        renderer -> {
          View view = View.load(file);
          // This refuses a view that names volumes of another geometry.
          view.selection().visibility(renderer.model());
          return view;
        },
        view -> {
          cameraController.setAutomatic(false);
          sceneEditor.change(view);
        });
  }
}
