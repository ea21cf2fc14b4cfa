package kerf.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import kerf.base.Jobs;
import kerf.base.Progress;
import kerf.csg.proof.VolumeIntegrator;
import kerf.model.Census;
import kerf.model.Daughter;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/**
 * The volumes, in mm³, and masses, in kg, of a model. A volume's material fills its solid less its
 * daughters' solids, so the figures are only right where nothing overlaps.
 *
 * @param materials heaviest first
 * @param volumes in the order of {@link Model#volumes}
 */
public record Masses(List<OfMaterial> materials, List<OfVolume> volumes) {
  /** Kilograms in a mm³ at 1 g/cm³. */
  public static final double KILOGRAMS = 1e-6;

  /** Every solid gets the first effort. Those left most in doubt then share the second. */
  private static final long FIRST_EFFORT = 100;

  private static final long SHARED_EFFORT = 300_000;
  private static final long MOST_EFFORT = 100_000;

  /** All of one material in the model. */
  public record OfMaterial(Material material, Amount volume, Amount mass) {}

  /**
   * One copy of a logical volume.
   *
   * @param copies how many the expanded tree has
   * @param own the solid's volume less its daughters'; negative if they overfill it
   * @param mass with all that is inside it
   */
  public record OfVolume(Volume volume, long copies, Amount solid, Amount own, Amount mass) {
    public boolean isOverfilled() {
      return own.value() + own.error() < 0;
    }
  }

  public List<OfVolume> heaviestFirst() {
    return volumes.stream().sorted(Comparator.comparingDouble(one -> -one.mass.value())).toList();
  }

  /** The mass of the world and all in it. */
  public Amount total() {
    return volumes.get(volumes.size() - 1).mass();
  }

  /**
   * Runs on all cores. Progress counts solids.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static Masses of(Model model, Progress progress) {
    Map<NamedSolid, Amount> solids = measure(model, progress);
    Census census = new Census(model);
    List<OfVolume> volumes = new ArrayList<>();
    Map<Material, Amount> filled = new LinkedHashMap<>();
    for (Volume volume : model.volumes()) {
      Amount solid = solids.getOrDefault(volume.solid(), Amount.ZERO);
      Amount own = solid;
      Amount inner = Amount.ZERO;
      for (Daughter daughter : volume.daughters()) {
        OfVolume known = volumes.get(model.indexOf(daughter.volume()));
        own = own.plus(-1, known.solid());
        inner = inner.plus(1, known.mass());
      }
      Amount real = new Amount(Math.max(0, own.value()), own.error());
      long count = census.copies(volume);
      Amount mass = inner.plus(KILOGRAMS * volume.material().density(), real);
      volumes.add(new OfVolume(volume, count, solid, own, mass));
      filled.merge(volume.material(), real.times((double) count), (a, b) -> a.plus(1, b));
    }
    List<OfMaterial> materials = new ArrayList<>();
    filled.forEach(
        (material, volume) ->
            materials.add(
                new OfMaterial(material, volume, volume.times(KILOGRAMS * material.density()))));
    materials.sort(Comparator.comparingDouble(entry -> -entry.mass().value()));
    return new Masses(List.copyOf(materials), List.copyOf(volumes));
  }

  private static Map<NamedSolid, Amount> measure(Model model, Progress progress) {
    List<NamedSolid> solids = model.volumes().stream().map(Volume::solid).distinct().toList();
    int count = solids.size();
    Amount[] amounts = new Amount[count];
    Jobs.run(
        count,
        i -> amounts[i] = Amount.of(VolumeIntegrator.volume(solids.get(i).body(), FIRST_EFFORT)),
        (done, total) -> progress.report(done, 2 * total));
    double allDoubt = Arrays.stream(amounts).mapToDouble(Masses::doubt).sum();
    Jobs.run(
        count,
        i -> {
          long effort =
              Math.min(MOST_EFFORT, (long) (SHARED_EFFORT * doubt(amounts[i]) / allDoubt));
          if (effort > 2 * FIRST_EFFORT) {
            amounts[i] = Amount.of(VolumeIntegrator.volume(solids.get(i).body(), effort));
          }
        },
        (done, total) -> progress.report(total + done, 2 * total));
    IdentityHashMap<NamedSolid, Amount> measured = new IdentityHashMap<>();
    for (int i = 0; i < amounts.length; i++) {
      measured.put(solids.get(i), amounts[i]);
    }
    return measured;
  }

  /** A solid's claim on the effort. Zero for one with flat faces only. */
  private static double doubt(Amount volume) {
    double share = volume.value() > 0 ? volume.error() / volume.value() : 0;
    return share > VolumeIntegrator.ENOUGH ? Math.sqrt(share) : 0;
  }
}
