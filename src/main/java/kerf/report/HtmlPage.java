package kerf.report;

import java.util.Base64;
import kerf.base.Progress;
import kerf.io.Resources;
import kerf.io.Text;
import kerf.view.Colours;

/**
 * A page as one HTML file, which holds its own style, script and pictures, and may fetch nothing.
 */
public final class HtmlPage {
  private HtmlPage() {}

  /** Only the first {@code limit} findings get pictures. Progress counts those. */
  public static String of(Page page, int limit, Progress progress) {
    StringBuilder html =
        new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    html.append(
        "<meta name=\"generator\" content=\"Kerf\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
    html.append(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n");
    html.append(element("title", page.title()))
        .append("<style>\n")
        .append(Resources.text(HtmlPage.class, "page.css"))
        .append("</style>\n")
        .append(element("h1", page.title()));
    page.summary().forEach(line -> html.append(element("p", line)));
    if (!page.rows().isEmpty()) {
      table(page, html);
    }
    int drawn = Math.min(limit, page.rows().size());
    for (int i = 0; i < page.rows().size(); i++) {
      Page.Row row = page.rows().get(i);
      html.append("<section id=\"f")
          .append(i)
          .append('"')
          .append(mark(row))
          .append(">\n")
          .append(element("h2", row.heading()));
      row.notes().forEach(line -> html.append(element("p", line)));
      if (i < drawn) {
        row.pictures()
            .get()
            .forEach(
                picture ->
                    html.append("<img alt=\"A slice through it\" src=\"data:image/png;base64,")
                        .append(Base64.getEncoder().encodeToString(picture.png()))
                        .append("\">\n"));
        progress.report(i + 1, drawn);
      }
      html.append(element("pre", row.command())).append("</section>\n");
    }
    return html
        + (page.rows().isEmpty()
            ? ""
            : "<script>\n" + Resources.text(HtmlPage.class, "page.js") + "</script>\n")
        + "</html>\n";
  }

  private static void table(Page page, StringBuilder html) {
    html.append(
        "<input type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\">\n<table>\n<thead><tr>");
    page.columns()
        .forEach(column -> html.append("<th>").append(element("button", column)).append("</th>"));
    html.append("</tr></thead>\n<tbody>\n");
    for (int i = 0; i < page.rows().size(); i++) {
      Page.Row row = page.rows().get(i);
      html.append("<tr").append(mark(row)).append('>');
      for (int k = 0; k < row.cells().size(); k++) {
        Page.Cell cell = row.cells().get(k);
        html.append(Double.isNaN(cell.rank()) ? "<td>" : "<td data-rank=\"" + cell.rank() + "\">");
        html.append(
                k == 1
                    ? "<a href=\"#f" + i + "\">" + escaped(cell.text()) + "</a>"
                    : escaped(cell.text()))
            .append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>\n</table>\n");
  }

  private static String mark(Page.Row row) {
    return " style=\"--mark:#" + Colours.text(row.colour()) + "\"";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  private static String escaped(String text) {
    return Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
