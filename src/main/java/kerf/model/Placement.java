package kerf.model;

import kerf.math.Transform;

/**
 * One copy of a node inside its mother. Replicas, divisions and parameterisations are one placement
 * a copy.
 *
 * @param name as the file spells it, with any {@code 0x…} suffix; need not be unique
 * @param motherFromLocal {@linkplain Transform#isNearlyRigid keeps lengths}, and may reflect
 * @param many whether it may overlap others, as ROOT's nodes marked MANY may
 */
public record Placement(
    String name, int copyNumber, Node node, Transform motherFromLocal, boolean many) {
  public Placement(String name, int copyNumber, Node node, Transform motherFromLocal) {
    this(name, copyNumber, node, motherFromLocal, false);
  }
}
