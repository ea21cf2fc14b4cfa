/** Turns a path into a model, whatever its format. */
@NullMarked
package kerf.load;

import org.jspecify.annotations.NullMarked;
