/** The curved surfaces and meshes, each with its value, its range and its crossings by a line. */
@NullMarked
package kerf.csg.surface;

import org.jspecify.annotations.NullMarked;
