package kerf.root.file;

import org.jspecify.annotations.Nullable;

/**
 * One base class or data member of a class: ROOT's {@code TStreamerElement}.
 *
 * @param code ROOT's number for how it is stored
 * @param length the values in a fixed array; zero for no array
 * @param counter the member that counts the values behind a pointer
 */
record Member(String name, int code, String typeName, int length, String counter) {
  static final int BASE = 0;

  /** These two are added to a number's code. */
  static final int FIXED_ARRAY = 20;

  static final int COUNTED_ARRAY = 40;

  static final int POINTER = 64;
  static final int TEXT = 65;
  static final int FOREIGN_POINTER = 69;

  /** How a number is stored. Kerf reads no unsigned one whose top bit it needs as a magnitude. */
  enum Scalar {
    BYTE(1),
    SHORT(2),
    INT(4),
    LONG(8),
    FLOAT(4),
    DOUBLE(8);

    private final int size;

    Scalar(int size) {
      this.size = size;
    }

    int size() {
      return size;
    }
  }

  /** Null unless it is a number or an array of them. */
  @Nullable Scalar scalar() {
    return switch (code > 0 && code < COUNTED_ARRAY + FIXED_ARRAY ? code % FIXED_ARRAY : 0) {
      case 1, 11, 18 -> Scalar.BYTE;
      case 2, 12 -> Scalar.SHORT;
      case 3, 6, 13, 15 -> Scalar.INT;
      case 4, 14, 16, 17 -> Scalar.LONG;
      case 5, 9 -> Scalar.FLOAT;
      case 8 -> Scalar.DOUBLE;
      default -> null;
    };
  }

  boolean isPointer() {
    return code == POINTER || code == FOREIGN_POINTER;
  }
}
