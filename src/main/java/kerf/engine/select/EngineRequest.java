package kerf.engine.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.engine.Engine;
import kerf.engine.Precision;
import kerf.engine.cpu.JavaEngine;
import kerf.engine.opencl.BuildPolicy;
import kerf.engine.opencl.Drivers;
import kerf.engine.opencl.OpenClDevice;
import kerf.engine.opencl.OpenClEngine;

/**
 * The engine that a user has asked for.
 *
 * @param device the one OpenCL device to use; without it each is tried, the best first
 * @param precision of OpenCL, since Java is always double
 */
public record EngineRequest(Kind kind, OptionalInt device, Precision precision) {
  /** Only {@code AUTO} may end on Java when OpenCL cannot serve. */
  public enum Kind {
    AUTO,
    OPENCL,
    JAVA
  }

  /**
   * Opens the engine.
   *
   * @param notes hears of slow work, and of why a device was passed over
   */
  public Engine open(Consumer<String> notes) {
    if (kind == Kind.JAVA) {
      if (device.isPresent()) {
        throw new BadInputException("--device names an OpenCL device, but the engine is java");
      }
      return new JavaEngine();
    }
    boolean automatic = kind == Kind.AUTO && device.isEmpty();
    BuildPolicy policy = BuildPolicy.of(automatic, notes);
    List<OpenClDevice> devices = Drivers.devices();
    List<FallbackEngine.Candidate> candidates = new ArrayList<>();
    for (OpenClDevice one : candidates(devices)) {
      candidates.add(
          new FallbackEngine.Candidate(
              candidates.isEmpty() ? device : OptionalInt.of(one.index()),
              () -> OpenClEngine.open(one, precision, policy)));
    }
    List<String> causes = devices.isEmpty() ? List.of(Drivers.whyNoDevice()) : List.of();
    return new FallbackEngine(candidates, automatic, causes, notes);
  }

  /** The devices to try, in order: discrete GPUs, integrated ones, and then the rest. */
  List<OpenClDevice> candidates(List<OpenClDevice> devices) {
    if (device.isEmpty() || devices.isEmpty()) {
      List<OpenClDevice> sorted = new ArrayList<>(devices);
      sorted.sort(Comparator.comparingInt(this::rank));
      return sorted;
    }
    int index = device.getAsInt();
    if (index < 0 || index >= devices.size()) {
      throw new BadInputException(
          "there is no device " + index + "; kerf devices lists 0 to " + (devices.size() - 1));
    }
    return List.of(devices.get(index));
  }

  /** Of processors, one that takes vectors beats an emulated GPU such as llvmpipe. */
  private int rank(OpenClDevice one) {
    if (one.unfitness(precision) != null) {
      return 4;
    }
    if (one.isCpu()) {
      return one.lanes(precision) > 1 ? 2 : 3;
    }
    return one.sharesMemory() ? 1 : 0;
  }
}
