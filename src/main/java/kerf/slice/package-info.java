/** Exact sections through a model, in any plane, with overlaps marked. */
@NullMarked
package kerf.slice;

import org.jspecify.annotations.NullMarked;
