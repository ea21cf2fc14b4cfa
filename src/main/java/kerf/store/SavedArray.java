package kerf.store;

import java.util.Locale;
import kerf.io.Npy;

/** The arrays of a saved model. Each is a table; docs/formats.md gives the columns' meaning. */
enum SavedArray {
  SURFACES(Npy.Type.FLOAT64, 12),
  TRIANGLES(Npy.Type.FLOAT64, 9),
  LOGIC(Npy.Type.INT32, 4),
  PARTS(Npy.Type.INT32, 1),
  BOUNDS(Npy.Type.FLOAT64, 6),
  SOLIDS(Npy.Type.INT32, 6),
  OPERANDS(Npy.Type.INT32, 2),
  NAMED(Npy.Type.INT32, 1),
  TRANSFORMS(Npy.Type.FLOAT64, 12),
  VOLUMES(Npy.Type.INT32, 5),
  INSTANCES(Npy.Type.INT32, 4),
  IDENTITIES(Npy.Type.INT64, 2),
  BOUNDARIES(Npy.Type.INT32, 7);

  /** In a column of indices: no such thing. */
  static final int NONE = -1;

  final Npy.Type type;
  final int columns;

  SavedArray(Npy.Type type, int columns) {
    this.type = type;
    this.columns = columns;
  }

  String entry() {
    return name().toLowerCase(Locale.ROOT) + ".npy";
  }

  int rowBytes() {
    return columns * (type == Npy.Type.INT32 ? Integer.BYTES : Long.BYTES);
  }
}
