/** Regions compiled for rays, and the intersector that runs them. */
@NullMarked
package kerf.csg.trace;

import org.jspecify.annotations.NullMarked;
