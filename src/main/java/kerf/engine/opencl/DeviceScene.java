package kerf.engine.opencl;

import java.nio.ByteBuffer;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.engine.Precision;
import kerf.scene.WordBuffer;

/** A kernel with its four buffers: the geometry, what to do, the input and the output. */
final class DeviceScene {
  private final Kernel kernel;
  private final int wordBytes;
  private final DeviceBuffer geometry;
  private final DeviceBuffer params;
  private final DeviceBuffer input;
  private final DeviceBuffer output;

  DeviceScene(WordBuffer words, Context context, long program, Precision precision) {
    kernel = new Kernel(context, program);
    wordBytes = precision == Precision.DOUBLE ? Double.BYTES : Float.BYTES;
    geometry = new DeviceBuffer(context);
    params = new DeviceBuffer(context);
    input = new DeviceBuffer(context);
    output = new DeviceBuffer(context);
    try {
      geometry.write(words, wordBytes);
      input.reserve(0);
    } catch (DeviceException e) {
      release();
      throw new DeviceException(
          "the scene does not fit " + context.device().name() + ": " + e.getMessage(), e);
    }
  }

  int wordBytes() {
    return wordBytes;
  }

  /** Bytes to fill, which replace the input. */
  ByteBuffer input(long bytes) {
    return input.writing(bytes);
  }

  /** Makes these numbers the input. */
  void input(double[] numbers) {
    ByteBuffer bytes = input((long) numbers.length * wordBytes);
    if (wordBytes == Double.BYTES) {
      bytes.asDoubleBuffer().put(numbers);
      return;
    }
    float[] floats = new float[numbers.length];
    for (int i = 0; i < floats.length; i++) {
      if (Math.abs(numbers[i]) > Precision.FARTHEST_SINGLE) {
        throw new BadInputException(
            "a ray starts beyond "
                + Precision.FARTHEST_SINGLE
                + " mm, which needs --precision double");
      }
      floats[i] = (float) numbers[i];
    }
    bytes.asFloatBuffer().put(floats);
  }

  /**
   * Runs so many columns and rows of work-items, and gives their output. It is good until the next
   * call.
   */
  ByteBuffer run(WordBuffer job, int columns, int rows, int raysEach, long outputBytes) {
    params.write(job, wordBytes);
    output.reserve(outputBytes);
    kernel.launch(columns, rows, raysEach, geometry, params, input, output);
    return output.reading(outputBytes);
  }

  double real(ByteBuffer bytes, int word) {
    return wordBytes == Float.BYTES
        ? bytes.getFloat(word * wordBytes)
        : bytes.getDouble(word * wordBytes);
  }

  int integer(ByteBuffer bytes, int word) {
    return bytes.getInt(word * wordBytes);
  }

  void release() {
    geometry.release();
    params.release();
    input.release();
    output.release();
    kernel.release();
  }
}
