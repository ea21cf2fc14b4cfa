package kerf.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import kerf.base.Names;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;

/** Pairs each placement of an old volume with its twin in the new one: the surest pairs first. */
final class Pairing {
  /** A direction along which regular arrays do not line up. */
  private static final Vec3 SLANT = new Vec3(0.8147, 0.4533, 0.3616).unit();

  /** In mm; no move is longer. */
  private static final double FARTHEST = 1e12;

  /** Two placements of the same thing, and how far any point of it has moved. */
  record Match(Slot before, Slot after, double distance) {}

  /** What became of one holder's placements. */
  record Result(List<Match> matches, List<Slot> removed, List<Slot> added) {}

  private record Entry(double key, Slot slot) {}

  private final Fingerprints prints;
  private final double tolerance;
  private final Set<String> common;
  private final IdentityHashMap<Node, Box> boxes = new IdentityHashMap<>();

  Pairing(Model before, Model after, Fingerprints prints, double tolerance) {
    this.prints = prints;
    this.tolerance = tolerance;
    common = names(before);
    common.retainAll(names(after));
  }

  private static Set<String> names(Model model) {
    return model.nodes().stream()
        .map(node -> Names.plain(node.name()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  Result pair(Node before, Node after) {
    Result kept = pair(new Result(new ArrayList<>(), Slot.within(before), Slot.within(after)));
    if (kept.removed().isEmpty() || kept.added().isEmpty()) {
      return kept;
    }
    /* One file may have as an assembly what the other places volume by volume. */
    Result opened =
        pair(
            new Result(
                new ArrayList<>(kept.matches()),
                kept.removed().stream().flatMap(Slot::opened).toList(),
                kept.added().stream().flatMap(Slot::opened).toList()));
    return opened.matches().size() > kept.matches().size() ? opened : kept;
  }

  private Result pair(Result start) {
    Result rest = nearest(start, slot -> List.of(slot.name(), prints.of(slot.node())), tolerance);
    rest = nearest(rest, Slot::name, tolerance);
    rest = nearest(rest, slot -> prints.of(slot.node()), tolerance);
    rest =
        anywhere(
            rest,
            slot ->
                List.of(
                    slot.name(),
                    Names.plain(slot.placement().name()),
                    slot.placement().copyNumber(),
                    prints.of(slot.node())));
    rest = anywhere(rest, Slot::name);
    /* What is left is paired only if its name is gone, or is new: it has been renamed, and changed too. */
    rest = anywhere(rest, slot -> common.contains(slot.name()) ? slot : prints.of(slot.node()));
    return nearest(rest, slot -> common.contains(slot.name()) ? slot : "", tolerance);
  }

  /** Short moves are settled before long ones. */
  private Result anywhere(Result start, Function<Slot, Object> kind) {
    Result rest = start;
    for (double reach = 8 * tolerance;
        reach < FARTHEST
            && !Collections.disjoint(kinds(rest.removed(), kind), kinds(rest.added(), kind));
        reach *= 8) {
      rest = nearest(rest, kind, reach);
    }
    return rest;
  }

  private static Set<Object> kinds(List<Slot> slots, Function<Slot, Object> kind) {
    return slots.stream().map(kind).collect(Collectors.toSet());
  }

  /**
   * Pairs those of a kind that lie within reach. Candidates are sorted along a line, so that few
   * are tried.
   */
  private Result nearest(Result rest, Function<Slot, Object> kind, double reach) {
    if (rest.removed().isEmpty() || rest.added().isEmpty()) {
      return rest;
    }
    Comparator<Entry> order =
        Comparator.comparingDouble(Entry::key).thenComparingLong(entry -> entry.slot().offset());
    Map<Object, NavigableSet<Entry>> lines = new HashMap<>();
    for (Slot slot : rest.added()) {
      lines
          .computeIfAbsent(
              List.of(kind.apply(slot), slot.node().getClass()), absent -> new TreeSet<>(order))
          .add(new Entry(key(slot), slot));
    }
    List<Slot> removed = new ArrayList<>();
    for (Slot slot : rest.removed()) {
      NavigableSet<Entry> line = lines.get(List.of(kind.apply(slot), slot.node().getClass()));
      Entry best = null;
      double least = reach;
      double key = key(slot);
      for (Entry entry :
          line == null
              ? Set.<Entry>of()
              : line.tailSet(new Entry(Math.nextDown(key - reach), slot))) {
        if (entry.key() > key + least || (best != null && least == 0)) {
          break;
        }
        double distance = distance(slot, entry.slot());
        if (distance < least) {
          best = entry;
          least = distance;
        }
      }
      if (line == null || best == null) {
        removed.add(slot);
      } else {
        line.remove(best);
        rest.matches().add(new Match(slot, best.slot(), least));
      }
    }
    return new Result(
        rest.matches(),
        removed,
        lines.values().stream()
            .flatMap(Set::stream)
            .map(Entry::slot)
            .sorted(Comparator.comparingLong(Slot::offset))
            .toList());
  }

  private static double key(Slot slot) {
    return slot.place().origin().dot(SLANT);
  }

  /** The farthest that its origin, or a corner of its box, has gone. */
  private double distance(Slot before, Slot after) {
    Transform was = before.place();
    Transform is = after.place();
    double farthest = was.origin().distance(is.origin());
    if (!was.x().equals(is.x()) || !was.y().equals(is.y()) || !was.z().equals(is.z())) {
      Box box = bounds(before.node());
      for (int i = 0; i < 8 && !box.isEmpty(); i++) {
        farthest = Math.max(farthest, was.point(box.corner(i)).distance(is.point(box.corner(i))));
      }
    }
    return farthest;
  }

  Box bounds(Node node) {
    if (node instanceof Volume volume) {
      return volume.solid().untrimmed().body().bounds();
    }
    Box box = boxes.get(node);
    if (box == null) {
      box = Box.EMPTY;
      for (Placement placement : node.placements()) {
        box = box.union(bounds(placement.node()).transformed(placement.motherFromLocal()));
      }
      boxes.put(node, box);
    }
    return box;
  }
}
