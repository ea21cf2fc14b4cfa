package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.csg.trace.Term;
import kerf.engine.RayHit;
import kerf.inspect.ReferenceTracer.Change;
import kerf.io.Text;
import kerf.math.Span;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.navigate.TestedVolume;
import org.jspecify.annotations.Nullable;

/** The story of one ray: the volumes tried, each surface's spans, the logic, and why one won. */
public final class Explanation {
  private static final int DIGITS = 10;

  /** The most entries of one list; the rest are counted. */
  private static final int LONGEST = 24;

  private static final int MOST_SPANS = 6;

  private final ReferenceTracer reference;
  private final RayHit ray;
  private final List<Change> changes;
  private final @Nullable Change winner;
  private final double end;
  private final List<String> lines = new ArrayList<>();

  private Explanation(ReferenceTracer reference, RayHit ray) {
    this.reference = reference;
    this.ray = ray;
    changes = reference.changes(ray);
    Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
    winner = last != null && last.hit() != null ? last : null;
    end = winner == null ? Double.POSITIVE_INFINITY : winner.t();
  }

  /** The story of the answer's ray, whatever was found for it. */
  public static List<String> of(ReferenceTracer reference, RayHit ray) {
    Explanation story = new Explanation(reference, ray);
    story.tellSolid(story.tellTrials());
    story.tellChanges();
    return story.lines.stream().map(Text::printable).toList();
  }

  /** Returns the volume whose solid is most worth a closer look. */
  private VolumePath tellTrials() {
    List<TestedVolume> testedVolumes = new ArrayList<>();
    reference.navigator().trace(ray.origin(), ray.direction(), testedVolumes::add);
    List<String> entries = new ArrayList<>();
    VolumePath nearMiss = null;
    int behind = 0;
    for (TestedVolume tested : testedVolumes) {
      VolumePath path = tested.path();
      if (path.depth() > reference.visibility().depthLimit()) {
        continue;
      }
      Vec3 centre = path.worldFromLocal().point(path.volume().solid().body().bounds().centre());
      double met =
          tested.spans().isEmpty()
              ? centre.minus(ray.origin()).dot(ray.direction().unit())
              : tested.spans().get(0).enter();
      if (met > end && !isHit(met)) {
        behind++;
      } else {
        entries.add(side(path) + ": " + spans(tested.spans()));
        nearMiss = nearMiss == null && reference.visibility().shows(path) ? path : nearMiss;
      }
    }
    lines.add("Volumes whose boxes the ray meets, and where it is in their solids (t in mm):");
    list(entries);
    if (behind > 0) {
      lines.add("  and " + behind + " behind the hit");
    }
    VolumePath crossed =
        winner == null ? nearMiss : winner.crossed() != null ? winner.crossed() : winner.hit();
    return crossed == null ? reference.navigator().model().root() : crossed;
  }

  /** Of a long list, the start and the end. */
  private void list(List<String> entries) {
    for (int i = 0; i < entries.size(); i++) {
      if (i < LONGEST / 3 || i >= entries.size() - 2 * LONGEST / 3) {
        lines.add("  " + entries.get(i));
      } else if (i == LONGEST / 3) {
        lines.add("  (" + (entries.size() - LONGEST) + " more)");
      }
    }
    if (entries.isEmpty()) {
      lines.add("  none");
    }
  }

  private void tellSolid(VolumePath path) {
    Transform localFromWorld = path.worldFromLocal().inverse();
    Local local =
        new Local(
            path.volume().solid().body(),
            localFromWorld.point(ray.origin()),
            localFromWorld.direction(ray.direction().unit()));
    lines.add("");
    lines.add("The solid " + ShapeText.of(path.volume().solid()));
    lines.add(
        "In its frame the ray is %s along %s. Its logic, with the spans of each part:"
            .formatted(
                Text.rounded(local.origin(), DIGITS), Text.rounded(local.direction(), DIGITS)));
    tell(local.body().term(), local, "  ");
  }

  /** The ray in one solid's frame. */
  private record Local(Body body, Vec3 origin, Vec3 direction) {
    List<Span> spans(Term term) {
      return body.spans(term, origin, direction);
    }
  }

  private void tell(Term term, Local local, String indent) {
    List<Term> parts = parts(term);
    List<Span> spans = local.spans(term);
    boolean decides =
        parts.isEmpty() && spans.stream().anyMatch(s -> isHit(s.enter()) || isHit(s.exit()));
    lines.add(
        indent + label(term) + ": " + spans(spans) + (decides ? "  <- crossed at the hit" : ""));
    int skipped = 0;
    for (Term part : parts) {
      if (local.body().region().size() <= LONGEST || matters(part, local)) {
        tell(part, local, indent + "  ");
      } else {
        skipped++;
      }
    }
    if (skipped > 0) {
      lines.add(indent + "  and " + Text.count(skipped, "part") + " with no surface at the hit");
    }
  }

