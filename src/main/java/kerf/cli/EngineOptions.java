package kerf.cli;

import java.util.OptionalInt;
import kerf.engine.Engine;
import kerf.engine.Precision;
import kerf.engine.select.EngineRequest;
import kerf.engine.select.EngineRequest.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for an engine. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "auto|opencl|java",
      description = "auto is the best OpenCL device that works, and else Java.")
  private @Nullable Kind kind;

  @Option(names = "--device", paramLabel = "N", description = "An OpenCL device; see kerf devices.")
  private @Nullable Integer device;

  @Option(
      names = "--precision",
      paramLabel = "single|double",
      description = "For OpenCL; single by default, but for trace. Java is always double.")
  private @Nullable Precision precision;

  /** Whether the user has said nothing of engines. */
  boolean isUnset() {
    return kind == null && device == null && precision == null;
  }

  /** Takes the Java engine unless an option says otherwise. */
  void preferJava() {
    if (isUnset()) {
      kind = Kind.JAVA;
    }
  }

  /** Takes double precision unless an option says otherwise. */
  void preferDouble() {
    precision = precision == null ? Precision.DOUBLE : precision;
  }

  Engine open(Terminal terminal) {
    if (kind == Kind.JAVA && precision == Precision.SINGLE) {
      terminal.warn("the Java engine has no single precision, so it uses double");
    }
    return new EngineRequest(
            kind == null ? Kind.AUTO : kind,
            device == null ? OptionalInt.empty() : OptionalInt.of(device),
            precision == null ? Precision.SINGLE : precision)
        .open(note -> terminal.note("kerf: " + note));
  }
}
