/** What changed between two geometries, by meaning: each edit once, found on the shared graph. */
@NullMarked
package kerf.diff;

import org.jspecify.annotations.NullMarked;
