/** Regions: Boolean logic over half-spaces, and the rewriting and pruning of it. */
@NullMarked
package kerf.csg;

import org.jspecify.annotations.NullMarked;
