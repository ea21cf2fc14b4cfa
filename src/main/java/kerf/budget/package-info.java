/**
 * Material budgets: scans of whole rays, their sums by part, and the figures and files made of
 * those.
 */
@NullMarked
package kerf.budget;

import org.jspecify.annotations.NullMarked;
