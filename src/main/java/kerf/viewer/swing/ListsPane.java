package kerf.viewer.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import kerf.base.Names;
import kerf.inspect.MaterialText;
import kerf.io.Text;
import kerf.model.VolumePath;
import kerf.view.SelectionRule;
import kerf.viewer.Legend;
import kerf.viewer.PickedPoint;
import kerf.viewer.Picture;
import kerf.viewer.SceneEditor;
import kerf.viewer.Viewer;
import kerf.viewer.VolumeTree;
import org.jspecify.annotations.Nullable;

/** The volume tree with its search, and the legend of materials. */
final class ListsPane extends JTabbedPane {
  static final int LISTS_WIDTH = 280;

  // A row is indented, and then has an arrow, a swatch and a name.
  private static final int INDENT = 12;
  private static final int ARROW = 16;
  private static final int SWATCH = 20;

  /** A row as it is drawn. */
  private record Line(
      int level, String arrow, int colour, boolean shown, String text, String hint) {}

  private final Viewer viewer;
  private final Consumer<Runnable> act;
  private final JTextField search = new JTextField();
  private final Rows volumes = new Rows(this::volumeLine);
  private final Rows materials = new Rows(this::materialLine);
  private @Nullable VolumeTree tree;
  private List<Legend> legend = List.of();
  private @Nullable VolumePath subject;
  private List<Object> drawn = List.of();

  /** Makes one that has {@code act} run whatever may change the viewer. */
  ListsPane(Viewer viewer, Consumer<Runnable> act, Component picture) {
    this.viewer = viewer;
    this.act = act;
    search.putClientProperty("JTextField.placeholderText", "Search volumes and materials");
    search.getDocument().addDocumentListener(new Typing());
    search.addActionListener(
        event -> {
          picture.requestFocusInWindow();
          act.accept(
              () ->
                  Optional.ofNullable(tree)
                      .flatMap(viewer.cameraController()::frameFirst)
                      .ifPresent(viewer.inspector()::choose));
        });
    volumes.onPress(this::pressVolume);
    materials.onPress(this::pressMaterial);
    JPanel page = new JPanel(new BorderLayout(0, 5));
    page.add(search, BorderLayout.NORTH);
    page.add(new JScrollPane(volumes), BorderLayout.CENTER);
    addTab("Volumes", page);
    addTab("Materials", new JScrollPane(materials));
    setFocusable(false);
    setPreferredSize(new Dimension(LISTS_WIDTH, 0));
  }

  void refresh() {
    Picture picture = viewer.state().picture();
    if (picture == null || picture.viewport().geometry() != viewer.state().geometry()) {
      return;
    }
    if (tree == null || tree.geometry() != picture.viewport().geometry()) {
      tree = new VolumeTree(picture.viewport().geometry());
      tree.search(search.getText());
      legend = Legend.of(tree.geometry());
    }
    VolumePath chosen = viewer.inspector().subject();
    int reveal = chosen != null && chosen != subject ? tree.reveal(chosen) : -1;
    subject = chosen;
    List<Object> now = List.of(picture.visibility(), picture.viewport().appearance(), tree.rows());
    if (!now.equals(drawn)) {
      drawn = now;
      volumes.setCount(tree.rows().size());
      materials.setCount(legend.size());
    }
    if (reveal >= 0) {
      volumes.setSelectedIndex(reveal);
      volumes.ensureIndexIsVisible(reveal);
    }
  }

  private Line volumeLine(Picture picture, int index) {
    VolumeTree.Row row = Objects.requireNonNull(tree).rows().get(index);
    return new Line(
        row.level(),
        !row.foldable() ? "" : row.unfolded() ? "−" : "+",
        picture.viewport().appearance().of(row.path()).colour(),
        picture.visibility().shows(row.path()),
        row.name() + (row.copies() > 1 ? "  ×" + row.copies() : ""),
        "Material " + Text.name(row.path().volume().material().name()));
  }

  private Line materialLine(Picture picture, int index) {
    Legend material = legend.get(index);
    return new Line(
        -1,
        "",
        material.colour(),
        material.isShown(picture.visibility()),
        Text.brief(material.name(), PickedPoint.LONGEST_NAME),
        MaterialText.of(material.material()));
  }

