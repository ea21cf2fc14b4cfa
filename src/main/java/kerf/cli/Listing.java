package kerf.cli;

import java.io.PrintWriter;
import kerf.io.JsonObject;
import kerf.report.Page;

/** Findings, in each form that a command gives them. */
interface Listing {
  JsonObject json();

  /** As text, with the first so many described. */
  void print(int limit, PrintWriter out);

  Page page();
}
