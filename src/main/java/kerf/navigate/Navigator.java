package kerf.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;

/**
 * Locates points and follows rays through a model in double precision, hidden volumes included. It
 * shares nothing with the scene, and so is the yardstick for the engines. Safe to share between
 * threads. Directions need not be unit: t is always mm.
 *
 * <p>A daughter counts only inside its mother. Where siblings overlap, Geant4's habits decide: a
 * ray stays in the one that it entered first, and a point is in the one placed last.
 */
public final class Navigator {
  private final Model model;
  private final AtomicReferenceArray<DaughterBvh> bvhs;

  public Navigator(Model model) {
    this.model = model;
    this.bvhs = new AtomicReferenceArray<>(model.volumes().size());
  }

  public Model model() {
    return model;
  }

  /** The tree over a volume's daughters. Made on first use. */
  public DaughterBvh daughters(Volume mother) {
    int index = model.indexOf(mother);
    DaughterBvh known = bvhs.get(index);
    if (known == null) {
      known = new DaughterBvh(mother);
      bvhs.set(index, known);
    }
    return known;
  }

  /** The deepest volume that holds the point; none if it is outside the world. */
  public Optional<VolumePath> locate(Vec3 point) {
    if (!model.world().solid().body().contains(point)) {
      return Optional.empty();
    }
    VolumePath path = model.root();
    Vec3 local = point;
    while (true) {
      List<Daughter> holders = holders(path.volume(), local);
      if (holders.isEmpty()) {
        return Optional.of(path);
      }
      Daughter last = holders.get(holders.size() - 1);
      local = daughters(path.volume()).localFromMother(last).point(local);
      path = path.child(last);
    }
  }

  /** The daughters whose solids hold a point of the mother's frame, in the order placed. */
  public List<Daughter> holders(Volume mother, Vec3 point) {
    List<Daughter> found = new ArrayList<>();
    DaughterBvh bvh = daughters(mother);
    bvh.near(
        new Box(point, point),
        daughter -> {
          Vec3 local = bvh.localFromMother(daughter).point(point);
          if (daughter.volume().solid().body().contains(local)) {
            found.add(daughter);
          }
        });
    found.sort((a, b) -> a.index() - b.index());
    return found;
  }

  /**
   * Every segment of the ray, in order, until it leaves the world. Each starts where the last one
   * ended. The first starts at 0, or where a ray from outside enters the world.
   */
  public List<Segment> trace(Vec3 origin, Vec3 direction) {
    return new RayWalk(this, origin, direction, null).run(0, Double.POSITIVE_INFINITY, 1);
  }

  /** As {@link #trace(Vec3, Vec3)}, and tells of each volume tried, mothers before daughters. */
  public List<Segment> trace(Vec3 origin, Vec3 direction, Consumer<TestedVolume> tried) {
    return new RayWalk(this, origin, direction, tried).run(0, Double.POSITIVE_INFINITY, 1);
  }

  /**
   * Every segment between a finite {@code from} and {@code to}. Unlike {@link #trace}, this goes on
   * if the ray comes back into a world that is not convex, and leaves a gap where it was outside.
   */
  public List<Segment> segments(Vec3 origin, Vec3 direction, double from, double to) {
    return new RayWalk(this, origin, direction, null).run(from, to, Integer.MAX_VALUE);
  }
}
