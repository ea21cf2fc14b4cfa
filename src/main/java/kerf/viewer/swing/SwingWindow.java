package kerf.viewer.swing;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import kerf.base.DeviceException;
import kerf.viewer.Launch;
import kerf.viewer.Viewer;
import kerf.viewer.WindowHost;

/** The window: a menu, the picture, a pane on each side of it, and a status line. */
public final class SwingWindow implements WindowHost {
  private final CompletableFuture<Viewer> closed = new CompletableFuture<>();
  private final JFrame frame = new JFrame("Kerf");
  private final JLabel status = new JLabel(" ");
  private final JLabel facts = new JLabel();
  private final Viewer viewer;
  private final PicturePane picture;
  private final SidePane side;
  private final ListsPane lists;

  private SwingWindow(Launch launch, int width, int height) {
    viewer = new Viewer(this, launch);
    picture = new PicturePane(viewer, this::act);
    side = new SidePane(viewer, this::act, picture);
    lists = new ListsPane(viewer, this::act, picture);
    frame.setJMenuBar(new JMenuBar());
    frame.getJMenuBar().add(new FileMenu(viewer, this::act));
    picture.setPreferredSize(new Dimension(width, height));
    // Swing would take a name that starts with <html> for markup.
    status.putClientProperty("html.disable", true);
    JPanel bar = new JPanel(new BorderLayout(12, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
    bar.add(status, BorderLayout.CENTER);
    bar.add(facts, BorderLayout.EAST);
    frame.add(picture, BorderLayout.CENTER);
    frame.add(lists, BorderLayout.WEST);
    frame.add(side, BorderLayout.EAST);
    frame.add(bar, BorderLayout.SOUTH);
  }

  /** Throws a {@link DeviceException} unless a window can be shown. */
  public static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (AWTError | HeadlessException | LinkageError e) {
      throw new DeviceException(
          "Java cannot open a window ("
              + String.valueOf(e.getMessage()).strip().split("\\R", 2)[0]
              + ")");
    }
  }

  /** Shows a window whose picture has this size, and returns when it is closed. */
  public static void run(Launch launch, int width, int height) {
    SwingWindow window =
        CompletableFuture.supplyAsync(
                () -> {
                  FlatDarkLaf.setup();
                  return new SwingWindow(launch, width, height).show();
                },
                SwingUtilities::invokeLater)
            .join();
    window.closed.join().close();
  }

  private SwingWindow show() {
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            closeWindow();
          }
        });
    picture.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            act(() -> {});
          }
        });
    frame.pack();
    Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(frame.getWidth(), room.width), Math.min(frame.getHeight(), room.height));
    frame.setVisible(true);
    picture.requestFocusInWindow();
    act(viewer::start);
    return this;
  }

  private void act(Runnable work) {
    if (closed.isDone()) {
      return;
    }
    viewer.state().attempt(work);
    picture.refresh();
    side.refresh();
    lists.refresh();
    status.setText(viewer.statusLine() + " ");
    facts.setText(viewer.state().facts());
    if (!frame.getTitle().equals(viewer.title())) {
      frame.setTitle(viewer.title());
    }
  }

  @Override
  public void post(Runnable work) {
    SwingUtilities.invokeLater(() -> act(work));
  }

  @Override
  public void copyToClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  @Override
  public void closeWindow() {
    frame.dispose();
    closed.complete(viewer);
  }
}
