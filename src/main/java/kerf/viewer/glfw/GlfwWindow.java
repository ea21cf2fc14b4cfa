package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiBackendFlags;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import kerf.base.DeviceException;
import kerf.viewer.Launch;
import kerf.viewer.Picture;
import kerf.viewer.Viewer;
import kerf.viewer.WindowHost;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

/** The window and its loop, which sleeps until there is an event or a result. */
public final class GlfwWindow implements WindowHost, AutoCloseable {
  /** Dear ImGui needs a few frames to settle after an event. */
  private static final int SETTLING_FRAMES = 3;

  private final long window;
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private final PictureLayer pictureLayer;
  private final PanelLayer panelLayer;
  private boolean closed;

  private GlfwWindow(long window) {
    this.window = window;
    GLFW.glfwMakeContextCurrent(window);
    GL.createCapabilities();
    GLFW.glfwSwapInterval(1);
    pictureLayer = new PictureLayer();
    panelLayer = new PanelLayer();
    ImGui.createContext();
    ImGuiIO io = ImGui.getIO();
    io.setIniFilename(null);
    io.setConfigInputTextCursorBlink(false);
    io.addBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
  }

  /**
   * Makes a window, not yet shown, whose picture has this size if the screen has room.
   *
   * @throws DeviceException if the system lacks what it takes
   */
  public static GlfwWindow open(int pictureWidth, int pictureHeight) {
    try {
      ImGuiLibrary.load();
      if (System.getenv("WAYLAND_DISPLAY") == null
          && GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
        // GLFW would try Wayland first, whose library complains on standard error.
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
      }
      if (!GLFW.glfwInit()) {
        throw refusal("GLFW could not start");
      }
      GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
      GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
      GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
      GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, GLFW.GLFW_TRUE);
      int width = pictureWidth + Areas.LEFT + Areas.RIGHT;
      int height = pictureHeight + Areas.TOP + Areas.BOTTOM;
      long window = GLFW.glfwCreateWindow(width, height, "Kerf", 0, 0);
      if (window == 0) {
        throw refusal("OpenGL 3.3 is missing");
      }
      try {
        fitScreen(window);
        return new GlfwWindow(window);
      } catch (RuntimeException | LinkageError e) {
        GLFW.glfwDestroyWindow(window);
        throw e;
      }
    } catch (LinkageError | IllegalStateException e) {
      throw new DeviceException("a library of the full window could not be loaded (" + e + ")");
    }
  }

  private static DeviceException refusal(String cause) {
    PointerBuffer text = PointerBuffer.allocateDirect(1);
    GLFW.glfwGetError(text);
    return new DeviceException(
        text.get(0) == 0 ? cause : cause + " (" + text.getStringUTF8(0) + ")");
  }

  private static void fitScreen(long window) {
    long monitor = GLFW.glfwGetPrimaryMonitor();
    int[] width = {0};
    int[] height = {0};
    int[] roomAcross = {0};
    int[] roomDown = {0};
    GLFW.glfwGetWindowSize(window, width, height);
    if (monitor != 0) {
      GLFW.glfwGetMonitorWorkarea(monitor, new int[1], new int[1], roomAcross, roomDown);
    }
    if (roomAcross[0] > 0 && (width[0] > roomAcross[0] || height[0] > roomDown[0])) {
      GLFW.glfwSetWindowSize(
          window, Math.min(width[0], roomAcross[0]), Math.min(height[0], roomDown[0]));
    }
  }

  /** Shows the window, and returns when it is closed. */
  public void run(Launch launch) {
    try (Viewer viewer = new Viewer(this, launch)) {
      Panels panels = new Panels(viewer);
      Input input = new Input(window, viewer, panels);
      input.listen();
      GLFW.glfwShowWindow(window);
      draw(viewer, panels, 1);
      viewer.start();
      loop(viewer, panels, input);
      GLFW.glfwHideWindow(window);
    }
  }

  private void loop(Viewer viewer, Panels panels, Input input) {
    String title = "";
    int unsettled = SETTLING_FRAMES;
    double last = GLFW.glfwGetTime();
    while (!GLFW.glfwWindowShouldClose(window)) {
      if (unsettled > 0) {
        GLFW.glfwPollEvents();
      } else if (viewer.state().status().activity().isPresent()) {
        GLFW.glfwWaitEventsTimeout(0.1);
      } else {
        GLFW.glfwWaitEvents();
      }
      boolean dragging = viewer.pointer().isPressed();
      boolean stirred = input.dispatch();
      boolean news = !posted.isEmpty();
      for (Runnable work = posted.poll(); work != null; work = posted.poll()) {
        work.run();
      }
      if (dragging && viewer.pointer().isPressed() && !news && stirred) {
        // The next picture will show this move, and drawing the old one again only takes its time.
        unsettled = input.isWaiting() ? 1 : 0;
        continue;
      }
      unsettled = stirred ? SETTLING_FRAMES : Math.max(news && !dragging ? 1 : 0, unsettled - 1);
      double now = GLFW.glfwGetTime();
      // Dear ImGui would take a long sleep for a key held down all that while.
      draw(viewer, panels, Math.max(1e-4, Math.min(0.1, now - last)));
      last = now;
      if (!title.equals(viewer.title())) {
        title = viewer.title();
        GLFW.glfwSetWindowTitle(window, title);
      }
    }
  }

  private void draw(Viewer viewer, Panels panels, double seconds) {
    int[] width = {0};
    int[] height = {0};
    float[] scale = {1};
    GLFW.glfwGetFramebufferSize(window, width, height);
    GLFW.glfwGetWindowContentScale(window, scale, new float[1]);
    if (width[0] == 0 || height[0] == 0) {
      return;
    }
    if (panels.fit(width[0], height[0], scale[0])) {
      panelLayer.uploadFonts();
    }
    Areas areas = panels.areas();
    viewer.state().resize(areas.picture().width(), areas.picture().height());
    ImGui.getIO().setDisplaySize((float) width[0], (float) height[0]);
    ImGui.getIO().setDeltaTime((float) seconds);
    ImGui.newFrame();
    panels.layOut();
    ImGui.render();
    GL33C.glClearColor(
        (Theme.PANEL >> 16) / 255f, (Theme.PANEL >> 8 & 255) / 255f, (Theme.PANEL & 255) / 255f, 1);
    GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
    Picture picture = viewer.state().picture();
    if (picture != null) {
      pictureLayer.draw(picture, areas);
    }
    panelLayer.draw(ImGui.getDrawData(), areas);
    GLFW.glfwSwapBuffers(window);
  }

  @Override
  public synchronized void post(Runnable work) {
    if (!closed) {
      posted.add(work);
      GLFW.glfwPostEmptyEvent();
    }
  }

  @Override
  public void copyToClipboard(String text) {
    GLFW.glfwSetClipboardString(window, text);
  }

  @Override
  public void closeWindow() {
    GLFW.glfwSetWindowShouldClose(window, true);
  }

  @Override
  public synchronized void close() {
    closed = true;
    ImGui.destroyContext();
    Callbacks.glfwFreeCallbacks(window);
    GLFW.glfwTerminate();
  }
}
