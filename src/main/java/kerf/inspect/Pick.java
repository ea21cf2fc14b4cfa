package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.engine.EngineInfo;
import kerf.engine.PixelWindow;
import kerf.engine.Precision;
import kerf.engine.RayGrid;
import kerf.engine.RayHit;
import kerf.inspect.Verifier.Comparison;
import kerf.io.JsonObject;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Boundary;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.navigate.Segment;
import kerf.render.OverlayRaster;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.scene.Scene;
import kerf.view.View;
import kerf.view.overlay.Points;
import org.jspecify.annotations.Nullable;

/** One pixel, questioned: its exact ray, the device's answer, the CPU's, and how they compare. */
public final class Pick {
  private final RenderSpec spec;
  private final int row;
  private final int column;
  private final ReferenceTracer reference;
  private final Comparison comparison;
  private List<String> overlaid = List.of();

  private Pick(
      Scene scene, RenderSpec spec, int row, int column, RayHit found, Precision precision) {
    this.spec = spec;
    this.row = row;
    this.column = column;
    try (Verifier verifier = new Verifier(scene, spec.view().cut(), spec.device(), precision)) {
      reference = verifier.reference();
      comparison = verifier.verify(List.of(found)).get(0);
    }
  }

  /** Traces a pixel of the spec's view, which the renderer's engine must match. */
  public static Pick trace(Renderer renderer, RenderSpec spec, int row, int column) {
    View view = spec.view();
    requireWithin(row, column, view.width(), view.height());
    RayHit found = RayHit.of(renderer.trace(view, new PixelWindow(row, column, 1, 1)), 0);
    Scene scene = renderer.scene(view.selection());
    Pick pick = new Pick(scene, spec, row, column, found, spec.device().precision());
    pick.overlaid =
        overlaid(
            renderer.overlays(view.style()),
            view.grid(),
            row,
            column,
            false,
            pick.reference.navigator()::locate);
    return pick;
  }

  /** Lines that name any point of an overlay at a pixel, and the volume that it is in. */
  public static List<String> overlaid(
      List<Points> overlays,
      RayGrid grid,
      int row,
      int column,
      boolean section,
      Function<Vec3, Optional<VolumePath>> locator) {
    return OverlayRaster.near(overlays, grid, row, column, section)
        .map(
            found -> {
              Vec3 place = found.points().place(found.index());
              Optional<VolumePath> path = locator.apply(place);
              return List.of(
                  "overlay    " + found.points().describe(found.index()),
                  "  at       " + Text.rounded(place, 9),
                  "  in       "
                      + path.map(
                              one ->
                                  Names.plain(one.volume().name())
                                      + " ("
                                      + Names.plain(one.volume().material().name())
                                      + ")")
                          .orElse("no volume"),
                  "  path     " + path.map(VolumePath::toString).orElse("outside the world"),
                  "");
            })
        .orElse(List.of());
  }

  /** Questions an answer from an isect file, which holds floats whatever the engine was. */
  public static Pick ofRecord(Scene scene, RenderSpec spec, int row, int column, RayHit recorded) {
    return new Pick(scene, spec, row, column, recorded, Precision.SINGLE);
  }

  /** Refuses a pixel that a picture of this size lacks. */
  public static void requireWithin(long row, long column, int width, int height) {
    if (row < 0 || row >= height || column < 0 || column >= width) {
      throw new BadInputException(
          "there is no pixel %s,%s: rows run from 0 to %s, and columns from 0 to %s"
              .formatted(row, column, height - 1, width - 1));
    }
  }

  public RayHit device() {
    return comparison.claim();
  }

  public RayHit cpu() {
    return comparison.expected();
  }

  public Agreement agreement() {
    return comparison.agreement();
  }

  /** The volume that an answer names; null for a miss, or an identity that the model lacks. */
  public @Nullable VolumePath path(RayHit answer) {
    Model model = reference.navigator().model();
    return model.root().holds(answer.identity()) ? model.path(answer.identity()) : null;
  }

  /** What meets at the CPU's hit; null for a miss or a cut's cap. */
  public @Nullable Boundary boundary() {
    return reference
        .hit(cpu())
        .filter(change -> change.crossed() != null)
        .map(change -> Boundary.crossing(reference.navigator().model(), change.from(), change.to()))
        .orElse(null);
  }

  /** The command that traces the ray again on the CPU. */
  public String queryCommand() {
    return ReplayCommands.query(spec, device(), false);
  }

