package kerf.slice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import kerf.render.EmptyViewDiagnosis;
import kerf.scene.Scene;
import kerf.scene.Visibility;

/** What lies at each pixel of a grid. Immutable once the {@link Slicer} has handed it over. */
public final class Section {
  /** Stands for an identity outside the world. */
  public static final long OUTSIDE = -1;

  private final SliceGrid grid;
  private final long[][] identities;
  private final BitSet[] overlaps;

  Section(SliceGrid grid, long[][] identities, BitSet[] overlaps) {
    this.grid = grid;
    this.identities = identities;
    this.overlaps = overlaps;
  }

  public SliceGrid grid() {
    return grid;
  }

  /** The identity of the deepest volume at a pixel, hidden or not; or {@link #OUTSIDE}. */
  public long identity(int row, int column) {
    return identities[row][column];
  }

  /** A copy of a row's identities. */
  public long[] identities(int row) {
    return identities[row].clone();
  }

  /** Whether the pixel is in two siblings, or in a daughter and outside its mother. */
  public boolean overlaps(int row, int column) {
    return overlaps[row].get(column);
  }

  /** Says so, and why, if the section has no volume in it but the world. */
  public Optional<String> whyBlank(Visibility visibility) {
    long highest = Arrays.stream(identities).flatMapToLong(Arrays::stream).max().orElse(OUTSIDE);
    long count = visibility.model().world().expandedCount();
    if (highest > 0 || (highest == 0 && count == 1)) {
      return Optional.empty();
    }
    String what = highest == 0 ? "holds nothing but the world" : "lies wholly outside the world";
    return Optional.of(
        "the section "
            + what
            + (count > Scene.MAX_VOLUMES
                ? ""
                : ": " + EmptyViewDiagnosis.ofScene(Scene.of(visibility), "no pixel of it")));
  }

  /** How many pixels {@linkplain #overlaps overlap}. */
  public long overlapCount() {
    long count = 0;
    for (BitSet row : overlaps) {
      count += row.cardinality();
    }
    return count;
  }
}
