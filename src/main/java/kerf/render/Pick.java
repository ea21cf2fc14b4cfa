package kerf.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.check.scan.Answer;
import kerf.check.scan.Referee;
import kerf.check.scan.Verdict;
import kerf.check.scan.Verifier;
import kerf.check.scan.Verifier.Judgement;
import kerf.engine.EngineInfo;
import kerf.engine.Precision;
import kerf.engine.Window;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.model.Boundary;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.scene.Scene;
import org.jspecify.annotations.Nullable;

/** One pixel, questioned: its exact ray, the device's answer, the CPU's, and how they compare. */
public final class Pick {
  private final Recipe recipe;
  private final int row;
  private final int column;
  private final Referee referee;
  private final Judgement judgement;

  private Pick(Scene scene, Recipe recipe, int row, int column, Answer found, Precision precision) {
    this.recipe = recipe;
    this.row = row;
    this.column = column;
    try (Verifier verifier = new Verifier(scene, recipe.view().cut(), recipe.device(), precision)) {
      referee = verifier.referee();
      judgement = verifier.judge(List.of(found)).get(0);
    }
  }

  /** Traces a pixel of the recipe's view, which the renderer's engine must match. */
  public static Pick trace(Renderer renderer, Recipe recipe, int row, int column) {
    View view = recipe.view();
    requireWithin(row, column, view.width(), view.height());
    Answer found = Answer.of(renderer.trace(view, new Window(row, column, 1, 1)), 0);
    Scene scene = renderer.scene(view.selection());
    return new Pick(scene, recipe, row, column, found, recipe.device().precision());
  }

  /** Questions an answer from an isect file, which holds floats whatever the engine was. */
  public static Pick ofRecord(Scene scene, Recipe recipe, int row, int column, Answer recorded) {
    return new Pick(scene, recipe, row, column, recorded, Precision.SINGLE);
  }

  /** Refuses a pixel that a picture of this size lacks. */
  public static void requireWithin(long row, long column, int width, int height) {
    if (row < 0 || row >= height || column < 0 || column >= width) {
      throw new BadInputException(
          "there is no pixel "
              + row
              + ","
              + column
              + ": rows run from 0 to "
              + (height - 1)
              + ", and columns from 0 to "
              + (width - 1));
    }
  }

  public Answer device() {
    return judgement.claim();
  }

  public Answer cpu() {
    return judgement.expected();
  }

  public Verdict verdict() {
    return judgement.verdict();
  }

  /** The volume that an answer names; null for a miss, or an identity that the model lacks. */
  public @Nullable VolumePath path(Answer answer) {
    Model model = referee.navigator().model();
    return model.root().holds(answer.identity()) ? model.path(answer.identity()) : null;
  }

  /** What meets at the CPU's hit; null for a miss or a cut's cap. */
  public @Nullable Boundary boundary() {
    return referee
        .hit(cpu())
        .filter(change -> change.crossed() != null)
        .map(change -> Boundary.crossing(referee.navigator().model(), change.from(), change.to()))
        .orElse(null);
  }

  /** The command that traces the ray again on the CPU. */
  public String queryCommand() {
    return recipe.setting().queryCommand(device(), List.of());
  }

  /** The command that traces the ray again on the device, and gives the pixel's very bits. */
  public String deviceCommand() {
    return recipe.setting().queryCommand(device(), recipe.device().arguments());
  }

  public List<String> explanation() {
    return Explanation.of(referee, cpu());
  }

  /** The report for people. */
  public List<String> lines() {
    Answer ray = device();
    List<String> lines = new ArrayList<>();
    lines.add(
        "pixel      "
            + row
            + ","
            + column
            + " of "
            + recipe.view().width()
            + "x"
            + recipe.view().height());
    lines.add("origin     " + Text.exact(ray.origin()));
    lines.add("direction  " + Text.exact(ray.direction()));
    lines.add("tmin       " + Text.exact(ray.tmin()));
    lines.add("");
    EngineInfo device = recipe.device();
    lines.add("device     " + device.description() + ", " + device.precisionName() + " precision");
    describe(device(), lines);
    lines.add(
        "cpu        " + (isJava() ? "the navigator" : "the Java engine") + ", double precision");
    describe(cpu(), lines);
    lines.add("verdict    " + verdict().words());
    VolumePath path = path(cpu());
    if (path != null) {
      Boundary boundary = boundary();
      lines.add("");
      lines.add("volume     " + Names.plain(path.volume().name()));
      lines.add("material   " + Names.plain(path.volume().material().name()));
      lines.add("boundary   " + (boundary == null ? "a cut's cap" : boundary));
      lines.add("solid      " + ShapeText.of(path.volume().solid()));
    }
    lines.add("");
    lines.add(queryCommand());
    if (!isJava()) {
      lines.add(deviceCommand());
    }
    return lines.stream().map(Text::printable).toList();
  }

  private boolean isJava() {
    return recipe.device().isJava();
  }

  private void describe(Answer answer, List<String> lines) {
    if (!answer.isHit()) {
      lines.add("  miss");
      return;
    }
    VolumePath path = path(answer);
    lines.add("  t        " + Text.exact(answer.t()));
    lines.add("  position " + Text.rounded(answer.position(), 9));
    lines.add("  normal   " + Text.rounded(answer.normal(), 7));
    lines.add(
        "  path     "
            + (path == null ? "unknown" : path)
            + " (identity "
            + answer.identity()
            + ")");
  }

  /** The report for scripts. */
  public JsonObject json() {
    EngineInfo device = recipe.device();
    return new JsonObject()
        .put("pixel", List.of(row, column))
        .put("origin", device().origin())
        .put("direction", device().direction())
        .put("tmin", device().tmin())
        .put(
            "device",
            json(device()).put("engine", device.engine()).put("name", device.description()))
        .put("cpu", json(cpu()).put("boundary", boundary()))
        .put("agree", verdict() != Verdict.UNEXPLAINED)
        .put("verdict", verdict().name().toLowerCase(Locale.ROOT))
        .put("query", queryCommand())
        .put("query_on_device", deviceCommand());
  }

  private JsonObject json(Answer answer) {
    JsonObject json = new JsonObject().put("hit", answer.isHit()).put("t", answer.t());
    if (answer.isHit()) {
      json.put("position", answer.position()).put("normal", answer.normal());
      json.put("identity", answer.identity());
    }
    VolumePath path = path(answer);
    if (path != null) {
      json.put("path", path).put("volume", Names.plain(path.volume().name()));
      json.put("material", Names.plain(path.volume().material().name()));
    }
    return json;
  }
}
