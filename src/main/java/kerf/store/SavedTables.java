package kerf.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.math.Transform;

/** All the arrays of a saved model, with the names and transforms that several of them refer to. */
final class SavedTables {
  private final Map<SavedArray, SavedRows> arrays = new EnumMap<>(SavedArray.class);
  private final List<String> names;
  private final Map<String, Integer> nameIndices = new HashMap<>();
  private final Map<Transform, Integer> transformIndices = new HashMap<>();

  SavedTables(List<String> names) {
    this.names = new ArrayList<>(names);
  }

  SavedRows rows(SavedArray array) {
    SavedRows rows = arrays.get(array);
    if (rows == null) {
      rows = new SavedRows(array);
      arrays.put(array, rows);
    }
    return rows;
  }

  void load(SavedArray array, byte[] file) {
    arrays.put(array, SavedRows.parse(array, file));
  }

  List<String> names() {
    return names;
  }

  int indexOf(String name) {
    Integer known = nameIndices.putIfAbsent(name, names.size());
    if (known == null) {
      names.add(name);
    }
    return known == null ? names.size() - 1 : known;
  }

  int indexOf(Transform transform) {
    return transformIndices.computeIfAbsent(
        transform, t -> rows(SavedArray.TRANSFORMS).addVectors(t.x(), t.y(), t.z(), t.origin()));
  }

  /** The name that a cell refers to. */
  String name(SavedRows from, int row, int column) {
    return names.get(from.index(row, column, names.size()));
  }

  /** The transform that a cell refers to. */
  Transform transform(SavedRows from, int row, int column) {
    SavedRows all = rows(SavedArray.TRANSFORMS);
    int at = from.index(row, column, all.count());
    Transform transform =
        new Transform(all.vector(at, 0), all.vector(at, 3), all.vector(at, 6), all.vector(at, 9));
    if (transform.determinant() == 0) {
      throw all.fault(at, "it flattens space");
    }
    return transform;
  }

  /** The first of a run of rows in {@code into}. The run's length is in the next column. */
  int first(SavedRows from, int row, int column, SavedArray into) {
    int available = rows(into).count();
    int first = from.index(row, column, available + 1);
    from.index(row, column + 1, available - first + 1);
    return first;
  }
}
