/** Findings as pages for a reviewer: self-contained HTML, and Markdown for a pull request. */
@NullMarked
package kerf.report;

import org.jspecify.annotations.NullMarked;
