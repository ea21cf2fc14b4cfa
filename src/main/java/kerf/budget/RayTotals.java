package kerf.budget;

import java.util.Arrays;
import kerf.io.JsonObject;

/** Adds up the parts of rays that belong to no scan, and keeps their mean. */
public final class RayTotals {
  private final int parts;
  private final double[] all = new double[Quantity.COUNT];
  private long rays;

  public RayTotals(int parts) {
    this.parts = parts;
  }

  /** Takes in one ray of a scanner's sums, and gives its totals. */
  public double[] add(double[] sums, int ray) {
    double[] own = new double[Quantity.COUNT];
    for (int i = 0; i < parts * Quantity.COUNT; i++) {
      own[i % Quantity.COUNT] += sums[ray * parts * Quantity.COUNT + i];
    }
    Arrays.setAll(all, i -> all[i] + own[i]);
    rays++;
    return own;
  }

  public long rays() {
    return rays;
  }

  public JsonObject json() {
    JsonObject mean = new JsonObject();
    for (Quantity quantity : Quantity.values()) {
      mean.put(quantity.key(), all[quantity.index()] / (double) rays);
    }
    return new JsonObject().put("rays", rays).put("mean", mean);
  }
}
