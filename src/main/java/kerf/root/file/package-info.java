/**
 * ROOT's container format: directories of keys, compressed blocks, and objects that are laid out by
 * the file's own streamer information. It knows nothing of geometry. {@link
 * kerf.root.file.RootFile} is the way in.
 */
@NullMarked
package kerf.root.file;

import org.jspecify.annotations.NullMarked;
