package kerf.engine.cpu;

import kerf.math.Line;
import kerf.math.Vec3;
import kerf.scene.SceneLayout;
import org.jspecify.annotations.Nullable;

/** An instance that a traversal has come to, and how it got there. One for each depth; mutable. */
final class TraversalLevel {
  private static final int ROW = 4;

  /** The transform from the world to this instance's frame, as three rows. */
  private final double[] rows = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};

  private @Nullable TraversalLevel deeper;

  final Beam beam = new Beam();

  /** What the identity offsets of the instances inside are added to. */
  int base;

  // The innermost volume: this instance if it is one, and else the one around it.
  int volume = SceneLayout.NONE;
  int end = Integer.MAX_VALUE;
  int tag;

  /** Whether some ray has any business here beyond its starting point. */
  boolean open;

  TraversalLevel deeper() {
    if (deeper == null) {
      deeper = new TraversalLevel();
    }
    return deeper;
  }

  /** Becomes the instance that starts at {@code instance}, inside {@code outer}. */
  void enterInstance(TraversalLevel outer, double[] words, int instance, int prototype) {
    double[] before = outer.rows;
    for (int row = 0; row < rows.length; row += ROW) {
      double x = words[instance + row];
      double y = words[instance + row + 1];
      double z = words[instance + row + 2];
      for (int i = 0; i < ROW; i++) {
        rows[row + i] = x * before[i] + y * before[ROW + i] + z * before[2 * ROW + i];
      }
      rows[row + 3] += words[instance + row + 3];
    }
    base = outer.base + (int) words[instance + SceneLayout.INSTANCE_IDENTITY_OFFSET];
    boolean isVolume = words[prototype + SceneLayout.PROTO_TERM] != SceneLayout.NONE;
    volume = isVolume ? base : outer.volume;
    end = isVolume ? base + (int) words[prototype + SceneLayout.PROTO_SPAN] : outer.end;
    tag = isVolume ? (int) words[prototype + SceneLayout.PROTO_TAG] : outer.tag;

    open = outer.open;
  }

  boolean holds(int identity) {
    return identity >= volume && identity < end;
  }

  void localise(Line world, Line local) {
    local.set(rows, 0, world);
  }

  Vec3 toLocal(Vec3 d) {
    return new Vec3(
        rows[0] * d.x() + rows[1] * d.y() + rows[2] * d.z(),
        rows[4] * d.x() + rows[5] * d.y() + rows[6] * d.z(),
        rows[8] * d.x() + rows[9] * d.y() + rows[10] * d.z());
  }

  Vec3 toWorld(Vec3 d) {
    return new Vec3(
        rows[0] * d.x() + rows[4] * d.y() + rows[8] * d.z(),
        rows[1] * d.x() + rows[5] * d.y() + rows[9] * d.z(),
        rows[2] * d.x() + rows[6] * d.y() + rows[10] * d.z());
  }

  /** The largest coordinate of the world's origin in this frame. */
  double reach() {
    return Math.max(Math.abs(rows[3]), Math.max(Math.abs(rows[7]), Math.abs(rows[11])));
  }
}
