package kerf.model;

import kerf.math.Transform;

/**
 * A volume directly inside another, once assemblies are opened.
 *
 * @param index its place among the mother's daughters
 * @param placement the innermost placement, which names it
 * @param motherFromLocal includes the assemblies' transforms
 * @param identityOffset its identity less its mother's
 */
public record Daughter(
    int index,
    Placement placement,
    Volume volume,
    Transform motherFromLocal,
    long identityOffset) {}
