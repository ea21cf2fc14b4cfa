package kerf.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kerf.base.BadInputException;
import kerf.base.Jobs;
import kerf.base.Names;
import kerf.base.Progress;
import kerf.diff.Change.Kind;
import kerf.diff.Change.Site;
import kerf.inspect.Amount;
import kerf.inspect.Masses;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/** Reads the changes off the twins of two models, and gathers those that one edit caused. */
final class ChangeFinder {
  /** In mm. Proofs are made in double precision, on solids that are metres long. */
  private static final double FINEST = 1e-6;

  private final Model before;
  private final Model after;
  private final double tolerance;
  private final Pairing pairing;
  private final List<Twin> twins;
  private final Map<List<NamedSolid>, SolidComparison> solids = new ConcurrentHashMap<>();
  private final IdentityHashMap<Material, Map<Material, String>> materials =
      new IdentityHashMap<>();
  private final Set<String> commonMaterials;
  private final Map<List<Object>, Edit> edits = new LinkedHashMap<>();
  private final Set<Comparison.Rename> renamed = new LinkedHashSet<>();
  private final Map<Twin, Kind> altered = new HashMap<>();
  private final Weigher weigher = new Weigher();

  ChangeFinder(Model before, Model after, double tolerance, Progress progress) {
    if (!(tolerance >= FINEST && tolerance < Double.POSITIVE_INFINITY)) {
      throw new BadInputException(
          "the tolerance must be finite and at least " + FINEST + " mm, not " + tolerance);
    }
    this.before = before;
    this.after = after;
    this.tolerance = tolerance;
    pairing = new Pairing(before, after, new Fingerprints(), tolerance);
    twins = Twin.of(before, after, pairing);
    commonMaterials = materialNames(before);
    commonMaterials.retainAll(materialNames(after));
    List<List<NamedSolid>> pairs =
        twins.stream()
            .map(ChangeFinder::solidsOf)
            .filter(pair -> !pair.isEmpty())
            .distinct()
            .toList();
    Jobs.run(
        pairs.size(),
        i ->
            solids.put(
                pairs.get(i),
                SolidComparison.of(pairs.get(i).get(0), pairs.get(i).get(1), tolerance)),
        progress);
    twins.forEach(this::examine);
  }

