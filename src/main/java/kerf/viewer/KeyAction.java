package kerf.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the keys do. A key is named by its character, or as in {@code Ctrl+S} or {@code PageUp}. */
public enum KeyAction {
  PEEL("p", "Peel off the outer layer"),
  CUT("c", "Cut a half, a wedge, an octant, or nothing"),
  HIDE("h", "Hide the chosen volume"),
  ISOLATE("i", "Show only the chosen volume"),
  SEE_THROUGH("g", "Make the chosen volume see-through, or opaque"),
  UNDO("u", "Undo a peel, cut, hide, isolate or colour"),
  RESET("r", "Bring everything back"),
  FRAME("f", "Frame the chosen volume"),
  FRAME_ALL("Home", "Frame all that is shown"),
  OVERVIEW("b", "Go back to the automatic view"),
  FROM_X("x", "Look from +x"),
  FROM_Y("y", "Look from +y"),
  FROM_Z("z", "Look from +z"),
  FROM_MINUS_X("X", "Look from -x"),
  FROM_MINUS_Y("Y", "Look from -y"),
  FROM_MINUS_Z("Z", "Look from -z"),
  TURN("t", "Turn the next axis upwards"),
  PROJECTION("v", "Switch between perspective and parallel"),
  SLICE("l", "Switch between the 3D view and a slice"),
  FORWARD("w", "Fly, or move the slice, forward"),
  BACK("s", "Fly, or move the slice, back"),
  PORT("a", "Fly left"),
  STARBOARD("d", "Fly right"),
  LEFT("Left", "Orbit left"),
  RIGHT("Right", "Orbit right"),
  UP("Up", "Orbit up"),
  DOWN("Down", "Orbit down"),
  CLOSER("+", "Zoom in"),
  FURTHER("-", "Zoom out"),
  SHADE("m", "Next shading"),
  OVERLAPS("o", "Find overlaps, then go to the next"),
  CHANGES("n", "Go to the next change, with --against"),
  COPY("Ctrl+C", "Copy as command"),
  SAVE("Ctrl+S", "Save a PNG and its isect file"),
  RELOAD("F5", "Read the file again"),
  DISMISS("Escape", "Dismiss a message, or the pick"),
  HELP("?", "List the keys"),
  QUIT("Ctrl+Q", "Quit");

  /** What the mouse does, as pairs of gesture and effect. */
  private static final List<Map.Entry<String, String>> GESTURES =
      List.of(
          Map.entry("Drag", "Orbit"),
          Map.entry("Right drag", "Pan; so do the middle button and Shift"),
          Map.entry("Wheel", "Zoom towards the cursor"),
          Map.entry("Click", "Pick a pixel, and choose its volume"),
          Map.entry("Double-click", "Look at a point"),
          Map.entry("Drop a file", "Open a geometry, a view, or tracks and hits"));

  private final String key;
  private final String effect;

  KeyAction(String key, String effect) {
    this.key = key;
    this.effect = effect;
  }

  public static Optional<KeyAction> ofKey(String key) {
    String name = key.equals("=") ? "+" : key.equals("F1") ? "?" : key;
    return Arrays.stream(values()).filter(action -> action.key.equals(name)).findFirst();
  }

  /** Every gesture and key, each with its effect. */
  public static List<Map.Entry<String, String>> guide() {
    List<Map.Entry<String, String>> lines = new ArrayList<>(GESTURES);
    for (KeyAction action : values()) {
      lines.add(Map.entry(action.label(), action.effect));
    }
    return lines;
  }

  /** The key as it is printed on a keyboard. */
  public String label() {
    if (key.length() > 1) {
      return key;
    }
    return Character.isUpperCase(key.charAt(0)) ? "Shift+" + key : key.toUpperCase(Locale.ROOT);
  }

  /** The effect and the key, for a tool tip. */
  public String hint() {
    return effect + "  (" + label() + ")";
  }
}
