package kerf.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.scene.Visibility;
import kerf.view.Paint;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Shade;

/**
 * Each placed volume's colour and opacity, once a style's paints are laid over the palette. Safe
 * between threads.
 */
public final class Appearance {
  /** How a volume looks. The colour is 0xRRGGBB. */
  public record Look(int colour, float opacity) {}

  private record Reach(Paint paint, Visibility.Target target, boolean subtree) {
    boolean names(Volume volume, long identity) {
      return target instanceof Visibility.Placed placed
          ? placed.identity() == identity
          : ((Visibility.Volumes) target).volumes().contains(volume);
    }

    boolean reaches(VolumePath path) {
      VolumePath mother = path.mother();
      return names(path.volume(), path.identity())
          || (subtree && mother != null && reaches(mother));
    }
  }

  private static final int MOST_REMEMBERED = 1 << 20;

  private final Model model;
  private final List<Integer> palette;
  private final List<Reach> reaches = new ArrayList<>();
  private final Look[] byVolume;
  private final Map<Long, Look> byIdentity = new ConcurrentHashMap<>();
  private final boolean placed;

  /** A name that the model lacks is bad input. */
  public Appearance(Model model, Shade shade, List<Paint> paints) {
    this.model = model;
    palette = Palette.of(model, shade);
    for (Paint paint : paints) {
      reaches.add(
          paint.equals(Paint.FILE)
              ? new Reach(paint, new Visibility.Volumes(Set.copyOf(model.volumes())), false)
              : new Reach(
                  paint,
                  Selection.target(paint.rule(), model),
                  paint.rule().scope() == SelectionRule.Scope.TREE));
    }
    placed =
        reaches.stream()
            .anyMatch(reach -> reach.subtree() || reach.target() instanceof Visibility.Placed);
    byVolume =
        model.volumes().stream()
            .map(volume -> look(volume, reach -> reach.names(volume, -1)))
            .toArray(Look[]::new);
  }

  private Look look(Volume volume, Predicate<Reach> reached) {
    int colour = palette.get(model.indexOf(volume));
    double opacity = 1;
    for (Reach reach : reaches) {
      Paint paint = reach.paint();
      if (reached.test(reach)) {
        colour = paint.isOpacity() ? colour : paint.colour();
        opacity =
            paint.equals(Paint.FILE)
                ? Palette.opacity(volume.auxiliaries()).orElse(opacity)
                : paint.isOpacity() ? paint.opacity() : opacity;
      }
    }
    return new Look(colour, (float) opacity);
  }

  /** A colour for each logical volume, as far as that says. */
  public List<Integer> palette() {
    return Arrays.stream(byVolume).map(Look::colour).toList();
  }

  /**
   * Whether the palette says all: nothing can be seen through, and all copies of a volume look
   * alike.
   */
  boolean isPlain() {
    return !placed && Arrays.stream(byVolume).allMatch(look -> look.opacity() == 1);
  }

  public Look of(VolumePath path) {
    return look(path.volume(), reach -> reach.reaches(path));
  }

  /**
   * Of a placed volume, whose logical volume's index is given if it is known, and else negative.
   */
  Look of(long identity, int volume) {
    if (!placed && volume >= 0) {
      return byVolume[volume];
    }
    Look look = byIdentity.get(identity);
    if (look == null) {
      if (byIdentity.size() > MOST_REMEMBERED) {
        byIdentity.clear();
      }
      look = of(model.path(identity));
      byIdentity.put(identity, look);
    }
    return look;
  }
}
