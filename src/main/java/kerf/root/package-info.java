/**
 * What ROOT's TGeo classes mean: {@link kerf.root.RootReader} turns a stored manager or volume into
 * a model.
 */
@NullMarked
package kerf.root;

import org.jspecify.annotations.NullMarked;
