/** Codecs that know no geometry: .npy, PNG, JSON and tables, and safe ways to write files. */
@NullMarked
package kerf.io;

import org.jspecify.annotations.NullMarked;
