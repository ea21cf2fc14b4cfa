package kerf.root.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import kerf.base.BadInputException;

/** A place in some big-endian bytes. Reading past their end is bad input, which names the place. */
final class Cursor {
  /** Set in a word that counts the bytes after it. */
  static final int COUNTED = 0x40000000;

  private final ByteBuffer bytes;
  private final IntFunction<String> where;
  private int at;

  /** The function puts an offset into words, for errors. */
  Cursor(ByteBuffer bytes, int at, IntFunction<String> where) {
    this.bytes = bytes;
    this.at = at;
    this.where = where;
  }

  int at() {
    return at;
  }

  int remaining() {
    return bytes.limit() - at;
  }

  /** Steps over some bytes, and gives the offset of the first. */
  int skip(long count) {
    if (at < 0 || count < 0 || count > remaining()) {
      throw fault(count + " bytes are needed, but " + Math.max(0, remaining()) + " are left");
    }
    at += (int) count;
    return at - (int) count;
  }

  int u8() {
    return bytes.get(skip(1)) & 0xFF;
  }

  int i16() {
    return bytes.getShort(skip(2));
  }

  int i32() {
    return bytes.getInt(skip(4));
  }

  /** An offset in the file, which has 8 bytes in files past 2 GB. */
  long offset(boolean large) {
    return large ? bytes.getLong(skip(8)) : Integer.toUnsignedLong(i32());
  }

  /** The 3 bytes of a compressed block's length, which alone are little-endian. */
  int u24() {
    return u8() | u8() << 8 | u8() << 16;
  }

  double number(Member.Scalar type) {
    int start = skip(type.size());
    return switch (type) {
      case BYTE -> bytes.get(start);
      case SHORT -> bytes.getShort(start);
      case INT -> bytes.getInt(start);
      case LONG -> (double) bytes.getLong(start);
      case FLOAT -> bytes.getFloat(start);
      case DOUBLE -> bytes.getDouble(start);
    };
  }

  /** The length that a TString starts with. */
  int textLength() {
    int length = u8();
    return length == 255 ? i32() : length;
  }

  String text() {
    return text(textLength());
  }

  /** So many bytes as UTF-8 if they can be, and else as Latin-1. */
  String text(int length) {
    int start = skip(length);
    byte[] letters = new byte[length];
    bytes.get(start, letters);
    String text = new String(letters, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(letters, StandardCharsets.ISO_8859_1);
  }

  /** Whether the next word is a count of bytes. */
  boolean isCounted() {
    return at >= 0 && remaining() >= 4 && (bytes.getInt(at) >>> 30) == 1;
  }

  /** Reads a count of bytes, and gives the offset at which they end. */
  int end() {
    if (!isCounted()) {
      throw fault("a count of bytes is expected");
    }
    int count = i32() & ~COUNTED;
    at = skip(count);
    return at + count;
  }

  void moveTo(int offset) {
    at = offset;
  }

  BadInputException fault(String cause) {
    return new BadInputException(where.apply(at) + ": " + cause);
  }
}
