/** Questions, answered as records: picks, queries, points, counts, masses and timings. */
@NullMarked
package kerf.inspect;

import org.jspecify.annotations.NullMarked;
