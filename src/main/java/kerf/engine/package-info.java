/** What every engine takes and gives. The subpackages hold the two, and the choice between them. */
@NullMarked
package kerf.engine;

import org.jspecify.annotations.NullMarked;
