/** Points and tracks to draw among the geometry, and the files that hold them. */
@NullMarked
package kerf.view.overlay;

import org.jspecify.annotations.NullMarked;
