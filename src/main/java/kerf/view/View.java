package kerf.view;

import java.nio.file.Path;
import java.util.List;
import kerf.base.BadInputException;
import kerf.engine.Cut;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.io.Json;
import kerf.math.Box;

/** Everything that decides the picture of a model. */
public record View(
    Camera camera, int width, int height, Selection selection, List<CutPlane> cuts, Style style) {

  /** The most pixels along either side. */
  public static final int MAX_SIDE = 65536;

  /** The most pixels in all: 32768 x 32768. */
  public static final long MAX_PIXELS = 1L << 30;

  public View {
    requireSize(width, height);
    cuts = List.copyOf(cuts);
    CutPlane.requireFew(cuts);
  }

  /** Refuses a picture that is empty or past the limits. */
  public static void requireSize(long width, long height) {
    if (Math.min(width, height) < 1) {
      throw new BadInputException("a picture must be at least 1x1, not " + width + "x" + height);
    }
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
      String limit = MAX_SIDE + " pixels a side and " + MAX_PIXELS + " in all";
      throw new BadInputException(width + "x" + height + " is past the limit of " + limit);
    }
  }

  /** The usual first view of what lies in a box. */
  public static View showing(Box box, int width, int height) {
    Camera camera = Camera.showing(box, (double) width / height);
    return new View(camera, width, height, Selection.USUAL, List.of(), Style.PLAIN);
  }

  /** Reads a saved view, or the view in the JSON file beside an isect file. */
  public static View load(Path file) {
    return ViewJson.read(Json.read(file));
  }

  public void save(Path file) {
    ViewJson.write(this).save(file);
  }

  public View withCamera(Camera other) {
    return new View(other, width, height, selection, cuts, style);
  }

  public View withSize(int newWidth, int newHeight) {
    return new View(camera, newWidth, newHeight, selection, cuts, style);
  }

  public View withSelection(Selection other) {
    return new View(camera, width, height, other, cuts, style);
  }

  public View withCuts(List<CutPlane> others) {
    return new View(camera, width, height, selection, others, style);
  }

  public View withStyle(Style other) {
    return new View(camera, width, height, selection, cuts, other);
  }

  public RayGrid grid() {
    return camera.grid(width, height);
  }

  public PixelWindow whole() {
    return new PixelWindow(0, 0, width, height);
  }

  public Cut cut() {
    return CutPlane.cut(cuts);
  }
}
