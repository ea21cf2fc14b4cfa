package kerf.model;

import kerf.math.Transform;

/**
 * One copy of a node inside its mother. Replicas, divisions and parameterisations are one placement
 * a copy.
 *
 * @param name as the file spells it, with any {@code 0x…} suffix; need not be unique
 * @param motherFromLocal keeps lengths, and may reflect
 */
public record Placement(String name, int copyNumber, Node node, Transform motherFromLocal) {}
