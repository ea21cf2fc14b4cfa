package kerf.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import kerf.base.Names;
import kerf.math.Box;
import kerf.math.Transform;
import org.jspecify.annotations.Nullable;

/**
 * One placed volume of the expanded tree. Its identity is its place in a depth-first walk of that
 * tree, from 0 for the world, so a volume's descendants take the identities that follow its own.
 */
public final class VolumePath {
  private final @Nullable VolumePath mother;
  private final @Nullable Daughter step;
  private final Volume volume;
  private final long identity;
  private final Transform worldFromLocal;

  private VolumePath(
      @Nullable VolumePath mother,
      @Nullable Daughter step,
      Volume volume,
      long identity,
      Transform worldFromLocal) {
    this.mother = mother;
    this.step = step;
    this.volume = volume;
    this.identity = identity;
    this.worldFromLocal = worldFromLocal;
  }

  public static VolumePath root(Volume world) {
    return new VolumePath(null, null, world, 0, Transform.IDENTITY);
  }

  /** The path to one of this volume's daughters. */
  public VolumePath child(Daughter daughter) {
    long inner = identity + daughter.identityOffset();
    Transform worldFromInner = worldFromLocal.times(daughter.motherFromLocal());
    return new VolumePath(this, daughter, daughter.volume(), inner, worldFromInner);
  }

  /** Whether that identity is this volume's or a descendant's. */
  public boolean holds(long other) {
    return other >= identity && other - identity < volume.expandedCount();
  }

  /** The path with the given identity, which this one must {@linkplain #holds hold}. */
  public VolumePath descendant(long target) {
    if (!holds(target)) {
      throw new IllegalArgumentException("no volume has the identity " + target);
    }
    VolumePath path = this;
    while (path.identity != target) {
      List<Daughter> daughters = path.volume.daughters();
      int lo = 0;
      int hi = daughters.size() - 1;
      while (lo < hi) {
        int middle = (lo + hi + 1) >>> 1;
        if (path.identity + daughters.get(middle).identityOffset() <= target) {
          lo = middle;
        } else {
          hi = middle - 1;
        }
      }
      path = path.child(daughters.get(lo));
    }
    return path;
  }

  /** The path with any identity. It is quickest for one that is near this in the tree. */
  public VolumePath relative(long target) {
    return holds(target) || mother == null ? descendant(target) : mother.relative(target);
  }

  /** Null for the world. */
  public @Nullable VolumePath mother() {
    return mother;
  }

  /** How the mother holds this volume; null for the world. */
  public @Nullable Daughter step() {
    return step;
  }

  public Volume volume() {
    return volume;
  }

  public long identity() {
    return identity;
  }

  public Transform worldFromLocal() {
    return worldFromLocal;
  }

  /** The upright box around its solid, in the world's frame. */
  public Box bounds() {
    return volume.solid().body().bounds().transformed(worldFromLocal);
  }

  /** The world has depth 0. */
  public int depth() {
    int depth = 0;
    for (VolumePath above = mother; above != null; above = above.mother) {
      depth++;
    }
    return depth;
  }

  /**
   * The path as text, such as {@code /World/barrel:0/module:17}: each placement's name, with its
   * place among its mother's daughters, which makes the text unique.
   */
  @Override
  public String toString() {
    Deque<String> parts = new ArrayDeque<>();
    for (VolumePath path = this; path != null; path = path.mother) {
      Daughter daughter = path.step;
      parts.addFirst(
          daughter == null
              ? Names.plain(path.volume.name())
              : Names.plain(daughter.placement().name()) + ":" + daughter.index());
    }
    return "/" + String.join("/", parts);
  }

  /** Whether its placement is {@linkplain Daughter#many marked MANY}. */
  public boolean isMany() {
    return step != null && step.many();
  }
}