  private static Set<String> materialNames(Model model) {
    return model.volumes().stream()
        .map(volume -> Names.plain(volume.material().name()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<NamedSolid> solidsOf(Twin twin) {
    return twin.before() instanceof Volume was && twin.after() instanceof Volume is
        ? List.of(was.solid().untrimmed(), is.solid().untrimmed())
        : List.of();
  }

  private void examine(Twin twin) {
    String name = Names.plain(twin.after().name());
    if (!name.equals(Names.plain(twin.before().name()))) {
      renamed.add(new Comparison.Rename(Names.plain(twin.before().name()), name));
    }
    if (twin.before() instanceof Volume was && twin.after() instanceof Volume is) {
      examineMaterial(twin, was, is);
      examineSolid(twin, was, is);
    }
    for (Slot slot : twin.added()) {
      placed(Kind.ADDED, twin, slot, "to " + name)
          .count(slot.name(), twin.copies(), excess(twin, slot));
    }
    for (Slot slot : twin.removed()) {
      placed(Kind.REMOVED, twin, slot, "from " + name)
          .count(slot.name(), twin.copies(), excess(twin, slot).times(-1));
    }
    for (Twin.Link link : twin.links()) {
      Pairing.Match match = link.match();
      if (isMove(match)) {
        edits
            .computeIfAbsent(
                List.of(Kind.MOVED, name, match.after().name()),
                key ->
                    new Edit(
                        Kind.MOVED,
                        match.after().name(),
                        motion(match) + " in " + name,
                        () -> siteOfMove(twin, match)))
            .place(match.distance())
            .count(match.after().name(), twin.copies(), Amount.ZERO);
      }
    }
  }

  private void examineMaterial(Twin twin, Volume was, Volume is) {
    String detail =
        materials
            .computeIfAbsent(was.material(), key -> new IdentityHashMap<>())
            .computeIfAbsent(is.material(), key -> difference(was.material(), is.material()));
    if (!detail.isEmpty()) {
      String name = Names.plain(is.name());
      /* A material that keeps its name was edited once, and otherwise each volume was. */
      boolean redefined =
          Names.plain(was.material().name()).equals(Names.plain(is.material().name()));
      double denser = is.material().density() - was.material().density();
      altered.put(twin, Kind.MATERIAL);
      edits
          .computeIfAbsent(
              List.of(Kind.MATERIAL, detail, redefined ? "" : name),
              key -> new Edit(Kind.MATERIAL, name, detail, () -> site(twin, null)))
          .count(
              name,
              twin.copies(),
              denser == 0
                  ? Amount.ZERO
                  : weigher.filled(was).times(Masses.KILOGRAMS * denser * (double) twin.copies()));
    }
  }

  /** Empty if there is none. */
  private String difference(Material was, Material is) {
    String old = Names.plain(was.name());
    String name = Names.plain(is.name());
    List<String> found = MaterialComparison.differences(was, is);
    if (old.equals(name)) {
      return found.isEmpty() ? "" : name + " has " + String.join(", ", found);
    }
    if (found.isEmpty() && !commonMaterials.contains(old) && !commonMaterials.contains(name)) {
      renamed.add(new Comparison.Rename("material:" + old, "material:" + name));
      return "";
    }
    return old + " to " + name + (found.isEmpty() ? "" : " (" + String.join(", ", found) + ")");
  }

  private void examineSolid(Twin twin, Volume was, Volume is) {
    SolidComparison shape = Objects.requireNonNull(solids.get(solidsOf(twin)));
    if (shape.verdict() != SolidComparison.Verdict.SAME) {
      Kind kind =
          shape.verdict() == SolidComparison.Verdict.DIFFERENT ? Kind.RESHAPED : Kind.UNDECIDED;
      String name = Names.plain(is.name());
      double contrast = (double) twin.copies() * is.material().density() - twin.surroundings();
      altered.put(twin, kind);
      edits
          .computeIfAbsent(
              List.of(kind, Names.plain(is.solid().untrimmed().name()), shape.detail()),
              key -> new Edit(kind, name, shape.detail(), () -> site(twin, shape.witness())))
          .count(
              name,
              twin.copies(),
              weigher.room(is).plus(-1, weigher.room(was)).times(Masses.KILOGRAMS * contrast));
    }
  }

  private Edit placed(Kind kind, Twin holder, Slot slot, String detail) {
    Supplier<Site> site =
        () ->
            site(
                kind == Kind.ADDED
                    ? after.path(holder.identityAfter() + slot.offset())
                    : before.path(holder.identityBefore() + slot.offset()),
                slot.node(),
                holder.worldFromLocal().times(slot.place()),
                null);
    return edits
        .computeIfAbsent(
            List.of(kind, detail, slot.name()), key -> new Edit(kind, slot.name(), detail, site))
        .place(0);
  }

  /** What a placement weighs beyond what it displaces, in all its holder's copies. */
  private Amount excess(Twin holder, Slot slot) {
    return weigher
        .mass(slot.node())
        .times((double) holder.copies())
        .plus(-Masses.KILOGRAMS * holder.filling(), weigher.room(slot.node()));
  }

  private String motion(Pairing.Match match) {
    Transform was = match.before().place();
    Transform is = match.after().place();
    Vec3 shift = is.origin().minus(was.origin());
    Transform turn = is.times(was.inverse());
    double sine =
        new Vec3(
                turn.y().z() - turn.z().y(),
                turn.z().x() - turn.x().z(),
                turn.x().y() - turn.y().x())
            .length();
    double angle = Math.atan2(sine, turn.x().x() + turn.y().y() + turn.z().z() - 1);
    List<String> parts = new ArrayList<>();
    if (shift.length() > tolerance / 2) {
      parts.add(
          "by "
              + Text.rounded(shift.length(), 6)
              + " mm ("
              + Text.tidy(shift, shift.length())
              + ")");
    }
    if (turn.determinant() < 0) {
      parts.add("mirrored");
    } else if (match.distance() > shift.length() + tolerance / 2 || angle > 1e-6) {
      parts.add("turned by " + Text.rounded(Math.toDegrees(angle), 6) + " deg");
    }
    return String.join(" and ", parts);
  }

  private Site site(Twin twin, SolidComparison.@Nullable Witness witness) {
    return site(after.path(twin.identityAfter()), twin.after(), twin.worldFromLocal(), witness);
  }

  private Site siteOfMove(Twin holder, Pairing.Match match) {
    Slot slot = match.after();
    SolidComparison.Witness witness =
        slot.node() instanceof Volume volume
            ? SolidComparison.ofMove(
                volume.solid().untrimmed().body(),
                slot.place().inverse().times(match.before().place()),
                tolerance)
            : null;
    return site(
        after.path(holder.identityAfter() + slot.offset()),
        slot.node(),
        holder.worldFromLocal().times(slot.place()),
        witness);
  }

  private Site site(
      VolumePath path,
      Node node,
      Transform worldFromLocal,
      SolidComparison.@Nullable Witness witness) {
    Box box = pairing.bounds(node);
    return new Site(
        path,
        (box.isEmpty() ? Box.centred(1, 1, 1) : box).transformed(worldFromLocal),
        witness == null ? null : tidied(worldFromLocal.point(witness.point())),
        witness == null ? 0 : witness.depth());
  }

  boolean isMove(Pairing.Match match) {
    return match.distance() > tolerance;
  }

  /** How the twin's own solid or material has changed, if it has. */
  @Nullable Kind alteration(Twin twin) {
    return altered.get(twin);
  }

  List<Twin> twins() {
    return twins;
  }

  Comparison comparison() {
    List<Change> all =
        edits.values().stream()
            .map(Edit::change)
            .sorted(Comparator.comparingLong(change -> change.site().path().identity()))
            .toList();
    return new Comparison(
        before,
        after,
        all.stream().filter(change -> change.kind() != Kind.UNDECIDED).toList(),
        all.stream().filter(change -> change.kind() == Kind.UNDECIDED).toList(),
        List.copyOf(renamed));
  }

  /** Without the noise of rounding, which is far below any tolerance. */
  private static Vec3 tidied(Vec3 point) {
    return new Vec3(
        Math.rint(point.x() * 1e9) / 1e9 + 0.0,
        Math.rint(point.y() * 1e9) / 1e9 + 0.0,
        Math.rint(point.z() * 1e9) / 1e9 + 0.0);
  }
}
