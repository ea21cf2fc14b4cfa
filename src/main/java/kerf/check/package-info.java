/**
 * Checks that find faults: of a frame here, and of overlaps, scans and solids in the subpackages.
 */
@NullMarked
package kerf.check;

import org.jspecify.annotations.NullMarked;
