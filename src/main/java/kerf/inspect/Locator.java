package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import kerf.base.BadInputException;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.RegionKdTree;
import kerf.csg.proof.WitnessSearch;
import kerf.csg.trace.Body;
import kerf.inspect.Location.State;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.VolumePath;
import kerf.navigate.DaughterBvh;
import kerf.navigate.Navigator;
import kerf.scene.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Locates points with the {@link Navigator}, and tells which are on a surface. Safe to share
 * between threads.
 *
 * <p>Each solid near a point is pruned to a tiny cube about it. Where a solid is neither full nor
 * empty there, points on both sides of it are sought and located too. So a face that is buried in a
 * Boolean is no surface, and the sharpest tip is one.
 */
public final class Locator {
  /** Geant4 puts a point on a surface when it is within half of this. */
  public static final double DEFAULT_THICKNESS = Tolerance.LENGTH;

  private static final RegionKdTree.SplitRule RULE = RegionKdTree.SplitRule.halving(24, 12);
  private static final long EFFORT = 500;

  /** How far inside a solid those points must be, as a share of the cube's half-size. */
  private static final double INSET = 1.0 / 64;

  private final Visibility visibility;
  private final Navigator navigator;
  private final double thickness;
  private final ConcurrentHashMap<Body, RegionKdTree> kdTrees = new ConcurrentHashMap<>();

  /** A point is on a surface that passes through the cube about it with this side, in mm. */
  public Locator(Visibility visibility, double thickness) {
    if (!(thickness >= 0 && thickness < Double.POSITIVE_INFINITY)) {
      throw new BadInputException(
          "the tolerance must be finite and not negative, not " + thickness);
    }
    this.visibility = visibility;
    this.navigator = new Navigator(visibility.model());
    this.thickness = thickness;
  }

  public Location locate(Vec3 point) {
    if (!point.isFinite()) {
      throw new BadInputException("a point must be finite");
    }
    double half = Math.max(thickness / 2, 16 * Tolerance.DOUBLE.sliver(1 + point.maxAbs()));
    List<Vec3> beside = new ArrayList<>();
    gatherBeside(visibility.model().root(), point, half, beside);
    VolumePath here = navigator.locate(point).orElse(null);
    boolean shown = shows(here);
    for (Vec3 other : beside) {
      VolumePath there = navigator.locate(other).orElse(null);
      if (identity(there) != identity(here) && (shown || shows(there))) {
        return new Location(State.SURFACE, shown ? here : there);
      }
    }
    return new Location(shown ? State.SOLID : State.AIR, here);
  }

  private boolean shows(@Nullable VolumePath path) {
    return path != null && visibility.shows(path);
  }

  private static long identity(@Nullable VolumePath path) {
    return path == null ? -1 : path.identity();
  }

  /** Adds world points from both sides of every solid, from this one down, with a face near p. */
  private void gatherBeside(VolumePath path, Vec3 p, double half, List<Vec3> beside) {
    Box cube = new Box(p, p).grown(half);
    Region region =
        Pruning.prune(near(path.volume().solid().body(), cube), Parallelepiped.of(cube));
    if (region.size() > 0) {
      for (Region side : List.of(region, region.not())) {
        Vec3 found = WitnessSearch.find(cube, side, INSET * half, EFFORT).point();
        if (found != null) {
          beside.add(path.worldFromLocal().point(found));
        }
      }
    } else if (!region.contains(p)) {
      return;
    }
    DaughterBvh bvh = navigator.daughters(path.volume());
    List<Daughter> daughters = new ArrayList<>();
    bvh.near(cube, daughters::add);
    daughters.sort((a, b) -> a.index() - b.index());
    for (Daughter daughter : daughters) {
      gatherBeside(path.child(daughter), bvh.localFromMother(daughter).point(p), half, beside);
    }
  }

  /** A region that agrees with the body in the cube. */
  private Region near(Body body, Box cube) {
    if (!body.bounds().meets(cube)) {
      return Region.Group.EMPTY;
    }
    RegionKdTree kdTree =
        kdTrees.computeIfAbsent(body, key -> RegionKdTree.of(key.region(), key.bounds(), RULE));
    RegionKdTree.Leaf leaf = kdTree.leafAt(cube.centre());
    boolean within = leaf.box().contains(cube.min()) && leaf.box().contains(cube.max());
    return within ? leaf.region() : body.region();
  }

  public Navigator navigator() {
    return navigator;
  }
}
