package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XML element, with the place where it starts. It lives only until its definition is built. */
final class Element {
  private final String tag;
  private final String[] namesAndValues;
  private final String file;
  private final int line;
  private List<Element> children = List.of();
  private String text = "";

  /** A bit for each of the first 64 attributes, set once something has asked for it. */
  private long asked;

  Element(String tag, String[] namesAndValues, String file, int line) {
    this.tag = tag;
    this.namesAndValues = namesAndValues;
    this.file = file;
    this.line = line;
  }

  static String where(String file, int line) {
    return file + ", line " + line;
  }

  String where() {
    return where(file, line);
  }

  String tag() {
    return tag;
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  List<Element> children() {
    return children;
  }

  void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(child);
  }

  /** The character content, which only {@code <expression>} keeps. */
  String text() {
    return text;
  }

  void setText(String text) {
    this.text = text;
  }

  @Nullable String get(String attribute) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (namesAndValues[i].equals(attribute)) {
        asked |= 1L << (i / 2);
        return namesAndValues[i + 1];
      }
    }
    return null;
  }

  String get(String attribute, String fallback) {
    String value = get(attribute);
    return value == null ? fallback : value;
  }

  boolean has(String attribute) {
    return get(attribute) != null;
  }

  String require(String attribute) {
    String value = get(attribute);
    if (value == null) {
      throw new DefinitionException(this, "<" + tag + "> has no " + attribute + " attribute");
    }
    return value;
  }

  /** The first attribute that nothing has asked for, these apart. */
  @Nullable String unasked(String... excused) {
    for (String attribute : excused) {
      get(attribute);
    }
    int first = Long.numberOfTrailingZeros(~asked);
    return 2 * first < namesAndValues.length ? namesAndValues[2 * first] : null;
  }

  /** The work of reading it, counting 1 for an element of ordinary length. */
  int weight() {
    int length = text.length();
    for (String part : namesAndValues) {
      length += part.length();
    }
    return 1 + length / 256;
  }

  /** The last child with this tag, which is the one that holds in Geant4. */
  @Nullable Element child(String childTag) {
    for (int i = children.size() - 1; i >= 0; i--) {
      if (children.get(i).tag.equals(childTag)) {
        return children.get(i);
      }
    }
    return null;
  }

  /** Whether an element with this tag lies anywhere inside. */
  boolean holds(String innerTag) {
    for (Element child : children) {
      if (child.tag.equals(innerTag) || child.holds(innerTag)) {
        return true;
      }
    }
    return false;
  }

  /** How messages speak of the element. */
  @Override
  public String toString() {
    String name = get("name");
    return name == null ? "<" + tag + ">" : tag + " " + DefinitionException.quote(name);
  }
}
