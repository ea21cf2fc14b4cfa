/** The one place that chooses an engine, for the commands, the API and the viewer. */
@NullMarked
package kerf.engine.select;

import org.jspecify.annotations.NullMarked;
