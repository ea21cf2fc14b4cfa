package kerf.root;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kerf.bvh.Bvh;
import kerf.csg.proof.BodyPair;
import kerf.csg.proof.WitnessSearch;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.model.Assembly;
import kerf.model.Daughter;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.BooleanSolid;
import kerf.solid.Composite.Operation;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;
import kerf.solid.Trimmed;

/**
 * Makes nodes that are marked MANY give way, by cutting from each the volumes that ROOT would find
 * there first: siblings that are not marked, and the daughters of those that are. Every engine and
 * check then agrees on whose a point is. Only rivals that truly overlap are cut.
 */
final class ManyNodes {
  /** A rival is cut unless this many polytopes prove it clear. */
  private static final long EFFORT = 64;

  /** Some volumes, and a BVH over their boxes. */
  private record Index(List<Daughter> daughters, Bvh bvh) {
    static Index of(List<Daughter> all) {
      List<Daughter> daughters =
          all.stream().filter(daughter -> !daughter.bounds().isEmpty()).toList();
      return new Index(daughters, Bvh.over(daughters.stream().map(Daughter::bounds).toList()));
    }

    List<Daughter> near(Box box) {
      List<Daughter> found = new ArrayList<>();
      bvh.search(box, item -> found.add(daughters.get(item)));
      found.sort(Comparator.comparingInt(Daughter::index));
      return found;
    }
  }

  private final Map<Volume, Index> indices = new ConcurrentHashMap<>();
  private final Map<BodyPair, Boolean> overlapping = new ConcurrentHashMap<>();

  /** One mother's placements, with a trimmed volume in place of each that must give way. */
  List<Placement> resolve(List<Placement> placements) {
    if (!Assembly.anyMany(placements)) {
      return placements;
    }
    List<Placement> flat =
        Daughter.opened(placements).stream()
            .map(
                one ->
                    new Placement(
                        one.placement().name(),
                        one.placement().copyNumber(),
                        one.volume(),
                        one.motherFromLocal(),
                        one.many()))
            .toList();
    List<Daughter> daughters = Daughter.opened(flat);
    if (daughters.stream().allMatch(one -> one.many() && one.volume().placements().isEmpty())) {
      return placements;
    }
    Index siblings = Index.of(daughters);
    List<Placement> resolved =
        daughters.parallelStream()
            .map(one -> one.many() ? trimmed(one, siblings) : one.placement())
            .toList();
    return resolved.equals(flat) ? placements : resolved;
  }

  private Placement trimmed(Daughter many, Index siblings) {
    Volume volume = many.volume();
    Transform localFromMother = many.motherFromLocal().inverse();
    List<Operand> cutters = new ArrayList<>();
    for (Daughter other : siblings.near(many.bounds())) {
      if (other.index() != many.index()
          && !(other.many() && other.volume().placements().isEmpty())) {
        Operand rival =
            new Operand(other.volume().solid(), localFromMother.times(other.motherFromLocal()));
        if (!overlaps(volume.solid(), rival)) {
          continue;
        }
        cutters.addAll(
            other.many()
                ? contents(other.volume(), rival, volume, other.index() > many.index())
                : List.of(rival));
      }
    }
    Placement placement = many.placement();
    if (cutters.isEmpty()) {
      return placement;
    }
    cutters.add(0, Operand.of(volume.solid()));
    Volume trimmed =
        new Volume(
            volume.name(),
            new NamedSolid(volume.solid().name(), new Trimmed(cutters)),
            volume.material(),
            volume.placements(),
            volume.auxiliaries());
    return new Placement(
        placement.name(), placement.copyNumber(), trimmed, placement.motherFromLocal(), true);
  }

  /**
   * The daughters of a rival that reach into a volume. Where both have one, the first placed keeps
   * it.
   */
  private List<Operand> contents(Volume rival, Operand placed, Volume volume, boolean later) {
    List<Operand> cutters = new ArrayList<>();
    for (Operand daughter : within(rival, placed.wholeFromPart(), Operand.of(volume.solid()))) {
      String name = daughter.solid().name();
      Operand cutter =
          Operand.of(
              new NamedSolid(name, new BooleanSolid(Operation.INTERSECTION, daughter, placed)));
      List<Operand> kept = later ? within(volume, Transform.IDENTITY, daughter) : List.of();
      cutters.add(
          kept.isEmpty()
              ? cutter
              : Operand.of(
                  new NamedSolid(
                      name,
                      new Trimmed(Stream.concat(Stream.of(cutter), kept.stream()).toList()))));
    }
    return cutters;
  }

  /** The daughters of a placed volume that overlap a placed solid. */
  private List<Operand> within(Volume mother, Transform wholeFromMother, Operand other) {
    Transform otherFromWhole = other.wholeFromPart().inverse();
    Box box =
        other
            .solid()
            .body()
            .bounds()
            .transformed(wholeFromMother.inverse().times(other.wholeFromPart()));
    List<Operand> found = new ArrayList<>();
    for (Daughter daughter :
        indices.computeIfAbsent(mother, key -> Index.of(key.daughters())).near(box)) {
      Transform wholeFromDaughter = wholeFromMother.times(daughter.motherFromLocal());
      if (overlaps(
          other.solid(),
          new Operand(daughter.volume().solid(), otherFromWhole.times(wholeFromDaughter)))) {
        found.add(new Operand(daughter.volume().solid(), wholeFromDaughter));
      }
    }
    return found;
  }

  private boolean overlaps(NamedSolid solid, Operand other) {
    BodyPair pair = new BodyPair(solid.body(), other.solid().body(), other.wholeFromPart());
    if (pair.boxesApart(Tolerance.PROTRUSION)) {
      return false;
    }
    BodyPair key = pair.rounded();
    Boolean known = overlapping.get(key);
    if (known == null) {
      WitnessSearch.Outcome outcome =
          WitnessSearch.find(
              key.room(), key.aNearB().and(key.bNearA()), Tolerance.PROTRUSION / 2, EFFORT);
      known = outcome.point() != null || !outcome.decided();
      overlapping.put(key, known);
    }
    return known;
  }
}
