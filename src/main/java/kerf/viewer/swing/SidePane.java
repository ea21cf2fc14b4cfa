package kerf.viewer.swing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import kerf.view.Camera;
import kerf.viewer.CameraField;
import kerf.viewer.Inspection;
import kerf.viewer.KeyAction;
import kerf.viewer.Viewer;

/** The camera's fields, the main actions, and the text of the latest pick or error. */
final class SidePane extends JPanel {
  static final int SIDE_WIDTH = 440;

  private static final String INVITATION = "Click the picture to get a pixel's exact ray.";

  private final Viewer viewer;
  private final Consumer<Runnable> act;
  private final Map<CameraField, JTextField> fields = new EnumMap<>(CameraField.class);
  private final JCheckBox parallel = new JCheckBox("Parallel");
  private final JTextArea report = new JTextArea();

  /** Makes one that has {@code act} run whatever may change the viewer. */
  SidePane(Viewer viewer, Consumer<Runnable> act, Component picture) {
    super(new BorderLayout(0, 8));
    this.viewer = viewer;
    this.act = act;
    JPanel controls = new JPanel(new GridLayout(0, 1, 0, 5));
    for (CameraField field : CameraField.values()) {
      controls.add(row(field, picture));
    }
    parallel.setFocusable(false);
    parallel.addActionListener(event -> act.accept(() -> viewer.perform(KeyAction.PROJECTION)));
    controls.add(
        line(
            parallel,
            button("Slice", KeyAction.SLICE),
            button("Fit", KeyAction.FRAME_ALL),
            button("Keys", KeyAction.HELP)));
    controls.add(
        line(
            button("Auto", KeyAction.OVERVIEW),
            button("Peel", KeyAction.PEEL),
            button("Cut", KeyAction.CUT),
            button("Shade", KeyAction.SHADE)));
    controls.add(
        line(
            button("Hide", KeyAction.HIDE),
            button("Opacity", KeyAction.SEE_THROUGH),
            button("Undo", KeyAction.UNDO),
            button("Reset", KeyAction.RESET)));
    controls.add(
        line(
            button("Copy as command", KeyAction.COPY),
            button("Save PNG and isect", KeyAction.SAVE)));
    report.setEditable(false);
    report.setLineWrap(true);
    report.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    add(controls, BorderLayout.NORTH);
    add(new JScrollPane(report), BorderLayout.CENTER);
    setBorder(BorderFactory.createEmptyBorder(10, 10, 0, 10));
    setPreferredSize(new Dimension(SIDE_WIDTH, 0));
  }

  private JPanel row(CameraField field, Component picture) {
    JTextField text = new JTextField();
    text.addActionListener(
        event -> {
          String typed = text.getText();
          picture.requestFocusInWindow();
          if (viewer.state().isReady()) {
            act.accept(() -> viewer.cameraController().enter(field, typed));
          }
        });
    fields.put(field, text);
    JLabel label = new JLabel(field.name());
    label.setPreferredSize(new Dimension(52, 0));
    JPanel row = new JPanel(new BorderLayout());
    row.add(label, BorderLayout.WEST);
    row.add(text, BorderLayout.CENTER);
    return row;
  }

  private JButton button(String label, KeyAction action) {
    JButton button = new JButton(label);
    button.setFocusable(false);
    button.setToolTipText(action.hint());
    button.addActionListener(event -> act.accept(() -> viewer.perform(action)));
    return button;
  }

  private static JPanel line(Component... parts) {
    JPanel line = new JPanel(new GridLayout(1, 0, 5, 0));
    for (Component part : parts) {
      line.add(part);
    }
    return line;
  }

  void refresh() {
    if (viewer.state().isReady()) {
      Camera camera = viewer.state().camera();
      parallel.setSelected(camera.parallel());
      fields.forEach(
          (field, text) -> {
            text.setToolTipText(CameraField.units(camera));
            if (!text.hasFocus() && !text.getText().equals(field.text(camera))) {
              text.setText(field.text(camera));
            }
          });
    }
    String text = text();
    if (!text.equals(report.getText())) {

      report.setText(text);
      report.setCaretPosition(0);
    }
  }

  private String text() {
    List<String> lines = new ArrayList<>();
    Inspection pick = viewer.inspector().latest();
    if (viewer.isHelping()) {
      KeyAction.guide()
          .forEach(
              line ->
                  lines.add(String.format(Locale.ROOT, "%-13s%s", line.getKey(), line.getValue())));
    } else if (!viewer.state().status().error().isEmpty()) {
      lines.addAll(List.of(viewer.state().status().error(), "", "Escape dismisses this."));
    } else if (pick != null) {
      if (!viewer.inspector().distance().isEmpty()) {
        lines.add("distance   " + viewer.inspector().distance());
      }
      lines.addAll(pick.briefReport());
      lines.add(pick.command());
      lines.add("");
      lines.addAll(pick.explanation());
    }
    return lines.isEmpty() ? INVITATION : String.join("\n", lines);
  }
}
