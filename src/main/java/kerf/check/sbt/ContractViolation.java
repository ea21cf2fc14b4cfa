package kerf.check.sbt;

import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One breach of the contract by a ray.
 *
 * @param point the point most closely tied to the fault
 * @param origin where the ray started, which is all that a replay needs besides the witness
 * @param witness the inside point that showed the fault, where one did
 */
public record ContractViolation(
    String message, Vec3 point, Vec3 direction, Vec3 origin, @Nullable Vec3 witness) {}
