package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImString;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.io.Text;
import kerf.viewer.Exports;
import kerf.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** Asks for a file's name, and lists the folder's files to choose from. */
final class FilePrompt {
  private static final String NAME = "File";
  private static final int MOST_LISTED = 500;

  private final Viewer viewer;
  private final ImString text = new ImString(4096);

  /** Null when opening. */
  private Exports.@Nullable Kind saving;

  private boolean asked;
  private String listedFor = "";
  private List<Path> listing = List.of();

  FilePrompt(Viewer viewer) {
    this.viewer = viewer;
  }

  void askToOpen() {
    ask(null, viewer.folder() + File.separator);
  }

  void askToSave(Exports.Kind kind) {
    ask(kind, viewer.exports().freshName(kind).toAbsolutePath().toString());
  }

  private void ask(Exports.@Nullable Kind kind, String suggestion) {
    saving = kind;
    text.set(suggestion);
    listedFor = "";
    asked = true;
  }

  void layOut(Theme theme, Areas areas) {
    boolean fresh = asked;
    asked = false;
    if (fresh) {
      ImGui.openPopup(NAME);
    }
    ImGui.setNextWindowPos(areas.width() / 2f, areas.height() / 2f, ImGuiCond.Always, 0.5f, 0.5f);
    ImGui.setNextWindowSize(Math.min((float) areas.width(), theme.px(620)), 0);
    if (!ImGui.beginPopupModal(NAME, ImGuiWindowFlags.NoDecoration | ImGuiWindowFlags.NoMove)) {
      return;
    }
    theme.heading(saving == null ? "Open a geometry, a view, or tracks and hits" : "Save as");
    if (fresh) {
      ImGui.setKeyboardFocusHere();
    }
    ImGui.setNextItemWidth(-1);
    boolean entered = ImGui.inputText("##file", text, ImGuiInputTextFlags.EnterReturnsTrue);
    Path file = typed();
    list(theme, file);
    boolean exists = file != null && Files.isRegularFile(file);
    boolean usable = file != null && (saving == null ? exists : !Files.isDirectory(file));
    ImGui.beginDisabled(!usable);
    // Replacing a file takes a click on a button that says so.
    boolean confirmed =
        Theme.toggle(saving == null ? "Open" : exists ? "Replace" : "Save", true, theme.px(90))
            || (entered && usable && (saving == null || !exists));
    ImGui.endDisabled();
    ImGui.sameLine();
    if (confirmed && file != null) {
      finish(file);
    }
    if (ImGui.button("Cancel", theme.px(90), 0)
        || confirmed
        || ImGui.isKeyPressed(GLFW.GLFW_KEY_ESCAPE)) {
      ImGui.closeCurrentPopup();
    }
    ImGui.endPopup();
  }

  private @Nullable Path typed() {
    try {
      return Path.of(text.get()).toAbsolutePath();
    } catch (InvalidPathException unfinished) {
      return null;
    }
  }

  private void finish(Path file) {
    Exports.Kind kind = saving;
    viewer
        .state()
        .attempt(kind == null ? () -> viewer.open(file) : () -> viewer.exports().save(kind, file));
  }

  private void list(Theme theme, @Nullable Path file) {
    Path folder = file == null || Files.isDirectory(file) ? file : file.getParent();
    if (folder != null && !folder.toString().equals(listedFor)) {
      listedFor = folder.toString();
      listing = entries(folder);
    }
    ImGui.beginChild("listing", 0, theme.px(260), true);
    for (Path entry : listing) {
      boolean inner = Files.isDirectory(entry);
      if (ImGui.selectable(Text.printable(entry.getFileName() + (inner ? File.separator : "")))) {
        String name =
            saving == null || file == null || Files.isDirectory(file)
                ? ""
                : file.getFileName().toString();
        text.set(entry.normalize() + (inner ? File.separator + name : ""));
      }
    }
    ImGui.endChild();
  }

  private static List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>(List.of(folder.resolve("..")));
    try (Stream<Path> all = Files.list(folder)) {
      all.filter(FilePrompt::isOfInterest).limit(MOST_LISTED).sorted().forEach(entries::add);
    } catch (IOException | UncheckedIOException unreadable) {
      return entries;
    }
    return entries;
  }

  private static boolean isOfInterest(Path entry) {
    String name = entry.getFileName().toString();
    return !name.startsWith(".")
        && (name.matches(".*\\.(gdml|root|gz|kerf|json|png|npy|tsv|csv)")
            || Files.isDirectory(entry));
  }
}