  private void pressVolume(MouseEvent event, Picture picture, int index) {
    VolumeTree volumeTree = Objects.requireNonNull(tree);
    VolumeTree.Row row = volumeTree.rows().get(index);
    int x = event.getX() - INDENT * row.level();
    if (SwingUtilities.isRightMouseButton(event)) {
      menu(event, SelectionRule.Scope.VOLUME, Names.plain(row.path().volume().name()));
    } else if (x < ARROW) {
      volumeTree.toggle(row);
    } else if (x < ARROW + SWATCH) {
      toggle(picture.visibility().shows(row.path()), SelectionRule.Scope.VOLUME, row.target());
    } else if (event.getClickCount() > 1) {
      viewer.cameraController().frame(row.path());
    } else {
      subject = row.path();
      viewer.inspector().choose(row.path());
    }
  }

  private void pressMaterial(MouseEvent event, Picture picture, int index) {
    Legend material = legend.get(index);
    if (SwingUtilities.isRightMouseButton(event)) {
      menu(event, SelectionRule.Scope.MATERIAL, material.name());
    } else {
      toggle(material.isShown(picture.visibility()), SelectionRule.Scope.MATERIAL, material.name());
    }
  }

  private void toggle(boolean shown, SelectionRule.Scope scope, String name) {
    viewer
        .sceneEditor()
        .apply(shown ? SelectionRule.Action.HIDE : SelectionRule.Action.SHOW, scope, name);
  }

  private void menu(MouseEvent event, SelectionRule.Scope scope, String name) {
    SceneEditor editor = viewer.sceneEditor();
    String what = new SelectionRule(SelectionRule.Action.SHOW, scope, name).target();
    JPopupMenu menu = new JPopupMenu();
    menu.add("Isolate").addActionListener(chosen -> act.accept(() -> editor.isolate(scope, name)));
    if (scope == SelectionRule.Scope.VOLUME) {
      menu.add(editor.hidesTree(name) ? "Bring it back" : "Hide with all inside")
          .addActionListener(
              chosen -> act.accept(() -> editor.setTreeHidden(name, !editor.hidesTree(name))));
    }
    menu.add("See through, or not")
        .addActionListener(chosen -> act.accept(() -> editor.toggleSeeThrough(what)));
    menu.add("Colour…")
        .addActionListener(
            chosen ->
                Optional.ofNullable(JColorChooser.showDialog(this, "Colour", Color.ORANGE, false))
                    .ifPresent(colour -> act.accept(() -> editor.colour(what, colour.getRGB()))));
    menu.show(event.getComponent(), event.getX(), event.getY());
  }

  private interface Press {
    void at(MouseEvent event, Picture picture, int index);
  }

  /** A list of row numbers, so that only the rows in sight are ever put into words. */
  private final class Rows extends JList<Integer> {
    Rows(BiFunction<Picture, Integer, Line> lines) {
      setFixedCellHeight(22);
      setFixedCellWidth(LISTS_WIDTH - 30);
      setFocusable(false);
      Cell cell = new Cell();
      setCellRenderer(
          (list, index, place, chosen, focused) ->
              cell.of(
                  lines.apply(Objects.requireNonNull(viewer.state().picture()), index), chosen));
    }

    void setCount(int count) {
      setListData(IntStream.range(0, count).boxed().toArray(Integer[]::new));
    }

    void onPress(Press press) {
      addMouseListener(
          new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
              int index = locationToIndex(event.getPoint());
              Picture picture = viewer.state().picture();
              if (index >= 0
                  && picture != null
                  && getCellBounds(index, index).contains(event.getPoint())) {
                act.accept(() -> press.at(event, picture, index));
              }
            }
          });
    }
  }

  /** It draws names itself, so none can pass for HTML. */
  private static final class Cell extends JComponent {
    private Line line = new Line(0, "", 0, false, "", "");
    private boolean chosen;

    Cell of(Line other, boolean isChosen) {
      line = other;
      chosen = isChosen;
      setToolTipText(line.hint());
      return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      ((Graphics2D) graphics)
          .setRenderingHint(
              RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setColor(
          UIManager.getColor(chosen ? "List.selectionBackground" : "List.background"));
      graphics.fillRect(0, 0, getWidth(), getHeight());
      int x = INDENT * line.level();
      graphics.setColor(new Color(line.colour()));
      graphics.drawRect(x + ARROW + 2, 5, 11, 11);
      graphics.fillRect(x + ARROW + 2, 5, line.shown() ? 12 : 0, 12);
      graphics.setColor(
          UIManager.getColor(
              line.shown() || chosen ? "List.foreground" : "Label.disabledForeground"));
      graphics.drawString(line.arrow(), x + 4, 16);
      graphics.drawString(line.text(), x + ARROW + SWATCH, 16);
    }
  }

  private final class Typing implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      act.accept(() -> Optional.ofNullable(tree).ifPresent(one -> one.search(search.getText())));
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      insertUpdate(event);
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}
  }
}
