package kerf.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.math.Transform;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Volume;

/**
 * A volume or an assembly of the old geometry with its counterpart in the new, however often the
 * two are placed.
 */
final class Twin {
  /** A pair of placements, and what they place. */
  record Link(Pairing.Match match, Twin twin) {}

  private final Node before;
  private final Node after;
  private final Pairing.Result pairs;
  private final List<Link> links = new ArrayList<>();
  private long copies;
  private double surroundings;
  private long identityBefore;
  private long identityAfter;
  private Transform worldFromLocal = Transform.IDENTITY;

  private Twin(Node before, Node after, Pairing.Result pairs) {
    this.before = before;
    this.after = after;
    this.pairs = pairs;
  }

  /** All the twins of two models, each before those that it holds. */
  static List<Twin> of(Model before, Model after, Pairing pairing) {
    Map<List<Node>, Twin> known = new LinkedHashMap<>();
    gather(before.world(), after.world(), pairing, known).copies = 1;
    List<Twin> twins = new ArrayList<>(known.values());
    Collections.reverse(twins);
    for (Twin twin : twins) {
      twin.links.forEach(twin::handDown);
    }
    return twins;
  }

  private static Twin gather(
      Node before, Node after, Pairing pairing, Map<List<Node>, Twin> known) {
    Twin twin = known.get(List.of(before, after));
    if (twin == null) {
      twin = new Twin(before, after, pairing.pair(before, after));
      for (Pairing.Match match : twin.pairs.matches()) {
        twin.links.add(
            new Link(match, gather(match.before().node(), match.after().node(), pairing, known)));
      }
      known.put(List.of(before, after), twin);
    }
    return twin;
  }

  private void handDown(Link link) {
    Twin inner = link.twin();
    long identity = identityAfter + link.match().after().offset();
    if (inner.copies == 0 || identity < inner.identityAfter) {
      inner.identityAfter = identity;
      inner.identityBefore = identityBefore + link.match().before().offset();
      inner.worldFromLocal = worldFromLocal.times(link.match().after().place());
    }
    inner.copies += copies;
    inner.surroundings += filling();
  }

  Node before() {
    return before;
  }

  Node after() {
    return after;
  }

  List<Link> links() {
    return links;
  }

  List<Slot> removed() {
    return pairs.removed();
  }

  List<Slot> added() {
    return pairs.added();
  }

  long copies() {
    return copies;
  }

  /** The density around it, summed over its copies. */
  double surroundings() {
    return surroundings;
  }

  /** The density around what it holds, likewise. */
  double filling() {
    return after instanceof Volume volume
        ? (double) copies * volume.material().density()
        : surroundings;
  }

  /** Of its first copy, as are the next two. */
  long identityBefore() {
    return identityBefore;
  }

  long identityAfter() {
    return identityAfter;
  }

  Transform worldFromLocal() {
    return worldFromLocal;
  }
}
