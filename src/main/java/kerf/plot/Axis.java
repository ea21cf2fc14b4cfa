package kerf.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A scale along one side of a chart.
 *
 * @param start the value at the first pixel, from the left or from the top
 * @param step how the value changes from one pixel to the next; not zero
 */
public record Axis(String label, double start, double step, int pixels) {
  /** A round value, and the pixel at which it falls. */
  public record Tick(String text, int pixel) {}

  /** Where a value falls, in pixels from the first. */
  public double pixel(double value) {
    return (value - start) / step;
  }

  /** The multiples of 1, 2 or 5 times a power of ten that are at least so many pixels apart. */
  public List<Tick> ticks(double apart) {
    double least = Math.abs(step) * apart;
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    double gap = digit * Math.pow(10, power);
    double end = start + step * (pixels - 0.5);
    long first = (long) Math.ceil(Math.min(start - step / 2, end) / gap);
    long last = (long) Math.floor(Math.max(start - step / 2, end) / gap);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last && ticks.size() < pixels; i++) {
      BigDecimal value = BigDecimal.valueOf(i * digit, -power).stripTrailingZeros();
      ticks.add(new Tick(value.toPlainString(), (int) Math.round(pixel(i * gap))));
    }
    return ticks;
  }
}
