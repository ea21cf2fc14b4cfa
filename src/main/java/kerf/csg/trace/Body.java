package kerf.csg.trace;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.csg.Region;
import kerf.csg.SurfaceMerger;
import kerf.csg.TreeBalancer;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Span;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A bounded region, compiled: shallow, with its coincident surfaces merged. Immutable. */
public final class Body {
  private final Region region;
  private final Term term;
  private final Box bounds;
  private volatile @Nullable FlatNode flattened;

  private Body(Region region) {
    this(region, TermCompiler.compile(region, region.bounds()), region.bounds());
  }

  private Body(Region region, Term term, Box bounds) {
    this.region = region;
    this.term = term;
    this.bounds = bounds;
  }

  /** Compiles a region, whose bounds must be finite or empty. */
  public static Body of(Region region) {
    Box bounds = region.bounds();
    if (bounds.isEmpty()) {
      return new Body(Region.Group.EMPTY);
    }
    if (!bounds.isFinite()) {
      throw new BadInputException("a solid that has no end can only be part of another");
    }
    return new Body(SurfaceMerger.merge(TreeBalancer.shallow(region)));
  }

  /** The body of a {@link #region} that was compiled before, and so is used unchanged. */
  public static Body ofCompiled(Region region) {
    return new Body(region);
  }

  /** The merged region. Planes that coincide are equal, or each other's complement. */
  public Region region() {
    return region;
  }

  public Term term() {
    return term;
  }

  /** A box that holds the body. It is empty if the body is plainly empty. */
  public Box bounds() {
    return bounds;
  }

  /**
   * The same body, with a smaller box that still holds it. The term is kept: compiled for that box,
   * it would lose the very cutters that emptied the rest.
   */
  public Body within(Box box) {
    return box.isEmpty() ? new Body(Region.Group.EMPTY) : new Body(region, term, box);
  }

  public boolean contains(Vec3 p) {
    return region.contains(p);
  }

  /** Every span of the line in the body, forwards and backwards. The direction is unit. */
  public List<Span> spans(Vec3 origin, Vec3 direction) {
    return spans(flattened(), origin, direction);
  }

  /** Every span of the line in one of this body's terms. The ends may be infinite. */
  public List<Span> spans(Term part, Vec3 origin, Vec3 direction) {
    return spans(FlatNode.of(part, region.bounds()), origin, direction);
  }

  private List<Span> spans(FlatNode root, Vec3 origin, Vec3 direction) {
    CsgIntersector intersector = new CsgIntersector();
    intersector.setRay(root, Line.of(origin, direction));
    List<Span> spans = new ArrayList<>();
    double t = -Double.MAX_VALUE;
    while (t < Double.POSITIVE_INFINITY) {
      double enter = intersector.enter(t, Double.POSITIVE_INFINITY);
      if (enter == Double.POSITIVE_INFINITY) {
        break;
      }
      t = intersector.exit(intersector.past(enter), Double.POSITIVE_INFINITY);
      spans.add(new Span(enter == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : enter, t));
      t = intersector.past(t);
    }
    return spans;
  }

  FlatNode flattened() {
    FlatNode known = flattened;
    if (known == null) {
      known = FlatNode.of(term, region.bounds());
      flattened = known;
    }
    return known;
  }
}
