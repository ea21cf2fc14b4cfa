package kerf.api;

import java.util.OptionalInt;
import kerf.engine.Precision;
import kerf.engine.select.EngineRequest;
import kerf.engine.select.EngineRequest.Kind;

/** What does the tracing. */
public enum Backend {
  /** The best OpenCL device that works, and else Java. {@link RayTracer#notes} says why. */
  AUTO,
  /** In single precision, on the best device that works: a discrete GPU before any other. */
  OPENCL,
  OPENCL_DOUBLE,
  /** In double precision, on all cores. */
  JAVA;

  EngineRequest request() {
    Kind kind = this == AUTO ? Kind.AUTO : this == JAVA ? Kind.JAVA : Kind.OPENCL;
    return new EngineRequest(
        kind, OptionalInt.empty(), this == OPENCL_DOUBLE ? Precision.DOUBLE : Precision.SINGLE);
  }
}
