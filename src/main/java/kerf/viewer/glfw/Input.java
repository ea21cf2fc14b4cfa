package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.callback.ImStrConsumer;
import imgui.callback.ImStrSupplier;
import imgui.flag.ImGuiKey;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kerf.viewer.MouseController;
import kerf.viewer.Viewer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;

/**
 * Shares the window's events between the panels and the picture.
 *
 * <p>Dear ImGui sees only the state at each frame, and would miss a click that is over between two.
 * So events queue, and a frame takes them only up to one that the panels must see.
 */
final class Input {
  private static final Map<Integer, String> NAMED_KEYS =
      Map.of(
          GLFW.GLFW_KEY_LEFT,
          "Left",
          GLFW.GLFW_KEY_RIGHT,
          "Right",
          GLFW.GLFW_KEY_UP,
          "Up",
          GLFW.GLFW_KEY_DOWN,
          "Down",
          GLFW.GLFW_KEY_HOME,
          "Home",
          GLFW.GLFW_KEY_ESCAPE,
          "Escape",
          GLFW.GLFW_KEY_F1,
          "F1",
          GLFW.GLFW_KEY_F5,
          "F5");

  private record Event(Runnable effect, boolean endsFrame) {}

  private final long window;
  private final Viewer viewer;
  private final Panels panels;
  private final Deque<Event> events = new ArrayDeque<>();
  private double x = -1;
  private double y = -1;

  Input(long window, Viewer viewer, Panels panels) {
    this.window = window;
    this.viewer = viewer;
    this.panels = panels;
    mapKeys(ImGui.getIO());
  }

  @SuppressWarnings("CheckReturnValue") // Each setter gives the callback before, and there is none.
  void listen() {
    GLFW.glfwSetCursorPosCallback(
        window, (w, toX, toY) -> events.add(new Event(() -> move(toX, toY), false)));
    GLFW.glfwSetCursorEnterCallback(
        window, (w, entered) -> events.add(new Event(entered ? () -> {} : this::leave, false)));
    GLFW.glfwSetMouseButtonCallback(
        window,
        (w, button, action, modifiers) -> {
          // The panels learn what is under the mouse a frame before they can take a click on it.
          events.add(new Event(() -> {}, true));
          events.add(new Event(() -> button(button, action == GLFW.GLFW_PRESS, modifiers), true));
        });
    GLFW.glfwSetScrollCallback(
        window,
        (w, across, notches) -> events.add(new Event(() -> scroll(across, notches), false)));
    GLFW.glfwSetKeyCallback(
        window,
        (w, key, code, action, modifiers) ->
            events.add(
                new Event(() -> key(key, code, action != GLFW.GLFW_RELEASE, modifiers), true)));
    GLFW.glfwSetCharCallback(
        window, (w, character) -> events.add(new Event(() -> type(character), false)));
    GLFW.glfwSetDropCallback(
        window,
        (w, count, names) -> {
          Path file = Path.of(GLFWDropCallback.getName(names, 0));
          events.add(new Event(() -> viewer.open(file), false));
        });
  }

  private void mapKeys(ImGuiIO io) {
    Map.ofEntries(
            Map.entry(ImGuiKey.Tab, GLFW.GLFW_KEY_TAB),
            Map.entry(ImGuiKey.LeftArrow, GLFW.GLFW_KEY_LEFT),
            Map.entry(ImGuiKey.RightArrow, GLFW.GLFW_KEY_RIGHT),
            Map.entry(ImGuiKey.Home, GLFW.GLFW_KEY_HOME),
            Map.entry(ImGuiKey.End, GLFW.GLFW_KEY_END),
            Map.entry(ImGuiKey.Delete, GLFW.GLFW_KEY_DELETE),
            Map.entry(ImGuiKey.Backspace, GLFW.GLFW_KEY_BACKSPACE),
            Map.entry(ImGuiKey.Enter, GLFW.GLFW_KEY_ENTER),
            Map.entry(ImGuiKey.KeyPadEnter, GLFW.GLFW_KEY_KP_ENTER),
            Map.entry(ImGuiKey.Escape, GLFW.GLFW_KEY_ESCAPE),
            Map.entry(ImGuiKey.A, GLFW.GLFW_KEY_A),
            Map.entry(ImGuiKey.C, GLFW.GLFW_KEY_C),
            Map.entry(ImGuiKey.V, GLFW.GLFW_KEY_V),
            Map.entry(ImGuiKey.X, GLFW.GLFW_KEY_X),
            Map.entry(ImGuiKey.Z, GLFW.GLFW_KEY_Z))
        .forEach(io::setKeyMap);
    io.setGetClipboardTextFn(
        new ImStrSupplier() {
          @Override
          public String get() {
            return Objects.requireNonNullElse(GLFW.glfwGetClipboardString(window), "");
          }
        });
    io.setSetClipboardTextFn(
        new ImStrConsumer() {
          @Override
          public void accept(String text) {
            GLFW.glfwSetClipboardString(window, text);
          }
        });
  }

