package kerf.engine.cpu;

import static kerf.scene.WalkLayout.QUANTITIES;

import java.util.List;
import java.util.stream.IntStream;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.RayLattice;
import kerf.engine.Rays;
import kerf.engine.Segments;
import kerf.engine.WalkLimits;
import kerf.engine.Walker;
import kerf.math.Vec3;
import kerf.scene.PackedTree;
import kerf.scene.SceneLayout;
import kerf.scene.WalkLayout;
import kerf.scene.WalkScene;

/** Shares runs of whole rays among all cores. */
final class JavaWalker implements Walker {
  private static final int RAYS_A_TASK = 512;

  private final PackedTree tree;
  private final Body[] bodies;
  private final int parts;

  JavaWalker(WalkScene scene) {
    BodyTable found = new BodyTable();
    tree = new PackedTree(scene, found);
    bodies = found.toArray();
    parts = scene.labels().parts();
  }

  @Override
  public double[] sum(RayLattice rays, WalkLimits limits) {
    int count = rays.width() * rays.height();
    double[] sums = new double[count * parts * QUANTITIES];
    firsts(count)
        .forEach(
            first -> {
              Summing summing = new Summing(sums);
              TreeWalk walk = new TreeWalk(tree, bodies, summing);
              for (int ray = first; ray < Math.min(count, first + RAYS_A_TASK); ray++) {
                Vec3 origin = rays.origin(ray / rays.width(), ray % rays.width());
                Vec3 direction = rays.direction(ray / rays.width(), ray % rays.width());
                double tmin = rays.tmin(ray % rays.width());
                double end = limits.end(origin, direction);
                Cut.Clip clip = limits.cut().clip(origin, direction, tmin);
                summing.ray = ray;
                walk.walk(origin, direction, tmin, Math.min(clip.enter(), end));
                walk.walk(origin, direction, clip.exit(), end);
              }
            });
    return sums;
  }

  @Override
  public List<Segments> trace(Rays rays) {
    return firsts(rays.count())
        .mapToObj(
            first -> {
              Segments segments = new Segments();
              TreeWalk walk =
                  new TreeWalk(
                      tree,
                      bodies,
                      (volume, identity, part, start, end) -> segments.add(identity, end));
              for (int ray = first; ray < Math.min(rays.count(), first + RAYS_A_TASK); ray++) {
                segments.begin(ray, rays.tmin(ray));
                walk.walk(
                    rays.origin(ray),
                    rays.roughlyUnitDirection(ray).unit(),
                    rays.tmin(ray),
                    Double.MAX_VALUE);
              }
              return segments;
            })
        .toList();
  }

  /** The first ray of each task. */
  private static IntStream firsts(int count) {
    return IntStream.range(0, (count + RAYS_A_TASK - 1) / RAYS_A_TASK)
        .parallel()
        .map(task -> task * RAYS_A_TASK);
  }

  @Override
  public void close() {}

  private final class Summing implements TreeWalk.Tally {
    private final double[] words = tree.words().values();
    private final double[] sums;
    private int ray;

    Summing(double[] sums) {
      this.sums = sums;
    }

    @Override
    public void add(int volume, long identity, int part, double start, double end) {
      int own = (int) words[volume + WalkLayout.VOLUME_PART];
      int at = (ray * parts + (own == SceneLayout.NONE ? part : own)) * QUANTITIES;
      for (int i = 0; i < QUANTITIES; i++) {
        sums[at + i] += (end - start) * words[volume + WalkLayout.VOLUME_RATES + i];
      }
    }
  }
}
