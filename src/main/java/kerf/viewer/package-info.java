/**
 * The viewer without its window. A toolkit feeds a {@link kerf.viewer.Viewer} with events and shows
 * its state. All of that state belongs to the window's thread; other threads hand results over
 * through {@link kerf.viewer.WindowHost#post}.
 */
@NullMarked
package kerf.viewer;

import org.jspecify.annotations.NullMarked;
