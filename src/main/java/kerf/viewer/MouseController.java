package kerf.viewer;

/** Turns the mouse's events over the picture into moves and picks. Places are in its pixels. */
public final class MouseController {
  /** A press that moves no further than this is a click. */
  private static final double SLOP = 4;

  private static final long DOUBLE_CLICK_NANOS = 350_000_000;

  /** The magnification of one notch of the wheel. */
  private static final double NOTCH = 1.2;

  private final ViewerState state;
  private final CameraController cameraController;
  private final Inspector inspector;
  private double x;
  private double y;
  private double pressX;
  private double pressY;
  private boolean pressed;
  private boolean panning;
  private boolean dragging;
  private long lastClick = System.nanoTime() - DOUBLE_CLICK_NANOS;

  MouseController(ViewerState state, CameraController cameraController, Inspector inspector) {
    this.state = state;
    this.cameraController = cameraController;
    this.inspector = inspector;
    state.onDraft(
        () -> {
          if (inspector.isHovering()) {
            inspector.hover((int) y, (int) x);
          }
        });
  }

  public boolean isPressed() {
    return pressed;
  }

  /** Takes a press, where {@code pans} is for any but the first button, or for Shift. */
  public void press(double atX, double atY, boolean pans) {
    if (Math.hypot(atX - pressX, atY - pressY) > SLOP) {
      lastClick -= DOUBLE_CLICK_NANOS;
    }
    x = atX;
    y = atY;
    pressX = atX;
    pressY = atY;
    pressed = state.isReady();
    panning = pans;
    dragging = false;
  }

  public void move(double toX, double toY) {
    if (pressed) {
      dragging |= Math.hypot(toX - pressX, toY - pressY) > SLOP;
      if (!dragging) {
        return;
      }
      inspector.leave();
      if (panning || state.viewport().slicing()) {
        cameraController.pan(toY - y, toX - x);
      } else {
        double rate = Math.PI / state.view().height();
        cameraController.orbit(rate * (x - toX), rate * (toY - y));
      }
    } else if (state.isReady()) {
      inspector.hover((int) Math.floor(toY), (int) Math.floor(toX));
    }
    x = toX;
    y = toY;
  }

  public void release() {
    if (pressed && !dragging && !panning) {
      long now = System.nanoTime();
      if (now - lastClick < DOUBLE_CLICK_NANOS) {
        inspector.find((int) y, (int) x, spot -> cameraController.lookAt(spot.position()));
        lastClick = now - DOUBLE_CLICK_NANOS;
      } else {
        inspector.pick((int) y, (int) x);
        lastClick = now;
      }
    }
    pressed = false;
  }

  /** Positive notches magnify. */
  public void scroll(double notches) {
    if (state.isReady()) {
      PickedPoint spot = inspector.hovered();
      cameraController.magnify(
          y, x, spot == null ? null : spot.position(), Math.pow(NOTCH, notches));
    }
  }

  public void leave() {
    inspector.leave();
  }
}
