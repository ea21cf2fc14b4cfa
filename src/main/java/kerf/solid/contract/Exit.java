package kerf.solid.contract;

import kerf.math.Vec3;

/**
 * Where a ray leaves a solid.
 *
 * @param normal the outward unit normal there
 * @param solidBehind Geant4's {@code validNorm}: a promise that the whole solid lies behind the
 *     plane through the exit with that normal. False promises nothing.
 */
public record Exit(double distance, Vec3 normal, boolean solidBehind) {}