  /** The command that traces the ray again on the device, and gives the pixel's very bits. */
  public String deviceCommand() {
    return ReplayCommands.query(spec, device(), true);
  }

  public List<String> explanation() {
    return Explanation.of(reference, cpu());
  }

  /**
   * Radiation lengths, interaction lengths and g/cm² from tmin on, in hidden volumes and the cut
   * too.
   */
  public double[] materialAlong() {
    double[] sums = new double[3];
    for (Segment segment :
        reference
            .navigator()
            .segments(
                device().origin(),
                device().direction(),
                device().tmin(),
                Double.POSITIVE_INFINITY)) {
      Material material = segment.path().volume().material();
      double length = segment.exit() - segment.enter();
      sums[0] += length / material.radiationLength();
      sums[1] += length / material.interactionLength();
      sums[2] += length * material.density() / 10;
    }
    return sums;
  }

  /** The report for people. */
  public List<String> lines() {
    RayHit ray = device();
    List<String> lines = new ArrayList<>(overlaid);
    lines.add(
        "pixel      %s,%s of %sx%s"
            .formatted(row, column, spec.view().width(), spec.view().height()));
    lines.add("origin     " + Text.exact(ray.origin()));
    lines.add("direction  " + Text.exact(ray.direction()));
    lines.add("tmin       " + Text.exact(ray.tmin()));
    lines.add("");
    EngineInfo device = spec.device();
    lines.add("device     " + device.description() + ", " + device.precisionName() + " precision");
    describe(device(), lines);
    lines.add(
        "cpu        " + (isJava() ? "the navigator" : "the Java engine") + ", double precision");
    describe(cpu(), lines);
    lines.add("verdict    " + agreement().words());
    VolumePath path = path(cpu());
    if (path != null) {
      Boundary boundary = boundary();
      lines.add("");
      lines.add("volume     " + Names.plain(path.volume().name()));
      lines.add("material   " + Names.plain(path.volume().material().name()));
      lines.add("           " + MaterialText.of(path.volume().material()));
      lines.add("boundary    " + (boundary == null ? "a cut's cap" : boundary));
      lines.add("solid      " + ShapeText.of(path.volume().solid()));
    }
    double[] along = materialAlong();
    lines.add("whole ray  " + MaterialText.ofSums(along[0], along[1], along[2]));
    lines.add("");
    lines.add(queryCommand());
    if (!isJava()) {
      lines.add(deviceCommand());
    }
    return lines.stream().map(Text::printable).toList();
  }

  private boolean isJava() {
    return spec.device().isJava();
  }

  private void describe(RayHit answer, List<String> lines) {
    if (!answer.isHit()) {
      lines.add("  miss");
      return;
    }
    VolumePath path = path(answer);
    lines.add("  t        " + Text.exact(answer.t()));
    lines.add("  position " + Text.rounded(answer.position(), 9));
    lines.add("  normal   " + Text.rounded(answer.normal(), 7));
    lines.add(
        "  path     %s (identity %s)"
            .formatted(path == null ? "unknown" : path, answer.identity()));
  }

  /** The report for scripts. */
  public JsonObject json() {
    EngineInfo device = spec.device();
    double[] along = materialAlong();
    return new JsonObject()
        .put("pixel", List.of(row, column))
        .put("origin", device().origin())
        .put("direction", device().direction())
        .put("tmin", device().tmin())
        .put(
            "device",
            json(device()).put("engine", device.engine()).put("name", device.description()))
        .put("cpu", json(cpu()).put("boundary", boundary()))
        .put("agree", agreement() != Agreement.UNEXPLAINED)
        .put("verdict", agreement().name().toLowerCase(Locale.ROOT))
        .put("query", queryCommand())
        .put("query_on_device", deviceCommand())
        .put(
            "whole_ray",
            new JsonObject().put("x0", along[0]).put("lambda", along[1]).put("g_cm2", along[2]));
  }

  private JsonObject json(RayHit answer) {
    JsonObject json = new JsonObject().put("hit", answer.isHit()).put("t", answer.t());
    if (answer.isHit()) {
      json.put("position", answer.position()).put("normal", answer.normal());
      json.put("identity", answer.identity());
    }
    VolumePath path = path(answer);
    if (path != null) {
      json.put("path", path).put("volume", Names.plain(path.volume().name()));
      Material material = path.volume().material();
      json.put("material", Names.plain(material.name()))
          .put("x0_mm", material.radiationLength())
          .put("lambda_mm", material.interactionLength());
    }
    return json;
  }
}
