/** The saved model, {@code .kerf}. */
@NullMarked
package kerf.store;

import org.jspecify.annotations.NullMarked;
