package kerf.engine;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * Which engine traced, as far as is needed to ask for it again.
 *
 * @param engine {@code java} or {@code opencl}
 * @param index the OpenCL device, if it was asked for or is not the first choice
 * @param description for people
 */
public record EngineInfo(
    String engine, OptionalInt index, Precision precision, String description) {
  public static final String JAVA = "java";
  public static final String OPENCL = "opencl";

  public boolean isJava() {
    return engine.equals(JAVA);
  }

  public EngineInfo withIndex(OptionalInt other) {
    return new EngineInfo(engine, other, precision, description);
  }

  /** {@code single} or {@code double}. */
  public String precisionName() {
    return precision.name().toLowerCase(Locale.ROOT);
  }
}
