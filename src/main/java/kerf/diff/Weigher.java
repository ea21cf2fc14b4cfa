package kerf.diff;

import java.util.IdentityHashMap;
import java.util.function.Function;
import kerf.csg.proof.VolumeIntegrator;
import kerf.inspect.Amount;
import kerf.inspect.Masses;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/** Volumes and masses of just those parts that are asked about. Use it from one thread. */
final class Weigher {
  /** The first solids are measured closely, and the rest of a large part roughly. */
  private static final int CLOSELY = 20;

  private static final long CLOSE_EFFORT = 3000;
  private static final long ROUGH_EFFORT = 50;

  private final IdentityHashMap<Object, Amount> room = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Amount> masses = new IdentityHashMap<>();

  /** What it takes from its mother, in mm³. */
  Amount room(Node node) {
    Object key = node instanceof Volume volume ? volume.solid() : node;
    Amount amount = room.get(key);
    if (amount == null) {
      amount =
          key instanceof NamedSolid solid
              ? Amount.of(
                  VolumeIntegrator.volume(
                      solid.body(), room.size() < CLOSELY ? CLOSE_EFFORT : ROUGH_EFFORT))
              : sum(node, this::room);
      room.put(key, amount);
    }
    return amount;
  }

  /** What its own material fills. */
  Amount filled(Volume volume) {
    return room(volume).plus(-1, sum(volume, this::room));
  }

  /** In kg, with all that it holds. */
  Amount mass(Node node) {
    Amount amount = masses.get(node);
    if (amount == null) {
      amount = sum(node, this::mass);
      amount =
          node instanceof Volume volume
              ? amount.plus(Masses.KILOGRAMS * volume.material().density(), filled(volume))
              : amount;
      masses.put(node, amount);
    }
    return amount;
  }

  private static Amount sum(Node holder, Function<Node, Amount> measure) {
    Amount sum = Amount.ZERO;
    for (Placement placement : holder.placements()) {
      sum = sum.plus(1, measure.apply(placement.node()));
    }
    return sum;
  }
}
