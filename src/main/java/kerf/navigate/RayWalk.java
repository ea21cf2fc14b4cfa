package kerf.navigate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.csg.trace.Body;
import kerf.csg.trace.CsgIntersector;
import kerf.math.Line;
import kerf.math.Span;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;

/**
 * One ray's way through the tree. Each volume is given the stretch of the ray that it owns, finds
 * its daughters' spans there, and hands parts of the stretch on to them. Every frame has the same t
 * for the same point, and no point is ever nudged or located afresh.
 */
final class RayWalk {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Comparator<SolidSpan> BY_ENTRY =
      Comparator.comparingDouble(span -> span.in().t());

  /** A surface met. Another that is met within {@code slack} of it, along the ray, touches it. */
  private record Crossing(double t, Vec3 normal, double slack) {
    boolean isBefore(Crossing other) {
      return t + Math.max(slack, other.slack) < other.t;
    }

    /** This surface, taken to be met where one that touches it is. */
    Crossing movedTo(Crossing other) {
      return new Crossing(other.t, normal, Math.max(slack, other.slack));
    }
  }

  /** One span of the ray in one solid, with the ray in that solid's frame. */
  private record SolidSpan(VolumePath path, Line line, Crossing in, Crossing out) {}

  private final Navigator navigator;
  private final Vec3 origin;
  private final Vec3 direction;
  private final @Nullable Consumer<TestedVolume> tried;
  private final CsgIntersector intersector = new CsgIntersector();
  private final List<Segment> segments = new ArrayList<>();

  RayWalk(
      Navigator navigator, Vec3 origin, Vec3 direction, @Nullable Consumer<TestedVolume> tried) {
    if (!origin.isFinite() || !direction.isFinite() || direction.maxAbs() == 0) {
      throw new BadInputException("a ray needs a finite origin and a direction that is not zero");
    }
    this.navigator = navigator;
    this.origin = origin;
    this.direction = direction.times(Math.scalb(1.0, -Math.getExponent(direction.maxAbs()))).unit();
    this.tried = tried;
  }

  /** The segments of the ray's first so many visits to the world. */
  List<Segment> run(double from, double to, int visits) {
    Crossing start = new Crossing(from, Vec3.ZERO, 0);
    Crossing end = new Crossing(to, Vec3.ZERO, 0);
    List<SolidSpan> spans = new ArrayList<>();
    VolumePath world = navigator.model().root();
    intersect(world, Line.of(origin, direction), start, end, spans);
    for (SolidSpan span : spans.subList(0, Math.min(visits, spans.size()))) {
      enter(span, start.isBefore(span.in()) ? span.in() : start, end);
    }
    return segments;
  }

  /** Follows a span from {@code start} until it or its mother ends, and gives that crossing. */
  private Crossing enter(SolidSpan span, Crossing start, Crossing motherEnd) {
    Crossing in = span.in().isBefore(start) ? start : span.in().movedTo(start);
    Crossing out = span.out();
    if (!out.isBefore(motherEnd)) {
      out = motherEnd.isBefore(out) ? motherEnd : out.movedTo(motherEnd);
    }
    share(span.path(), daughterSpans(span, in, out), in, out);
    return out;
  }

  /** Shares a stretch between a volume and the spans through its daughters. */
  private void share(VolumePath path, List<SolidSpan> spans, Crossing start, Crossing end) {
    List<SolidSpan> open = new ArrayList<>();
    Crossing at = start;
    boolean fromMother = false;
    int next = 0;
    while (at.t() < end.t()) {
      while (next < spans.size() && !at.isBefore(spans.get(next).in())) {
        open.add(spans.get(next++));
      }
      SolidSpan chosen = choose(open, at, fromMother);
      fromMother = chosen == null;
      if (chosen != null) {
        boolean givesWay =
            chosen.path().isMany() && next < spans.size() && spans.get(next).in().isBefore(end);
        at = enter(chosen, at, givesWay ? spans.get(next).in() : end);
      } else {
        Crossing until = next < spans.size() ? spans.get(next).in() : end;
        addSegment(path, at, until);
        at = until;
      }
    }
  }

  /**
   * Drops the spans that have ended, and picks one of the rest. Geant4 steps into the first placed
   * of several daughters that begin together, but locates a point in the last placed. ROOT leaves a
   * node that is marked MANY for any other that the ray enters.
   */
  private static @Nullable SolidSpan choose(List<SolidSpan> open, Crossing at, boolean fromMother) {
    open.removeIf(span -> !at.isBefore(span.out()));
    SolidSpan chosen = null;
    boolean chosenYields = false;
    for (SolidSpan span : open) {
      boolean yields = span.path().isMany() && span.in().isBefore(at);
      if (chosen == null
          || (yields != chosenYields
              ? chosenYields
              : (span.path().identity() < chosen.path().identity()) == fromMother)) {
        chosen = span;
        chosenYields = yields;
      }
    }
    return chosen;
  }

  private void addSegment(VolumePath path, Crossing from, Crossing to) {
    segments.add(new Segment(path, from.t(), to.t(), from.normal(), to.normal()));
  }

  private List<SolidSpan> daughterSpans(SolidSpan mother, Crossing start, Crossing end) {
    VolumePath path = mother.path();
    if (path.volume().placements().isEmpty()) {
      return List.of();
    }
    List<SolidSpan> spans = new ArrayList<>();
    DaughterBvh bvh = navigator.daughters(path.volume());
    Consumer<Daughter> attempt =
        daughter -> {
          Line line = new Line();
          line.set(bvh.localFromMother(daughter), mother.line());
          intersect(path.child(daughter), line, start, end, spans);
        };
    bvh.along(mother.line(), start.t(), end.t(), attempt);
    spans.sort(BY_ENTRY);
    return spans;
  }

  /** Adds the solid's spans that have some length between two crossings. */
  private void intersect(
      VolumePath path, Line line, Crossing start, Crossing end, List<SolidSpan> out) {
    Body body = path.volume().solid().body();
    double size = origin.maxAbs() + line.reach() + body.bounds().reach();
    // Looking a little beyond both ends finds the normals of surfaces that are flush with them.
    double margin = 2 * Tolerance.DOUBLE.step(size, 0);
    double limit = end.t() + margin;
    int first = out.size();
    intersector.setRay(body, line);
    double t = intersector.enter(start.t() - margin, limit);
    while (t < limit) {
      Crossing in = crossing(path, t, size);
      t = intersector.exit(intersector.past(t), limit);
      Crossing exit = t < INF ? crossing(path, t, size) : new Crossing(INF, Vec3.ZERO, 0);
      if (in.isBefore(exit) && start.isBefore(exit) && in.isBefore(end)) {
        out.add(new SolidSpan(path, line, in, exit));
      }
      t = t < limit ? intersector.enter(intersector.past(t), limit) : INF;
    }
    if (tried != null) {
      List<Span> clipped = new ArrayList<>();
      for (SolidSpan found : out.subList(first, out.size())) {
        clipped.add(
            new Span(Math.max(found.in().t(), start.t()), Math.min(found.out().t(), end.t())));
      }
      tried.accept(new TestedVolume(path, clipped));
    }
  }

  /** The crossing that the intersector has just found. */
  private Crossing crossing(VolumePath path, double t, double size) {
    Vec3 normal = path.worldFromLocal().direction(intersector.normal());
    double cosine = normal.maxAbs() == 0 ? 1 : normal.dot(direction);
    return new Crossing(t, normal, Tolerance.DOUBLE.step(size, cosine));
  }
}
