package kerf.viewer.glfw;

import imgui.ImGui;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import kerf.base.DeviceException;

/**
 * Loads Dear ImGui's native library from a private folder. Its binding would unpack it to one path
 * that all users and all windows share, and they would trip over each other there.
 */
final class ImGuiLibrary {
  private static final String FOLDER = "imgui.library.path";

  private ImGuiLibrary() {}

  static synchronized void load() {
    if (System.getProperty(FOLDER) != null) {
      return;
    }
    String name = System.mapLibraryName("imgui-java64");
    try (InputStream bytes =
        ImGuiLibrary.class.getResourceAsStream("/io/imgui/java/native-bin/" + name)) {
      if (bytes == null) {
        throw new DeviceException("the full window has no library for this system");
      }
      Path folder = Files.createTempDirectory("kerf-imgui");
      Path library = folder.resolve(name);
      folder.toFile().deleteOnExit();
      library.toFile().deleteOnExit();
      Files.copy(bytes, library);
      System.setProperty(FOLDER, folder.toString());
      ImGui.init();
    } catch (IOException e) {
      throw new DeviceException(
          "a library of the full window could not be unpacked (" + e + ")", e);
    }
  }
}
