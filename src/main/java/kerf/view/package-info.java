/** Camera, cuts, visibility and style, as values. */
@NullMarked
package kerf.view;

import org.jspecify.annotations.NullMarked;
