package kerf.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.base.BadInputException;

/** Reads any part of a .npy array of 32- or 64-bit floats or integers, without loading the rest. */
public final class NpyReader implements AutoCloseable {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>=])([fi][48])'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([0-9, L]*)\\)");
  private static final Pattern FORTRAN = Pattern.compile("'fortran_order':\\s*True");

  private final Path path;
  private final FileChannel channel;
  private final long start;
  private final ByteOrder order;
  private final String type;
  private final int elementBytes;
  private final boolean columnMajor;
  private final List<Long> shape = new ArrayList<>();
  private final long size;

  private NpyReader(Path path, FileChannel channel) throws IOException {
    this.path = path;
    this.channel = channel;
    ByteBuffer lead = bytes(0, (int) Math.min(12, channel.size()), ByteOrder.LITTLE_ENDIAN);
    if (lead.limit() < 12 || !latin(lead).startsWith(Npy.MAGIC)) {
      throw new BadInputException(path + " is not a .npy file");
    }
    int from = lead.get(6) == 1 ? 10 : 12;
    int length = from == 10 ? lead.getChar(8) : lead.getInt(8);
    if (length < 0 || length > LONGEST_HEADER) {
      throw damaged("its header claims " + length + " bytes");
    }
    start = (long) from + length;
    String header = latin(bytes(from, length, ByteOrder.LITTLE_ENDIAN));
    Matcher described = TYPE.matcher(header);
    if (!described.find()) {
      throw new BadInputException(
          path + " is not a plain array of float32, float64, int32 or int64: " + header.strip());
    }
    order = described.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    type = described.group(2);
    elementBytes = type.charAt(1) - '0';
    columnMajor = FORTRAN.matcher(header).find();
    size = readShape(header);
    if (size > (channel.size() - start) / elementBytes) {
      throw damaged("it is too short for the shape " + shapeText());
    }
  }

  public static NpyReader open(Path path) {
    try {
      return over(path, FileChannel.open(path), InputStream.nullInputStream());
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  /** Reads a pipe, by way of a temporary file. */
  static NpyReader spooled(Path name, InputStream pipe) throws IOException {
    Path spool = Files.createTempFile("kerf", ".npy");
    return over(name, FileChannel.open(spool, READ, WRITE, DELETE_ON_CLOSE), pipe);
  }

  private static NpyReader over(Path name, FileChannel channel, InputStream filling)
      throws IOException {
    try {
      filling.transferTo(Channels.newOutputStream(channel));
      return new NpyReader(name, channel);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private long readShape(String header) {
    Matcher lengths = SHAPE.matcher(header);
    if (!lengths.find()) {
      throw damaged("its header has no shape");
    }
    long product = 1;
    try {
      for (String length : lengths.group(1).split("[, L]+", -1)) {
        if (!length.isEmpty()) {
          shape.add(Long.parseLong(length));
          product = Math.multiplyExact(product, Long.parseLong(length));
        }
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw damaged("its shape is (" + lengths.group(1) + ")");
    }
    return product;
  }

  public Path path() {
    return path;
  }

  public List<Long> shape() {
    return List.copyOf(shape);
  }

  /** The shape as NumPy prints it. */
  public String shapeText() {
    return shape.toString().replace('[', '(').replace("]", shape.size() == 1 ? ",)" : ")");
  }

  /** The number of elements. */
  public long size() {
    return size;
  }

  public boolean isFloat32() {
    return type.equals("f4");
  }

  /** Whether the first index varies fastest in the file. */
  public boolean isColumnMajor() {
    return columnMajor;
  }

  /** Whether the shape is (…, 4, 4) in C order, as in isect and scan files. */
  public boolean holdsRecords() {
    int rank = shape.size();
    return rank >= 2 && shape.get(rank - 1) == 4 && shape.get(rank - 2) == 4 && !columnMajor;
  }

  /** Elements in the file's order. */
  public double[] values(long first, int count) {
    ByteBuffer bytes = bytes(start + first * elementBytes, count * elementBytes, order);
    double[] values = new double[count];
    boolean real = type.charAt(0) == 'f';
    for (int i = 0; i < count; i++) {
      if (elementBytes == 4) {
        values[i] = real ? (double) bytes.getFloat() : (double) bytes.getInt();
      } else {
        values[i] = real ? bytes.getDouble() : (double) bytes.getLong();
      }
    }
    return values;
  }

  /** The bits of 32-bit elements, in the file's order. */
  public int[] bits(long first, int count) {
    int[] bits = new int[count];
    bytes(start + first * Integer.BYTES, count * Integer.BYTES, order).asIntBuffer().get(bits);
    return bits;
  }

  private ByteBuffer bytes(long position, int count, ByteOrder byteOrder) {
    ByteBuffer bytes = ByteBuffer.allocate(count).order(byteOrder);
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, position + bytes.position()) < 0) {
          throw damaged("it ends early");
        }
      }
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
    return bytes.flip();
  }

  private static String latin(ByteBuffer bytes) {
    return StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(path + " is damaged: " + cause);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }
}
