package kerf.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.Names;
import kerf.io.JsonObject;

/** The saved form of a {@link View}. Only the camera and the size are required. */
public final class ViewJson {
  private static final String FORMAT = "kerf-view";

  /** A view that needs nothing of version 2 is written as version 1, which older releases open. */
  private static final int VERSION = 2;

  private ViewJson() {}

  public static JsonObject write(View view) {
    Camera camera = view.camera();
    Style style = view.style();
    List<JsonObject> rules = new ArrayList<>();
    for (SelectionRule rule : view.selection().rules()) {
      rules.add(new JsonObject().put(rule.verb(), rule.target()));
    }
    int depth = view.selection().depthLimit();
    boolean old =
        style.paints().isEmpty()
            && style.overlays().isEmpty()
            && style.background() != Style.NO_BACKGROUND
            && style.shade() != Shade.DISTINCT;
    return JsonObject.versioned(FORMAT, old ? 1 : VERSION)
        .put("centre", camera.frame().centre())
        .put("extent", camera.frame().extent())
        .put("eye", camera.eye())
        .put("look", camera.look())
        .put("up", camera.up())
        .put("zoom", camera.zoom())
        .put("tmin", camera.tmin())
        .put("parallel", camera.parallel())
        .put("width", view.width())
        .put("height", view.height())
        .put("rules", rules)
        .put("depth", depth == Selection.NO_LIMIT ? null : depth)
        .put("cuts", view.cuts())
        .put("shade", style.shade())
        .put("antialias", style.samples())
        .put("outlines", style.outlines())
        .put("occlusion", style.occlusion())
        .put("mark_overlaps", style.overlaps())
        .put("background", style.backgroundText())
        .put(
            "paints",
            style.paints().stream()
                .map(paint -> new JsonObject().put(paint.verb(), paint.text()))
                .toList())
        .put("overlays", style.overlays().stream().map(Path::toAbsolutePath).toList());
  }

  /** Reads a view, or an object that holds one under {@code view}. */
  public static View read(JsonObject outer) {
    JsonObject json = outer.has("view") ? outer.object("view") : outer;
    json.requireFormat(FORMAT, VERSION);
    Camera camera = camera(json);
    List<CutPlane> cuts = new ArrayList<>();
    for (String cut : json.has("cuts") ? json.texts("cuts") : List.<String>of()) {
      cuts.add(
          json.blame("cuts", () -> CutPlane.parse(Names.folded(cut), camera.frame().centre())));
    }
    return json.blame(
        "width",
        () ->
            new View(
                camera,
                json.integer("width"),
                json.integer("height"),
                selection(json),
                cuts,
                style(json)));
  }

  private static Camera camera(JsonObject json) {
    return json.blame(
        "eye",
        () ->
            new Camera(
                json.blame(
                    "extent", () -> new CentreExtent(json.vector("centre"), json.number("extent"))),
                json.vector("eye"),
                json.vector("look"),
                json.vector("up"),
                json.number("zoom"),
                json.number("tmin"),
                json.flag("parallel")));
  }

  private static Selection selection(JsonObject json) {
    List<SelectionRule> rules = new ArrayList<>();
    for (JsonObject rule : json.has("rules") ? json.objects("rules") : List.<JsonObject>of()) {
      int before = rules.size();
      for (String verb : rule.keys()) {
        if (List.of("hide", "show", "isolate").contains(Names.folded(verb))) {
          SelectionRule.Action action =
              SelectionRule.Action.valueOf(Names.folded(verb).toUpperCase(Locale.ROOT));
          rules.add(SelectionRule.parse(action, rule.text(verb)));
        }
      }
      if (rules.size() == before) {
        throw rule.fault("", "a rule needs hide, show or isolate, but has " + rule.keys());
      }
    }
    int depth = json.has("depth") ? json.integer("depth") : Selection.NO_LIMIT;
    return json.blame("depth", () -> new Selection(rules, depth));
  }

  private static Style style(JsonObject json) {
    Shade shade =
        json.has("shade")
            ? json.blame("shade", () -> Shade.parse(Names.folded(json.text("shade"))))
            : Shade.MATERIAL;
    int background =
        json.has("background")
            ? json.blame(
                "background", () -> Style.parseBackground(Names.folded(json.text("background"))))
            : Style.USUAL_BACKGROUND;
    int samples = json.has("antialias") ? json.integer("antialias") : 1;
    boolean outlines = json.has("outlines") && json.flag("outlines");
    boolean occlusion = json.has("occlusion") && json.flag("occlusion");
    boolean overlaps = json.has("mark_overlaps") && json.flag("mark_overlaps");
    List<Paint> paints = new ArrayList<>();
    for (JsonObject paint : json.has("paints") ? json.objects("paints") : List.<JsonObject>of()) {
      paints.add(
          paint.blame(
              "",
              () ->
                  paint.has("colour")
                      ? Paint.parseColour(paint.text("colour"))
                      : Paint.parseOpacity(paint.text("opacity"))));
    }
    List<Path> overlays =
        json.has("overlays") ? json.texts("overlays").stream().map(Path::of).toList() : List.of();
    return json.blame(
        "antialias",
        () ->
            new Style(shade, samples, outlines, occlusion, overlaps, background, paints, overlays));
  }
}
