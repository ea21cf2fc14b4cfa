package kerf.solid;

import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lists the components of a solid's record, or of a record within it. */
public final class Parameters {
  private Parameters() {}

  public static Map<String, Object> of(Object holder) {
    if (!holder.getClass().isRecord()) {
      return Map.of();
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (RecordComponent component : holder.getClass().getRecordComponents()) {
      try {
        values.put(component.getName(), component.getAccessor().invoke(holder));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return Collections.unmodifiableMap(values);
  }
}
