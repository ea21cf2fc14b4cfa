package kerf.viewer.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.TransferHandler;
import kerf.plot.Axis;
import kerf.viewer.Guides;
import kerf.viewer.Inspection;
import kerf.viewer.PickedPoint;
import kerf.viewer.Picture;
import kerf.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Shows the picture, and passes the mouse, the keys and dropped files on to the viewer. */
final class PicturePane extends JComponent {
  private static final Map<Integer, String> NAMED_KEYS =
      Map.of(
          KeyEvent.VK_LEFT,
          "Left",
          KeyEvent.VK_RIGHT,
          "Right",
          KeyEvent.VK_UP,
          "Up",
          KeyEvent.VK_DOWN,
          "Down",
          KeyEvent.VK_HOME,
          "Home",
          KeyEvent.VK_ESCAPE,
          "Escape",
          KeyEvent.VK_F1,
          "F1",
          KeyEvent.VK_F5,
          "F5");

  private final Viewer viewer;
  private final Consumer<Runnable> act;
  private @Nullable Picture picture;
  private @Nullable BufferedImage image;
  private List<PickedPoint> spots = List.of();

  /** Makes one that has {@code act} run whatever may change the viewer. */
  PicturePane(Viewer viewer, Consumer<Runnable> act) {
    this.viewer = viewer;
    this.act = act;
    setFocusable(true);
    setOpaque(true);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    addKeyListener(new Keys());
    setTransferHandler(new Drops());
  }

  /** The screen's pixels to one of Swing's. */
  private double density() {
    return getGraphicsConfiguration() == null
        ? 1
        : getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  /** Repaints only if something has changed, since each repaint may cross a network. */
  @SuppressWarnings(
      "ReferenceEquality") // Comparing two pictures' pixels costs as much as showing one.
  void refresh() {
    viewer
        .state()
        .resize(
            (int) Math.round(density() * getWidth()), (int) Math.round(density() * getHeight()));
    Picture latest = viewer.state().picture();
    Inspection pick = viewer.inspector().latest();
    List<PickedPoint> picked =
        Stream.of(viewer.inspector().previous(), pick == null ? null : pick.spot())
            .filter(Objects::nonNull)
            .toList();
    if (latest != null && (latest != picture || !picked.equals(spots))) {
      picture = latest;
      spots = picked;
      image = new BufferedImage(latest.width(), latest.height(), BufferedImage.TYPE_INT_RGB);
      image
          .getRaster()
          .setDataElements(0, 0, latest.width(), latest.height(), latest.pixels().array());
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D canvas = (Graphics2D) graphics.create();
    if (picture == null || image == null) {
      canvas.setColor(getParent().getBackground());
      canvas.fillRect(0, 0, getWidth(), getHeight());
    } else {
      canvas.drawImage(image, 0, 0, getWidth(), getHeight(), null);
      canvas.scale(1 / density(), 1 / density());
      canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      scales(canvas, Guides.scales(picture.viewport()));
      for (PickedPoint spot : spots) {
        Guides.project(picture.viewport(), spot.position()).ifPresent(place -> ring(canvas, place));
      }
    }
    canvas.dispose();
  }

  private void scales(Graphics2D canvas, List<Axis> scales) {
    int unit = (int) Math.round(10 * density());
    canvas.setFont(canvas.getFont().deriveFont(1.2f * unit));
    for (int i = 0; i < scales.size(); i++) {
      for (Axis.Tick tick : scales.get(i).ticks(9 * unit)) {
        int along = tick.pixel();
        canvas.setColor(Color.BLACK);
        canvas.fillRect(
            i == 0 ? along : 0, i == 0 ? 0 : along, i == 0 ? 2 : unit, i == 0 ? unit : 2);
        if (along > 8 * unit) {
          tag(
              canvas,
              tick.text(),
              i == 0 ? along - unit : 3 * unit / 2,
              i == 0 ? 5 * unit / 2 : along + unit / 2);
        }
      }
      tag(canvas, scales.get(i).label() + (i == 0 ? " →" : " ↑"), unit / 2, (5 + 4 * i) * unit / 2);
    }
  }

  private static void tag(Graphics2D canvas, String text, int x, int y) {
    int height = canvas.getFontMetrics().getAscent();
    canvas.setColor(new Color(0xD81C2027, true));
    canvas.fillRect(x - 3, y - height, canvas.getFontMetrics().stringWidth(text) + 6, height + 4);
    canvas.setColor(Color.WHITE);
    canvas.drawString(text, x, y);
  }

  private void ring(Graphics2D canvas, Guides.ScreenPoint place) {
    double radius = 6 * density();
    Ellipse2D circle =
        new Ellipse2D.Double(place.x() - radius, place.y() - radius, 2 * radius, 2 * radius);
    canvas.setColor(Color.WHITE);
    canvas.setStroke(new BasicStroke((float) (4 * density())));
    canvas.draw(circle);
    canvas.setColor(new Color(0x1F6FDB));
    canvas.setStroke(new BasicStroke((float) (2 * density())));
    canvas.draw(circle);
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      boolean pans = event.getButton() != MouseEvent.BUTTON1 || event.isShiftDown();
      act.accept(
          () -> viewer.pointer().press(density() * event.getX(), density() * event.getY(), pans));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      act.accept(viewer.pointer()::release);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      act.accept(() -> viewer.pointer().move(density() * event.getX(), density() * event.getY()));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
      act.accept(viewer.pointer()::leave);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      act.accept(() -> viewer.pointer().scroll(-event.getPreciseWheelRotation()));
    }
  }

  private final class Keys extends KeyAdapter {
    @Override
    public void keyPressed(KeyEvent event) {
      int code = event.getKeyCode();
      boolean command = event.isControlDown() || event.isMetaDown();
      act.accept(
          () -> viewer.press(command ? "Ctrl+" + (char) code : NAMED_KEYS.getOrDefault(code, "")));
    }

    @Override
    public void keyTyped(KeyEvent event) {
      if (!event.isControlDown() && !event.isMetaDown()) {
        act.accept(() -> viewer.press(String.valueOf(event.getKeyChar())));
      }
    }
  }

  private final class Drops extends TransferHandler {
    @Override
    public boolean canImport(TransferSupport drop) {
      return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
      try {
        Object data = drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
        if (data instanceof List<?> files
            && !files.isEmpty()
            && files.get(0) instanceof File file) {
          act.accept(() -> viewer.open(file.toPath()));
          return true;
        }
        return false;
      } catch (UnsupportedFlavorException | IOException withdrawn) {
        return false;
      }
    }
  }
}
