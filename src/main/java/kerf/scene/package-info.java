/** What is shown of a model, arranged for tracing: instances, BVHs, and flat arrays. */
@NullMarked
package kerf.scene;

import org.jspecify.annotations.NullMarked;
