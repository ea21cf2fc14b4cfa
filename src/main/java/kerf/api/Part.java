package kerf.api;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.gdml.Nist;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/** A logical volume: a shape, a material, and the parts inside. Immutable, so place it often. */
public final class Part {
  private final Volume volume;
  private final int nesting;

  private Part(Volume volume, int nesting) {
    this.volume = volume;
    this.nesting = nesting;
  }

  /**
   * Starts a part. The density is in g/cm³, and below 0.01 the part is hidden by default. Budgets
   * know the composition of Geant4's {@code G4_} materials, and of no others.
   */
  public static Builder of(String name, Shape shape, String material, double density) {
    if (!(density >= 0) || Double.isInfinite(density)) {
      throw new BadInputException("a density must be finite and not negative, not " + density);
    }
    Material known = Nist.material(material);
    return new Builder(
        name,
        shape,
        Material.of(material, density, known == null ? List.of() : known.composition()));
  }

  Volume volume() {
    return volume;
  }

  /** Gathers a part's daughters. */
  public static final class Builder {
    private final String name;
    private final Shape shape;
    private final Material material;
    private final List<Placement> daughters = new ArrayList<>();
    private int nesting = 1;

    private Builder(String name, Shape shape, Material material) {
      this.name = name;
      this.shape = shape;
      this.material = material;
    }

    public Builder place(Part daughter, Pose pose) {
      if (daughter.nesting >= Model.MAX_NESTING || daughters.size() >= Model.MAX_DAUGHTERS) {
        throw new BadInputException(
            "%s is past the limit of %s levels or %s daughters"
                .formatted(name, Model.MAX_NESTING, Model.MAX_DAUGHTERS));
      }
      nesting = Math.max(nesting, daughter.nesting + 1);
      daughters.add(
          new Placement(
              daughter.volume.name(), daughters.size(), daughter.volume, pose.outerFromLocal()));
      return this;
    }

    public Part build() {
      return new Part(
          new Volume(
              name,
              new NamedSolid(name, shape.solid()),
              material,
              List.copyOf(daughters),
              List.of()),
          nesting);
    }
  }
}
