/** From a model and a view to pixels and isect records, with no window toolkit. */
@NullMarked
package kerf.render;

import org.jspecify.annotations.NullMarked;
