package kerf.model;

import java.util.List;

/** A GDML auxiliary tag, kept as written. A missing unit is the empty string. */
public record Auxiliary(String type, String value, String unit, List<Auxiliary> children) {
  /** These two stand for a ROOT volume's visibility flags. */
  public static final Auxiliary INVISIBLE = new Auxiliary("visible", "false", "", List.of());

  public static final Auxiliary DAUGHTERS_INVISIBLE =
      new Auxiliary("daughters_visible", "false", "", List.of());

  public Auxiliary {
    children = List.copyOf(children);
  }
}
