/** The exact walk through a model, as a Geant4 navigator makes it. It is the engines' yardstick. */
@NullMarked
package kerf.navigate;

import org.jspecify.annotations.NullMarked;
