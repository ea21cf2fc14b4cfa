package kerf.navigate;

import kerf.math.Vec3;
import kerf.model.VolumePath;

/**
 * A stretch of a ray in one volume and in none of its daughters. Normals are in the world's frame,
 * and are zero at an end where no surface was crossed, such as the ray's origin.
 *
 * <p>Where the ray passes straight from a volume into one that touches it, two surfaces are crossed
 * at once, and each of the two segments has its own volume's normal there.
 *
 * @param entryNormal the outward normal of the solid crossed at {@code enter}
 * @param exitNormal the outward normal of the solid crossed at {@code exit}
 */
public record Segment(
    VolumePath path, double enter, double exit, Vec3 entryNormal, Vec3 exitNormal) {}
