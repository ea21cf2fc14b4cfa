package kerf.viewer.swing;

import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import kerf.io.Text;
import kerf.viewer.Exports;
import kerf.viewer.KeyAction;
import kerf.viewer.PickedPoint;
import kerf.viewer.RecentFiles;
import kerf.viewer.Viewer;

/** Opens and saves. It is filled each time that it drops down, since recent files change. */
final class FileMenu extends JMenu {
  private final Viewer viewer;
  private final Consumer<Runnable> act;

  /** Makes one that has {@code act} run whatever may change the viewer. */
  FileMenu(Viewer viewer, Consumer<Runnable> act) {
    super("File");
    this.viewer = viewer;
    this.act = act;
    addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            fill();
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
  }

  private void fill() {
    removeAll();
    item("Open…", this::askToOpen);
    RecentFiles.all()
        .forEach(
            file ->
                item(
                    "  " + Text.brief(file.toString(), PickedPoint.LONGEST_NAME),
                    () -> viewer.open(file)));
    item("Open the sample detector", () -> viewer.open(RecentFiles.sample()));
    if (viewer.state().isReady()) {
      addSeparator();
      item("Save the picture…", () -> askToSave(Exports.Kind.PICTURE));
      item("Save the isect file…", () -> askToSave(Exports.Kind.ISECT));
      item("Save the view…", () -> askToSave(Exports.Kind.VIEW));
    }
    addSeparator();
    item("Quit", () -> viewer.perform(KeyAction.QUIT));
  }

  private void item(String label, Runnable work) {
    JMenuItem item = add(label);
    item.addActionListener(event -> act.accept(work));
  }

  private void askToOpen() {
    JFileChooser chooser = new JFileChooser(viewer.folder().toFile());
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      viewer.open(chooser.getSelectedFile().toPath());
    }
  }

  private void askToSave(Exports.Kind kind) {
    JFileChooser chooser = new JFileChooser();
    chooser.setSelectedFile(viewer.exports().freshName(kind).toAbsolutePath().toFile());
    if (chooser.showSaveDialog(this) == JFileChooser.APPROVE_OPTION
        && (!chooser.getSelectedFile().exists()
            || JOptionPane.showConfirmDialog(
                    this, "Replace the file?", "Kerf", JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION)) {
      viewer.exports().save(kind, chooser.getSelectedFile().toPath());
    }
  }
}
