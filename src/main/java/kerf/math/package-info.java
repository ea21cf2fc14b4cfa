/** Vectors, transforms, boxes, intervals and tolerances, as immutable values. */
@NullMarked
package kerf.math;

import org.jspecify.annotations.NullMarked;
