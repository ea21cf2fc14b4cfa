package kerf.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.math.Transform;
import kerf.solid.Composite;
import kerf.solid.Operand;
import kerf.solid.Parameters;
import kerf.solid.Solid;
import kerf.solid.Tessellated;

/** A solid's own numbers by name, with nested values spelled out, as in {@code planes[2].rmax}. */
final class Dimensions {
  private Dimensions() {}

  /** Those of a composite place its operands. A mesh has none. */
  static Map<String, Double> of(Solid solid) {
    Map<String, Double> values = new LinkedHashMap<>();
    if (solid instanceof Composite) {
      List<Operand> operands = solid.operands();
      for (int i = 0; i < operands.size(); i++) {
        Transform place = operands.get(i).wholeFromPart();
        gather("operand " + (i + 1) + "'s position", place.origin(), values);
        gather("operand " + (i + 1) + "'s axes", List.of(place.x(), place.y(), place.z()), values);
      }
    } else if (!(solid instanceof Tessellated)) {
      solid.parameters().forEach((name, value) -> gather(name, value, values));
    }
    return values;
  }

  private static void gather(String name, Object value, Map<String, Double> values) {
    if (value instanceof Number number) {
      values.put(name, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      values.put(name, flag ? 1.0 : 0.0);
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        gather(name + "[" + i + "]", list.get(i), values);
      }
    } else if (value instanceof Record) {
      Parameters.of(value).forEach((part, inner) -> gather(name + "." + part, inner, values));
    } else {
      throw new IllegalArgumentException(name + " is no number, but " + value);
    }
  }
}
