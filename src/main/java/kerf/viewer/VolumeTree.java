package kerf.viewer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kerf.base.Names;
import kerf.io.Text;
import kerf.model.Daughter;
import kerf.model.Volume;
import kerf.model.VolumePath;

/**
 * The volume tree as a list of rows. Only what is unfolded is ever visited, and a mother's copies
 * of one volume fold into a single row, so the size of the expanded tree does not matter.
 */
public final class VolumeTree {
  /**
   * One line of the list.
   *
   * @param path the placed volume, or the first of those that the row stands for
   * @param copies how many placed volumes it stands for
   * @param plural whether rules about it name the logical volume, and not the path
   */
  public record Row(
      VolumePath path, int level, long copies, boolean plural, boolean foldable, boolean unfolded) {
    public String name() {
      return Text.brief(Names.plain(path.volume().name()), PickedPoint.LONGEST_NAME);
    }

    /** What a rule calls it. */
    public String target() {
      return plural ? Names.plain(path.volume().name()) : path.toString();
    }
  }

  private record Key(long identity, boolean group) {}

  private final OpenGeometry geometry;
  private final Set<Key> unfolded = new HashSet<>(Set.of(new Key(0, false)));
  private String search = "";
  private List<Row> rows = List.of();

  public VolumeTree(OpenGeometry geometry) {
    this.geometry = geometry;
    // A world often holds just one envelope, which holds another.
    VolumePath path = geometry.model().root();
    while (path.volume().daughters().size() == 1) {
      path = path.child(path.volume().daughters().get(0));
      unfolded.add(new Key(path.identity(), false));
    }
    rebuild();
  }

  public OpenGeometry geometry() {
    return geometry;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Lists the logical volumes whose own, material's or placement's name holds the text. */
  public void search(String text) {
    search = text.strip().toLowerCase(Locale.ROOT);
    rebuild();
  }

  public void toggle(Row row) {
    Key key = new Key(row.path().identity(), row.plural());
    if (!unfolded.remove(key)) {
      unfolded.add(key);
    }
    rebuild();
  }

  /** Unfolds the way to a placed volume, and gives its row's index; -1 during a search. */
  public int reveal(VolumePath target) {
    VolumePath path = target;
    for (VolumePath mother = path.mother(); mother != null; mother = path.mother()) {
      unfolded.add(new Key(mother.identity(), false));
      for (Daughter sibling : mother.volume().daughters()) {
        if (sibling.volume() == path.volume()) {
          unfolded.add(new Key(mother.identity() + sibling.identityOffset(), true));
          break;
        }
      }
      path = mother;
    }
    rebuild();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).plural() && rows.get(i).path().identity() == target.identity()) {
        return i;
      }
    }
    return -1;
  }

  private void rebuild() {
    List<Row> listed = new ArrayList<>();
    if (search.isEmpty()) {
      list(geometry.model().root(), 0, listed);
    } else {
      listMatches(listed);
    }
    rows = listed;
  }

  private void list(VolumePath path, int level, List<Row> out) {
    boolean open = unfolded.contains(new Key(path.identity(), false));
    out.add(new Row(path, level, 1, false, path.volume().expandedCount() > 1, open));
    if (!open) {
      return;
    }
    Map<Volume, List<Daughter>> groups = new LinkedHashMap<>();
    for (Daughter daughter : path.volume().daughters()) {
      groups.computeIfAbsent(daughter.volume(), volume -> new ArrayList<>()).add(daughter);
    }
    for (List<Daughter> group : groups.values()) {
      VolumePath first = path.child(group.get(0));
      if (group.size() == 1) {
        list(first, level + 1, out);
        continue;
      }
      boolean spread = unfolded.contains(new Key(first.identity(), true));
      out.add(new Row(first, level + 1, group.size(), true, true, spread));
      for (int i = 0; spread && i < group.size(); i++) {
        list(path.child(group.get(i)), level + 2, out);
      }
    }
  }

  private void listMatches(List<Row> out) {
    Set<Volume> found = new LinkedHashSet<>();
    for (Volume volume : geometry.model().volumes()) {
      if (matches(volume.name()) || matches(volume.material().name())) {
        found.add(volume);
      }
      for (Daughter daughter : volume.daughters()) {
        if (matches(daughter.placement().name())) {
          found.add(daughter.volume());
        }
      }
    }
    for (Volume volume : found) {
      out.add(
          new Row(geometry.firstPlacement(volume), 0, geometry.copies(volume), true, false, false));
    }
    out.sort(
        Comparator.comparingInt(this::rank)
            .thenComparingInt(row -> row.name().length())
            .thenComparing(Row::name));
  }

  /** Its own name exactly, then at its start, then anywhere, and then the other names. */
  private int rank(Row row) {
    String name = Names.plain(row.path().volume().name()).toLowerCase(Locale.ROOT);
    return name.equals(search) ? 0 : name.startsWith(search) ? 1 : name.contains(search) ? 2 : 3;
  }

  private boolean matches(String name) {
    return Names.plain(name).toLowerCase(Locale.ROOT).contains(search);
  }
}
