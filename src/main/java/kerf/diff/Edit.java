package kerf.diff;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import kerf.inspect.Amount;
import kerf.io.Text;

/** A change that is being gathered from all the twins that show it. */
final class Edit {
  private final Change.Kind kind;
  private final String volume;
  private final String detail;
  private final Supplier<Change.Site> site;
  private final Set<String> names = new HashSet<>();
  private long copies;
  private int placements;
  private double shortest = Double.POSITIVE_INFINITY;
  private double longest;
  private Amount mass = Amount.ZERO;

  Edit(Change.Kind kind, String volume, String detail, Supplier<Change.Site> site) {
    this.kind = kind;
    this.volume = volume;
    this.detail = detail;
    this.site = site;
  }

  void count(String name, long more, Amount added) {
    names.add(name);
    copies += more;
    mass = mass.plus(1, added);
  }

  /** Notes a placement, and how far it has moved. */
  Edit place(double distance) {
    placements++;
    shortest = Math.min(shortest, distance);
    longest = Math.max(longest, distance);
    return this;
  }

  Change change() {
    String range =
        longest > 1.001 * shortest
            ? ", by " + Text.rounded(shortest, 4) + " to " + Text.rounded(longest, 4) + " mm"
            : "";
    String several =
        placements > 1 ? " (the first of " + placements + " placements" + range + ")" : "";
    return new Change(kind, volume, detail + several, names.size() - 1, copies, mass, site.get());
  }
}
