package kerf.engine.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import kerf.base.DeviceException;
import kerf.engine.Engine;
import kerf.engine.Engines;
import kerf.engine.Precision;
import kerf.engine.opencl.BuildPolicy;
import kerf.engine.opencl.OpenClDevice;
import kerf.engine.opencl.OpenClEngine;
import kerf.engine.select.FallbackEngine.Candidate;
import kerf.gdml.Samples;
import kerf.inspect.ReplayCommands;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import org.junit.jupiter.api.Test;

class EngineRequestTest {
  private static final List<OpenClDevice> DEVICES =
      List.of(
          device("old card", "GPU", false, true, 1, "has only OpenCL C 1.1"),
          device("llvmpipe", "CPU", true, false, 1, null),
          device("processor", "CPU", true, true, 8, null),
          device("integrated", "GPU", true, false, 1, null),
          device("discrete", "GPU", false, true, 1, null));

  private static final Candidate BROKEN =
      new Candidate(
          OptionalInt.empty(),
          () -> {
            throw new DeviceException("the card is on fire");
          });

  private static OpenClDevice device(
      String name, String kind, boolean shared, boolean doubles, int lanes, String defect) {
    return new OpenClDevice(0, name, "", kind, "", 1, 1, shared, doubles, lanes, defect, 0);
  }

  private static List<String> order(OptionalInt index, Precision precision) {
    return new EngineRequest(EngineRequest.Kind.AUTO, index, precision)
        .candidates(DEVICES).stream().map(OpenClDevice::name).toList();
  }

  @Test
  void aDiscreteGpuComesFirstAndOneThatCannotServeLast() {
    assertThat(order(OptionalInt.empty(), Precision.SINGLE))
        .containsExactly("discrete", "integrated", "processor", "llvmpipe", "old card");
    assertThat(order(OptionalInt.empty(), Precision.DOUBLE)).startsWith("discrete", "processor");
    assertThat(order(OptionalInt.of(1), Precision.SINGLE)).containsExactly("llvmpipe");
    assertThatThrownBy(() -> order(OptionalInt.of(5), Precision.SINGLE))
        .hasMessageContaining("0 to 4");
  }

  @Test
  void theNextDeviceServesAndIsNamedInReplays() {
    OpenClDevice device = Engines.device();
    Candidate sound =
        new Candidate(
            OptionalInt.of(3),
            () -> OpenClEngine.open(device, Precision.SINGLE, BuildPolicy.of(false, note -> {})));
    List<String> notes = new ArrayList<>();
    Scene scene = Scene.of(Visibility.of(Samples.asset("wedge")));
    try (Engine engine = new FallbackEngine(List.of(BROKEN, sound), true, List.of(), notes::add)) {
      engine.load(scene).close();
      engine.load(scene).close();
      assertThat(ReplayCommands.options(engine.info()))
          .containsExactly("--engine=opencl", "--device=3");
    }
    assertThat(notes).singleElement().asString().contains(device.name(), "on fire");
  }

  @Test
  void openClByNameNeverEndsOnJava() {
    assertThatThrownBy(() -> new FallbackEngine(List.of(BROKEN), false, List.of(), note -> {}))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("on fire");
  }
}
