package kerf.viewer.glfw;

import imgui.ImFont;
import imgui.ImFontConfig;
import imgui.ImGui;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiWindowFlags;
import kerf.io.Text;
import kerf.viewer.PickedPoint;
import org.lwjgl.glfw.GLFW;

/** Fonts, colours and spacing, for one scale of screen. Colours are 0xRRGGBB. */
final class Theme {
  static final int PANEL = 0x1C2027;
  static final int TEXT = 0xE3E7EE;
  static final int DIM = 0x8D97A7;
  static final int ACCENT = 0x4C9AFF;
  static final int WARNING = 0xF0B44C;
  static final int ERROR = 0xFF7A70;

  private static final int FIELD = 0x2A303A;
  private static final int RAISED = 0x38414F;
  private static final int CHOSEN = 0x2B5FA8;
  private static final String FONTS = "/com/formdev/flatlaf/fonts/";

  /**
   * Latin, Greek, and the signs that reports use. Dear ImGui reads them when it builds the atlas.
   */
  private static final short[] GLYPHS = {
    0x20, 0x17F, 0x391, 0x3C9, 0x2010, 0x2026, 0x2190, 0x2265, 0
  };

  private final float scale;
  private final ImFont bold;
  private final ImFont mono;

  Theme(float scale) {
    this.scale = scale;
    ImGui.getIO().getFonts().clear();
    font("inter/Inter-Regular.otf", 16);
    bold = font("inter/Inter-SemiBold.otf", 16);
    mono = font("jetbrains_mono/JetBrainsMono-Regular.ttf", 16);
    space(ImGui.getStyle());
    paint(PANEL, ImGuiCol.WindowBg);
    paint(0x242A33, ImGuiCol.PopupBg, ImGuiCol.TitleBg, ImGuiCol.TitleBgActive);
    paint(TEXT, ImGuiCol.Text);
    paint(DIM, ImGuiCol.TextDisabled, ImGuiCol.ScrollbarGrabActive);
    paint(FIELD, ImGuiCol.FrameBg, ImGuiCol.Button, ImGuiCol.HeaderHovered, ImGuiCol.Separator);
    paint(
        RAISED,
        ImGuiCol.FrameBgHovered,
        ImGuiCol.FrameBgActive,
        ImGuiCol.ButtonHovered,
        ImGuiCol.Border,
        ImGuiCol.TabHovered,
        ImGuiCol.TabActive,
        ImGuiCol.ScrollbarGrab,
        ImGuiCol.ScrollbarGrabHovered);
    paint(PANEL, ImGuiCol.Tab, ImGuiCol.ScrollbarBg);
    paint(
        CHOSEN,
        ImGuiCol.ButtonActive,
        ImGuiCol.Header,
        ImGuiCol.HeaderActive,
        ImGuiCol.TextSelectedBg,
        ImGuiCol.SliderGrab);
    paint(ACCENT, ImGuiCol.CheckMark, ImGuiCol.SliderGrabActive, ImGuiCol.PlotHistogram);
    ImGui.getStyle().setColor(ImGuiCol.ModalWindowDimBg, colour(0, 0.45));
  }

  private ImFont font(String file, int size) {
    ImFontConfig config = new ImFontConfig();
    // This makes the atlas copy the bytes, which Java is free to move.
    config.setFontDataOwnedByAtlas(false);
    config.setGlyphRanges(GLYPHS);
    ImFont font =
        ImGui.getIO()
            .getFonts()
            .addFontFromMemoryTTF(
                Resources.bytes(FONTS + file), (float) Math.round(scale * size), config);
    config.destroy();
    return font;
  }

  private void space(ImGuiStyle style) {
    style.setWindowPadding(px(12), px(9));
    style.setFramePadding(px(9), px(5));
    style.setItemSpacing(px(6), px(6));
    style.setItemInnerSpacing(px(6), px(4));
    style.setWindowMinSize(px(8), px(8));
    style.setScrollbarSize(px(11));
    style.setGrabMinSize(px(10));
    style.setWindowBorderSize(0);
    style.setFrameRounding(px(4));
    style.setGrabRounding(px(3));
    style.setTabRounding(px(4));
    style.setPopupRounding(px(6));
  }

