package kerf.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kerf.base.Progress;
import kerf.diff.Change.Kind;
import kerf.io.Text;
import kerf.math.Box;
import kerf.model.Assembly;
import kerf.model.Auxiliary;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.OpticalSurfaces;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.scene.Visibility;
import kerf.view.CameraMoves;
import kerf.view.Colours;
import kerf.view.Paint;
import kerf.view.Selection;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * A model to look at: the changes in their colours, with what was removed put back, within faint
 * outer surfaces of all the rest. Its volumes carry those looks as tags.
 */
public final class Ghost {
  private static final int GREY = 0x8C96A3;
  private static final double FAINT = 0.05;

  /** The opacity of a changed volume that has more changes inside it. */
  private static final double TINTED = 0.3;

  private record Shown(@Nullable Comparison comparison) {}

  private final ChangeFinder finder;
  private final Map<Twin, Node> changed = new HashMap<>();
  private final Map<List<Object>, Node> simplified = new HashMap<>();

  private Ghost(ChangeFinder finder) {
    this.finder = finder;
  }

  public static Model of(Model before, Model after) {
    Ghost ghost =
        new Ghost(new ChangeFinder(before, after, Comparison.USUAL_TOLERANCE, Progress.NONE));
    List<Twin> twins = ghost.finder.twins();
    for (int i = twins.size() - 1; i >= 0; i--) {
      ghost.build(twins.get(i));
    }
    Node world = ghost.changed.get(twins.get(0));
    Model model =
        new Model(
            world instanceof Volume volume
                ? volume
                : dressed(after.world(), ghost.outsides(after.world(), null), null),
            after.solids(),
            OpticalSurfaces.NONE);
    model.derived(Shown.class, made -> new Shown(ghost.finder.comparison()));
    return model;
  }

  /** What a model shows, if it is a ghost. */
  public static Optional<Comparison> comparison(Model model) {
    return Optional.ofNullable(model.derived(Shown.class, other -> new Shown(null)).comparison());
  }

  /**
   * The automatic view's side of a ghost, uncut, with the tags' looks. It frames the changes and
   * their surroundings.
   */
  public static View view(Comparison comparison, View overview) {
    View view =
        overview
            .withSelection(Selection.USUAL)
            .withCuts(List.of())
            .withStyle(Style.PLAIN.with(Paint.FILE));
    return comparison.isSame()
        ? view
        : framing(
            view,
            comparison.all().stream()
                .map(change -> change.site().bounds())
                .reduce(Box.EMPTY, Box::union));
  }

  public static View framing(View view, Box box) {
    return view.withCamera(
        CameraMoves.frame(
            view.camera(),
            box.grown(0.1 * box.halfSize().maxAbs()),
            (double) view.width() / view.height()));
  }

  /** Makes the twin's node if it has any change in it, once those that it holds are made. */
  private void build(Twin twin) {
    Kind own = finder.alteration(twin);
    boolean within =
        !twin.added().isEmpty()
            || !twin.removed().isEmpty()
            || twin.links().stream()
                .anyMatch(link -> finder.isMove(link.match()) || changed.containsKey(link.twin()));
    if (!within) {
      if (own != null) {
        changed.put(twin, dressed((Volume) twin.after(), List.of(), own));
      }
      return;
    }
    List<Placement> placements = new ArrayList<>();
    for (Twin.Link link : twin.links()) {
      Slot slot = link.match().after();
      Node inner = changed.get(link.twin());
      Node node =
          finder.isMove(link.match())
              ? outside(slot.node(), Kind.MOVED)
              : inner != null ? inner : outside(slot.node(), null);
      placements.add(placed(slot, node));
    }
    twin.added().forEach(slot -> placements.add(placed(slot, outside(slot.node(), Kind.ADDED))));
    twin.removed()
        .forEach(slot -> placements.add(placed(slot, outside(slot.node(), Kind.REMOVED))));
    changed.put(
        twin,
        twin.after() instanceof Volume volume
            ? dressed(volume, placements, own)
            : new Assembly(twin.after().name(), placements));
  }

  /** A node down to the first volumes that are dense enough to be drawn. */
  private Node outside(Node node, @Nullable Kind kind) {
    List<Object> key = List.of(node, Optional.ofNullable(kind));
    Node made = simplified.get(key);
    if (made == null) {
      made =
          node instanceof Volume volume
                  && (!isLight(volume) || (kind != null && volume.placements().isEmpty()))
              ? dressed(volume, List.of(), kind)
              : new Assembly(node.name(), outsides(node, kind));
      simplified.put(key, made);
    }
    return made;
  }

  private List<Placement> outsides(Node holder, @Nullable Kind kind) {
    return Slot.within(holder).stream()
        .map(slot -> placed(slot, outside(slot.node(), kind)))
        .toList();
  }

  private static boolean isLight(Volume volume) {
    return volume.material().density() < Visibility.LIGHTEST_SHOWN;
  }

  private static Placement placed(Slot slot, Node node) {
    return new Placement(
        slot.placement().name(), slot.placement().copyNumber(), node, slot.place());
  }

  /** A changed volume is drawn however light it is. */
  private static Volume dressed(Volume volume, List<Placement> placements, @Nullable Kind kind) {
    double opacity = kind == null ? FAINT : placements.isEmpty() ? 1 : TINTED;
    Material material =
        kind != null && isLight(volume)
            ? new Material(volume.material().name(), Visibility.LIGHTEST_SHOWN)
            : volume.material();
    return new Volume(
        volume.name(),
        volume.solid().untrimmed(),
        material,
        placements,
        List.of(
            new Auxiliary(
                "colour", "#" + Colours.text(kind == null ? GREY : kind.colour()), "", List.of()),
            new Auxiliary("opacity", Text.exact(opacity), "", List.of())));
  }
}
