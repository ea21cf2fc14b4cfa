package kerf.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kerf.base.Names;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.view.SelectionRule;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.overlay.PointsReader;

/** The controller behind every window. Use it on the window's thread. */
public final class Viewer implements AutoCloseable {
  private static final double KEY_TURN = Math.toRadians(7.5);
  private static final double KEY_ZOOM = 1.25;

  /** A key's step, as a share of the picture's height. */
  private static final double KEY_FLIGHT = 0.08;

  private static final double KEY_SLICE = 0.01;

  private final ViewerState state;
  private final CameraController cameraController;
  private final Inspector inspector;
  private final MouseController pointer;
  private final SceneEditor sceneEditor;
  private final Exports exports;
  private final OverlapBrowser overlaps;
  private final ChangeBrowser changes;
  private final Loader loader;
  private boolean helping;

  public Viewer(WindowHost host, Launch launch) {
    state = new ViewerState(host, launch);
    cameraController = new CameraController(state);
    inspector = new Inspector(state);
    pointer = new MouseController(state, cameraController, inspector);
    sceneEditor = new SceneEditor(state, cameraController);
    exports = new Exports(state, cameraController, sceneEditor);
    changes = new ChangeBrowser(state, cameraController);
    overlaps = new OverlapBrowser(state, cameraController, inspector);
    loader = new Loader(state, cameraController, this::forget);
  }

  /** Begins to open the geometry. */
  public void start() {
    state.renderThread().start();
    loader.start();
  }

  public ViewerState state() {
    return state;
  }

  public CameraController cameraController() {
    return cameraController;
  }

  public Inspector inspector() {
    return inspector;
  }

  public MouseController pointer() {
    return pointer;
  }

  public SceneEditor sceneEditor() {
    return sceneEditor;
  }

  public Exports exports() {
    return exports;
  }

  public OverlapBrowser overlaps() {
    return overlaps;
  }

  /** Whether the list of keys is to be shown. */
  public boolean isHelping() {
    return helping;
  }

  public String title() {
    GeometrySource source = state.isReady() ? state.geometry().source() : state.launch().source();
    return source == null
        ? "Kerf"
        : Text.brief(source.title(), PickedPoint.LONGEST_NAME) + " - Kerf";
  }

  /** The work in hand, or else what the mouse is on, or else the latest note. */
  public String statusLine() {
    PickedPoint spot = inspector.hovered();
    StatusMessages status = state.status();
    return status
        .activity()
        .map(activity -> Text.printable(activity.label()) + "…")
        .orElse(spot == null || status.isNoteFresh() ? status.note() : spot.summary());
  }

  /** Opens a geometry, takes a saved view, or lays points and tracks over the picture. */
  public void open(Path file) {
    state.attempt(
        () -> {
          if (!state.isReady()) {
            loader.open(file);
          } else if (PointsReader.isOne(file)) {
            sceneEditor.restyle(state.view().style().withOverlay(file));
          } else if (file.toString().endsWith(".json")) {
            exports.loadView(file);
          } else {
            loader.open(file);
          }
        });
  }

  /** Where the user's files are likely to be. */
  public Path folder() {
    return (state.isReady() ? state.geometry().source().file() : Path.of("any"))
        .toAbsolutePath()
        .normalize()
        .resolveSibling("");
  }

  public void press(String key) {
    KeyAction.ofKey(key).ifPresent(this::perform);
  }

  public void perform(KeyAction action) {
    if (action == KeyAction.QUIT) {
      state.host().closeWindow();
    } else if (action == KeyAction.HELP) {
      helping = !helping;
    } else if (state.isReady()) {
      state.attempt(() -> act(action));
    }
  }