  /** Acts on one frame's events, and says whether there were any. */
  boolean dispatch() {
    boolean any = !events.isEmpty();
    for (Event event = events.poll();
        event != null;
        event = event.endsFrame() ? null : events.poll()) {
      event.effect().run();
    }
    return any;
  }

  boolean isWaiting() {
    return !events.isEmpty();
  }

  private boolean isOnPicture() {
    return panels.areas().picture().contains(x, y) && !panels.hasPopup();
  }

  private void move(double toX, double toY) {
    int[] width = {1};
    GLFW.glfwGetWindowSize(window, width, new int[1]);
    double density = (double) panels.areas().width() / Math.max(1, width[0]);
    x = toX * density;
    y = toY * density;
    MouseController pointer = viewer.pointer();
    Areas.Area picture = panels.areas().picture();
    if (!pointer.isPressed()) {
      ImGui.getIO().setMousePos((float) x, (float) y);
    }
    if (pointer.isPressed() || (isOnPicture() && !ImGui.isAnyItemActive())) {
      viewer.state().attempt(() -> pointer.move(x - picture.x(), y - picture.y()));
    } else {
      pointer.leave();
    }
  }

  private void leave() {
    viewer.pointer().leave();
  }

  private void button(int button, boolean down, int modifiers) {
    Areas.Area picture = panels.areas().picture();
    if (!down) {
      viewer.pointer().release();
    } else if (isOnPicture()) {
      viewer
          .pointer()
          .press(
              x - picture.x(),
              y - picture.y(),
              button != GLFW.GLFW_MOUSE_BUTTON_LEFT || (modifiers & GLFW.GLFW_MOD_SHIFT) != 0);
    }
    if (button <= GLFW.GLFW_MOUSE_BUTTON_MIDDLE) {
      ImGui.getIO().setMouseDown(button, down);
    }
  }

  private void scroll(double across, double notches) {
    ImGuiIO io = ImGui.getIO();
    if (isOnPicture()) {
      viewer.state().attempt(() -> viewer.pointer().scroll(notches));
    } else {
      io.setMouseWheel(io.getMouseWheel() + (float) notches);
      io.setMouseWheelH(io.getMouseWheelH() + (float) across);
    }
  }

  private boolean isTyping() {
    return ImGui.getIO().getWantTextInput() || panels.hasPopup();
  }

  private void key(int key, int code, boolean down, int modifiers) {
    ImGuiIO io = ImGui.getIO();
    if (key >= 0) {
      io.setKeysDown(key, down);
    }
    io.setKeyCtrl((modifiers & GLFW.GLFW_MOD_CONTROL) != 0);
    io.setKeyShift((modifiers & GLFW.GLFW_MOD_SHIFT) != 0);
    io.setKeySuper((modifiers & GLFW.GLFW_MOD_SUPER) != 0);
    if (!down || isTyping()) {
      return;
    }
    if (key == GLFW.GLFW_KEY_TAB) {
      panels.toggleSides();
    } else if (io.getKeyCtrl() || io.getKeySuper()) {
      String letter = GLFW.glfwGetKeyName(key, code);
      viewer.press("Ctrl+" + String.valueOf(letter).toUpperCase(Locale.ROOT));
    } else {
      viewer.press(NAMED_KEYS.getOrDefault(key, ""));
    }
  }

  private void type(int character) {
    if (isTyping()) {
      ImGui.getIO().addInputCharacter(character);
    } else {
      viewer.press(Character.toString(character));
    }
  }
}