  private static void paint(int colour, int... roles) {
    for (int role : roles) {
      ImGui.getStyle().setColor(role, colour(colour));
    }
  }

  /** As Dear ImGui packs a colour. */
  static int colour(int rgb) {
    return colour(rgb, 1);
  }

  static int colour(int rgb, double opacity) {
    return (int) (255 * opacity) << 24 | Integer.reverseBytes(rgb) >>> 8;
  }

  /** A length on an ordinary screen, in this one's pixels. */
  float px(double length) {
    return (float) Math.round(scale * length);
  }

  float scale() {
    return scale;
  }

  ImFont bold() {
    return bold;
  }

  ImFont mono() {
    return mono;
  }

  void heading(String text) {
    ImGui.dummy(0, px(2));
    ImGui.pushFont(bold);
    ImGui.textUnformatted(text);
    ImGui.popFont();
  }

  /** Text that wraps at the panel's edge. */
  static void paragraph(int rgb, String text) {
    ImGui.pushStyleColor(ImGuiCol.Text, colour(rgb));
    ImGui.pushTextWrapPos(0);
    ImGui.textUnformatted(text);
    ImGui.popTextWrapPos();
    ImGui.popStyleColor();
  }

  /** The text, or as much of its end as fits. Long names mostly differ at their ends. */
  static String tail(String text, float room) {
    float width = ImGui.calcTextSize(text).x;
    if (width <= room) {
      return text;
    }
    int kept = (int) (text.length() * Math.max(0, room) / width);
    while (kept > 0 && ImGui.calcTextSize("…" + text.substring(text.length() - kept)).x > room) {
      kept--;
    }
    return "…" + text.substring(text.length() - kept);
  }

  /** The head of a section that folds. Says whether it is open. */
  static boolean fold(String label) {
    ImGui.pushStyleColor(ImGuiCol.Header, colour(FIELD));
    boolean open = ImGui.collapsingHeader(label);
    ImGui.popStyleColor();
    return open;
  }

  /** A button that is lit while {@code on}. */
  static boolean toggle(String label, boolean on, float width) {
    ImGui.pushStyleColor(ImGuiCol.Button, colour(on ? CHOSEN : FIELD));
    ImGui.pushStyleColor(ImGuiCol.ButtonHovered, colour(on ? CHOSEN : RAISED));
    boolean pressed = ImGui.button(label, width, 0);
    ImGui.popStyleColor(2);
    return pressed;
  }

  /** Ends a menu, and closes it on Escape. */
  static void endMenu() {
    if (ImGui.isKeyPressed(GLFW.GLFW_KEY_ESCAPE)) {
      ImGui.closeCurrentPopup();
    }
    ImGui.endPopup();
  }

  /** Explains the item before, while the mouse is on it. */
  static void hint(String text) {
    if (ImGui.isItemHovered()) {
      ImGui.beginTooltip();
      ImGui.textUnformatted(Text.brief(text, 2 * PickedPoint.LONGEST_NAME));
      ImGui.endTooltip();
    }
  }

  /** The width of each of so many items that share what is left of a line. */
  static float share(int count) {
    return (ImGui.getContentRegionAvailX() - (count - 1) * ImGui.getStyle().getItemSpacingX())
        / count;
  }

  /** Begins a panel that fills an area. The window's own colour is its background. */
  static void beginPanel(String name, Areas.Area area) {
    ImGui.setNextWindowPos((float) area.x(), (float) area.y());
    ImGui.setNextWindowSize((float) area.width(), (float) area.height());
    ImGui.begin(
        name,
        ImGuiWindowFlags.NoDecoration
            | ImGuiWindowFlags.NoMove
            | ImGuiWindowFlags.NoBackground
            | ImGuiWindowFlags.NoScrollWithMouse
            | ImGuiWindowFlags.NoBringToFrontOnFocus);
  }
}