  private void act(KeyAction action) {
    boolean slicing = state.viewport().slicing();
    double flight = slicing ? KEY_SLICE : KEY_FLIGHT;
    switch (action) {
      case PEEL -> sceneEditor.peel();
      case CUT -> sceneEditor.cutFurther();
      case HIDE ->
          withSubject(
              path ->
                  sceneEditor.apply(
                      SelectionRule.Action.HIDE, SelectionRule.Scope.VOLUME, path.toString()));
      case ISOLATE ->
          withSubject(path -> sceneEditor.isolate(SelectionRule.Scope.VOLUME, path.toString()));
      case SEE_THROUGH ->
          withSubject(path -> sceneEditor.toggleSeeThrough(Names.plain(path.volume().name())));
      case UNDO -> sceneEditor.undo();
      case RESET -> sceneEditor.reset();
      case FRAME ->
          Optional.ofNullable(inspector.subject())
              .ifPresentOrElse(cameraController::frame, cameraController::frameAll);
      case OVERVIEW -> sceneEditor.overview();
      case FRAME_ALL -> cameraController.frameAll();
      case FROM_X -> cameraController.lookFrom(Vec3.X);
      case FROM_Y -> cameraController.lookFrom(Vec3.Y);
      case FROM_Z -> cameraController.lookFrom(Vec3.Z);
      case FROM_MINUS_X -> cameraController.lookFrom(Vec3.X.negate());
      case FROM_MINUS_Y -> cameraController.lookFrom(Vec3.Y.negate());
      case FROM_MINUS_Z -> cameraController.lookFrom(Vec3.Z.negate());
      case TURN -> cameraController.turnNextAxisUp();
      case PROJECTION -> cameraController.setParallel(!state.camera().parallel());
      case SLICE -> cameraController.setSlicing(!slicing);
      case FORWARD -> cameraController.advance(flight);
      case BACK -> cameraController.advance(-flight);
      case PORT -> cameraController.pan(0, KEY_FLIGHT * state.view().height());
      case STARBOARD -> cameraController.pan(0, -KEY_FLIGHT * state.view().height());
      case LEFT -> cameraController.orbit(-KEY_TURN, 0);
      case RIGHT -> cameraController.orbit(KEY_TURN, 0);
      case UP -> cameraController.orbit(0, KEY_TURN);
      case DOWN -> cameraController.orbit(0, -KEY_TURN);
      case CLOSER -> cameraController.magnify(KEY_ZOOM);
      case FURTHER -> cameraController.magnify(1 / KEY_ZOOM);
      case SHADE -> nextShade();
      case OVERLAPS -> overlaps.advance();
      case CHANGES -> changes.advance();
      case COPY -> exports.copyCommand();
      case SAVE -> exports.snapshot();
      case RELOAD -> loader.reload();
      case DISMISS -> dismiss();
      case HELP, QUIT -> throw new IllegalArgumentException(action + " needs no geometry");
    }
  }

  private void withSubject(Consumer<VolumePath> work) {
    VolumePath subject = inspector.subject();
    if (subject == null) {
      state.status().say("First click a volume");
    } else {
      work.accept(subject);
    }
  }

  private void nextShade() {
    List<Shade> shades = List.of(Shade.values());
    Style style = state.view().style();
    Shade next = shades.get((shades.indexOf(style.shade()) + 1) % shades.size());
    state.restyle(style.withShade(next));
    state.status().say("Shading: " + next);
  }

  private void dismiss() {
    if (helping) {
      helping = false;
    } else if (!state.status().error().isEmpty()) {
      state.status().clearError();
    } else {
      inspector.forget();
    }
  }

  private void forget() {
    inspector.forget();
    sceneEditor.forget();
    overlaps.forget();
  }

  /** Finishes any saving, and frees the engine. If the first geometry never opened, says why. */
  @Override
  public void close() {
    loader.close();
    overlaps.forget();
    state.renderThread().close();
    Throwable failure = loader.firstFailure();
    if (failure instanceof RuntimeException cause) {
      throw cause;
    }
    if (failure instanceof Error cause) {
      throw cause;
    }
  }
}
