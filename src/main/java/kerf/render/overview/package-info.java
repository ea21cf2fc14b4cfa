/** Chooses a first view of a detector from its geometry alone. */
@NullMarked
package kerf.render.overview;

import org.jspecify.annotations.NullMarked;
