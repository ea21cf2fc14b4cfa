package kerf.root.file;

import kerf.io.Text;

/**
 * A record's entry in a directory.
 *
 * @param path its name, after those of its subdirectories
 * @param cycle counts the times that the name has been written
 * @param offset of its record in the file
 * @param stored the bytes of that record, of which the first {@code header} repeat this entry
 * @param length of the object, unpacked
 */
public record Key(
    String path, int cycle, String className, long offset, int stored, int header, int length) {
  /** Records of a later version than this have offsets of 8 bytes. */
  static final int LARGE = 1000;

  static Key read(Cursor in, String folder) {
    int stored = in.i32();
    boolean large = in.i16() > LARGE;
    int length = in.i32();
    in.skip(4); // The date.
    int header = in.i16();
    int cycle = Math.abs(in.i16());
    long offset = in.offset(large);
    in.offset(large); // The directory's.
    String className = in.text();
    String name = in.text();
    in.text(); // The title.
    return new Key(folder + name, cycle, className, offset, stored, header, length);
  }

  boolean isDirectory() {
    return className.equals("TDirectory") || className.equals("TDirectoryFile");
  }

  /** As ROOT spells it, such as {@code geometry;1}. */
  @Override
  public String toString() {
    return Text.printable(path) + ";" + cycle;
  }
}
