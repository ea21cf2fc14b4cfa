/** Charts in pixels: lines, text, axes and legends. It needs no display and no installed fonts. */
@NullMarked
package kerf.plot;

import org.jspecify.annotations.NullMarked;
