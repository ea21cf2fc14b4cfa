package kerf.solid;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import kerf.csg.Region;

/**
 * A shape that has no record of its own, and is known by its region. Only as an operand may that
 * have no bounds.
 */
public record RegionSolid(String kind, Region region, Map<String, Object> parameters)
    implements Solid {
  public static final RegionSolid EMPTY = new RegionSolid("empty", Region.Group.EMPTY);

  public RegionSolid {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  public RegionSolid(String kind, Region region) {
    this(kind, region, Map.of());
  }

  @Override
  public long faces() {
    return Math.max(1, region.size());
  }
}
