/** Hunts for wrong hits with rays from a grid of points, as Opticks' CSGScan does. */
@NullMarked
package kerf.check.scan;

import org.jspecify.annotations.NullMarked;
