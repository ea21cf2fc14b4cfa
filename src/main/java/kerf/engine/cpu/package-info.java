/** The reference engine: packet tracing in Java, in double precision. */
@NullMarked
package kerf.engine.cpu;

import org.jspecify.annotations.NullMarked;
