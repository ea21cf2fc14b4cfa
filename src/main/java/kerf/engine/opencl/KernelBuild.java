package kerf.engine.opencl;

import java.util.List;
import kerf.engine.Precision;

/** All that decides the kernel's source. */
record KernelBuild(int lanes, Precision precision, KernelVariant variant) {
  String source() {
    return KernelSource.of(lanes, precision, variant);
  }

  /** Whether this build's program can stand in for the other's. */
  boolean covers(KernelBuild other) {
    return lanes == other.lanes && precision == other.precision && variant.covers(other.variant);
  }

  /** The same device, lanes and precision with the least of everything else. */
  KernelBuild least() {
    return new KernelBuild(lanes, precision, KernelVariant.least(lanes));
  }

  /** The words that {@link #parse} turns back into this build. */
  List<String> words() {
    return List.of(
        Integer.toString(lanes),
        precision.name(),
        Boolean.toString(variant.walk()),
        Boolean.toString(variant.brackets()),
        Integer.toString(variant.nodes()),
        Integer.toString(variant.levels()),
        Integer.toString(variant.groups()),
        Integer.toString(variant.meshNodes()));
  }

  static KernelBuild parse(List<String> words) {
    return new KernelBuild(
        Integer.parseInt(words.get(0)),
        Precision.valueOf(words.get(1)),
        new KernelVariant(
            Boolean.parseBoolean(words.get(2)),
            Boolean.parseBoolean(words.get(3)),
            Integer.parseInt(words.get(4)),
            Integer.parseInt(words.get(5)),
            Integer.parseInt(words.get(6)),
            Integer.parseInt(words.get(7))));
  }
}