  /** In a large solid: whether the part changes at the hit or, for a miss, anywhere. */
  private boolean matters(Term part, Local local) {
    return local.spans(part).stream()
        .anyMatch(
            span ->
                winner == null
                    ? Double.isFinite(span.enter()) || Double.isFinite(span.exit())
                    : isHit(span.enter()) || isHit(span.exit()));
  }

  private static List<Term> parts(Term term) {
    if (term instanceof Term.Logic logic) {
      return logic.terms();
    }
    List<Term> parts = new ArrayList<>();
    if (term instanceof Term.Convex convex
        && convex.slabs().size() + convex.quadrics().size() > 1) {
      for (Term.Slab slab : convex.slabs()) {
        parts.add(new Term.Convex(List.of(slab), List.of(), false));
      }
      for (Region.Curved quadric : convex.quadrics()) {
        parts.add(new Term.Convex(List.of(), List.of(quadric), false));
      }
    }
    return parts;
  }

  private static String label(Term term) {
    if (term instanceof Term.NonConvex nonConvex) {
      return ShapeText.of(nonConvex.curved(), nonConvex.negated());
    }
    if (term instanceof Term.Convex convex
        && convex.slabs().size() + convex.quadrics().size() == 1) {
      return convex.slabs().isEmpty()
          ? ShapeText.of(convex.quadrics().get(0), convex.negated())
          : (convex.negated() ? "not " : "") + ShapeText.of(convex.slabs().get(0));
    }
    boolean union = term instanceof Term.Logic logic && !logic.all();
    return union
        ? (term.negated() ? "none of" : "any of")
        : term.negated() ? "not all of" : "all of";
  }

  private boolean isHit(double t) {
    return winner != null && Math.abs(t - end) <= Tolerance.merging(end + ray.origin().length());
  }

  private static String spans(List<Span> spans) {
    if (spans.isEmpty()) {
      return "nowhere";
    }
    if (Double.isInfinite(spans.get(0).enter()) && Double.isInfinite(spans.get(0).exit())) {
      return "everywhere";
    }
    String more = spans.size() > MOST_SPANS ? " and " + (spans.size() - MOST_SPANS) + " more" : "";
    return spans.stream()
        .limit(MOST_SPANS)
        .map(
            s ->
                "[" + Text.rounded(s.enter(), DIGITS) + ", " + Text.rounded(s.exit(), DIGITS) + ")")
        .collect(Collectors.joining(" ", "", more));
  }

  private void tellChanges() {
    lines.add("");
    lines.add("Changes of volume after tmin = " + Text.rounded(ray.tmin(), DIGITS) + ":");
    list(
        changes.stream()
            .map(
                c ->
                    "t = %s: %s to %s"
                        .formatted(Text.rounded(c.t(), DIGITS), side(c.from()), side(c.to())))
            .toList());
    lines.add("");
    VolumePath hit = winner == null ? null : winner.hit();
    if (winner == null || hit == null) {
      lines.add("The ray misses: no change has a shown volume on either side.");
      return;
    }
    VolumePath crossed = winner.crossed();
    lines.add("The ray hits " + hit + " at t = " + Text.rounded(end, DIGITS) + ",");
    lines.add("the first change with a shown volume on either side.");
    String normal = "The normal " + Text.rounded(winner.normal(), DIGITS);
    if (crossed == null) {
      lines.add(normal + " points into the cut.");
      return;
    }
    String solid = Text.name(crossed.volume().solid().name());
    lines.add(
        isCutOff(crossed)
            ? normal + " is not " + solid + "'s own: it is cut off here by its mother or a sibling."
            : normal + " points out of the solid " + solid + ".");
  }

  /** Whether the ray is well within the volume's solid on both sides of the hit. */
  private boolean isCutOff(VolumePath volume) {
    Transform localFromWorld = volume.worldFromLocal().inverse();
    double margin = Tolerance.SINGLE.touch(ray.origin().length() + end);
    Vec3 origin = localFromWorld.point(ray.origin());
    Vec3 direction = localFromWorld.direction(ray.direction().unit());
    return volume.volume().solid().body().spans(origin, direction).stream()
        .anyMatch(span -> span.enter() + margin < end && end < span.exit() - margin);
  }

  private String side(@Nullable VolumePath path) {
    if (path == null) {
      return reference.cut().planes().isEmpty() ? "outside" : "outside or cut away";
    }
    String shown = reference.visibility().shows(path) ? "shown" : "hidden";
    return path + " (" + Text.name(path.volume().material().name()) + ", " + shown + ")";
  }
}
