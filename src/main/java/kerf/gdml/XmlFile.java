package kerf.gdml;

import java.nio.file.Path;
import kerf.base.ReadAhead;
import kerf.gdml.Warnings.Kind;
import kerf.gdml.XmlParser.Tag;
import org.jspecify.annotations.Nullable;

/** One XML file as a stream of elements. A long one is parsed on a second thread. */
final class XmlFile implements AutoCloseable {
  /** So many tags are parsed before a thread is worth starting. */
  private static final int SHORT = 10_000;

  private final XmlParser parser;
  private final Warnings warnings;
  private @Nullable ReadAhead<Tag> ahead;
  private int taken;

  XmlFile(Path path, Includes includes, Warnings warnings) {
    parser = new XmlParser(path, includes);
    this.warnings = warnings;
  }

  private Tag take() {
    // Entities open other files, which only the reading thread may do.
    if (ahead == null && ++taken == SHORT && !parser.hasDoctype()) {
      ahead = new ReadAhead<>(parser::next, Tag::isLast);
    }
    return ahead == null ? parser.next() : ahead.get();
  }

  /**
   * The next child of the element that was last returned and has not ended; at first, the root.
   * Before asking for its sibling, call {@link #complete} or read its children until null.
   */
  @Nullable Element next() {
    return element(take());
  }

  private @Nullable Element element(Tag tag) {
    Element element = tag.start();
    if (element != null && !tag.spelling().equals(element.tag()) && !element.tag().equals("gdml")) {
      warnings.add(
          Kind.SPELLING,
          element,
          "Geant4 does not know <" + DefinitionException.printable(tag.spelling()) + ">",
          "taking <" + element.tag() + ">");
    }
    return element;
  }

  /** Reads everything inside the element that {@link #next} has just returned. */
  Element complete(Element element) {
    StringBuilder text = XmlParser.hasText(element) ? new StringBuilder() : null;
    while (true) {
      Tag tag = take();
      if (text != null) {
        text.append(tag.textBefore());
      }
      Element child = element(tag);
      if (child == null) {
        break;
      }
      element.add(complete(child));
    }
    if (text != null) {
      element.setText(text.toString());
    }
    return element;
  }

  /** Passes over everything inside the element that {@link #next} has just returned. */
  void skip() {
    for (int depth = 1; depth > 0; ) {
      depth += take().start() == null ? -1 : 1;
    }
  }

  /** Reads what follows the root element, which must have ended. */
  void finish() {
    parser.finish(warnings);
  }

  @Override
  public void close() {
    if (ahead != null) {
      ahead.close();
    }
    parser.close();
  }
}
