/** Bounding volume hierarchies: their SAH builder, and the ray-box test. */
@NullMarked
package kerf.bvh;

import org.jspecify.annotations.NullMarked;
