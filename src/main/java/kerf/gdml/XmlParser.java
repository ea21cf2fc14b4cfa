package kerf.gdml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import kerf.base.BadInputException;
import kerf.gdml.Warnings.Kind;
import kerf.io.Inputs;
import kerf.io.Unzipped;
import org.jspecify.annotations.Nullable;

/** One XML file and its entities, as a stream of tags. No schema or outer DTD is fetched. */
final class XmlParser implements AutoCloseable {
  /**
   * A start tag or an end tag.
   *
   * @param start null for an end tag
   * @param spelling the name with any prefix
   * @param textBefore since the last tag, if that is in an element that {@link #hasText}
   * @param isLast whether it ends the root
   */
  record Tag(@Nullable Element start, String spelling, String textBefore, boolean isLast) {}

  /** A file that the parser has opened. The parser knows it by its address. */
  private record Input(Path path, String name, XmlText text) {}

  /** Text that is not XML, as opposed to a file that cannot be read or is past a limit. */
  static final class Broken extends BadInputException {
    final String file;
    final int line;
    final String reason;

    Broken(String file, int line, String reason) {
      super(Element.where(file, line) + ": " + reason);
      this.file = file;
      this.line = line;
      this.reason = reason;
    }
  }

  private static final String[] NO_ATTRIBUTES = {};
  private static final Tag END = new Tag(null, "", "", false);

  private final Includes includes;
  private final Map<String, Input> sourcesByAddress = new HashMap<>();
  private final List<XmlText> open = new ArrayList<>();
  private final Input top;
  private final XMLStreamReader parser;

  /** A lower bound on the characters that the parser has delivered, entities expanded. */
  private long delivered;

  private long deliveryLimit = ReadLimits.ENTITY_GROWTH;

  /** By depth, whether the open elements have text. */
  private final boolean[] keepsText = new boolean[ReadLimits.ELEMENT_NESTING + 2];

  private int depth;
  private boolean doctype;

  XmlParser(Path path, Includes includes) {
    this.includes = includes;
    String address = address(path);
    top = open(path, address, sourcesByAddress, open);
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    ReaderConfig config = factory.getConfig();
    config.doSupportExternalEntities(true);
    config.doCacheDTDs(false);
    config.setMaxEntityCount(ReadLimits.ENTITY_REFERENCES);
    config.setMaxEntityDepth(ReadLimits.ENTITY_NESTING);
    config.setMaxElementDepth(ReadLimits.ELEMENT_NESTING);
    config.setMaxAttributeSize(ReadLimits.TEXT_LENGTH);
    config.setMaxTextLength(ReadLimits.TEXT_LENGTH);
    config.setEntityResolver(new Entities());
    config.setDtdResolver(new EmptyDtd());
    try {
      parser = factory.createXMLStreamReader(address, top.text());
    } catch (XMLStreamException e) {
      closeAll(open);
      throw new BadInputException(Element.where(top.name(), 1) + ": " + reason(e), e);
    }
  }

  private static String address(Path path) {
    return path.toAbsolutePath().normalize().toUri().toASCIIString();
  }

  private static Input open(
      Path path, String address, Map<String, Input> sources, List<XmlText> open) {
    String name = DefinitionException.printable(path.toString());
    if (Files.isDirectory(path)) {
      throw new BadInputException(name + " is a folder, not a GDML file");
    }
    try {
      InputStream raw = Inputs.open(path);
      try {
        Input source = new Input(path, name, new XmlText(Unzipped.ifPacked(raw)));
        open.add(source.text());
        sources.putIfAbsent(address, source);
        return source;
      } catch (IOException e) {
        raw.close();
        throw new BadInputException(Element.where(name, 1) + ": " + e.getMessage(), e);
      }
    } catch (NoSuchFileException e) {
      throw new BadInputException(name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(name + ": permission denied", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private final class Entities implements XMLResolver {
    @Override
    public Object resolveEntity(String publicId, String name, String base, String entity) {
      Location at = parser.getLocation();
      Input includer = sourceAt(at);
      String where = Element.where(includer.name(), lineAt(at));
      Path path = includes.resolve(name, includer.path(), where);
      String address = address(path);
      if (sourcesByAddress.containsKey(address)) {
        // A repeat counts in full, since a parser may skip most of a file without delivering it.
        delivered += sourcesByAddress.get(address).text().count();
      }
      return new StreamSource(open(path, address, sourcesByAddress, open).text(), address);
    }
  }

  private static final class EmptyDtd implements XMLResolver {
    @Override
    public Object resolveEntity(String publicId, String name, String base, String entity) {
      return new StringReader("");
    }
  }

  static boolean hasText(Element element) {
    return element.tag().equals("expression");
  }

  /** Whether the file may have entities of its own. */
  boolean hasDoctype() {
    return doctype;
  }

  Tag next() {
    StringBuilder text = keepsText[depth] ? new StringBuilder() : null;
    try {
      while (true) {
        switch (parser.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            Element element = element();
            keepsText[++depth] = hasText(element);
            return new Tag(element, parser.getLocalName(), Objects.toString(text, ""), false);
          }
          case XMLStreamConstants.END_ELEMENT, XMLStreamConstants.END_DOCUMENT -> {
            depth = Math.max(0, depth - 1);
            return text == null && depth > 0
                ? END
                : new Tag(null, "", Objects.toString(text, ""), depth == 0);
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            deliver(parser.getTextLength());
            if (text != null) {
              text.append(parser.getText());
            }
          }
          case XMLStreamConstants.COMMENT -> deliver(parser.getTextLength());
          case XMLStreamConstants.DTD -> doctype = true;
          default -> {}
        }
      }
    } catch (XMLStreamException | WstxLazyException e) {
      throw failure(e);
    }
  }

  private Element element() {
    int count = parser.getAttributeCount();
    String[] attributes = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
    String tag = parser.getLocalName();
    long length = tag.length() + 3L;
    for (int i = 0; i < count; i++) {
      attributes[2 * i] = parser.getAttributeLocalName(i);
      attributes[2 * i + 1] = parser.getAttributeValue(i);
      length += attributes[2 * i].length() + attributes[2 * i + 1].length() + 4;
    }
    deliver(length);
    Location at = parser.getLocation();
    // A prefix is dropped, so that <gdml:box> is <box>.
    String local = tag.substring(tag.indexOf(':') + 1);
    return new Element(local, attributes, sourceAt(at).name(), lineAt(at));
  }

  private void deliver(long length) {
    delivered += length;
    if (delivered > deliveryLimit) {
      long characters = 0;
      for (Input source : sourcesByAddress.values()) {
        characters += source.text().count();
      }
      deliveryLimit = characters + ReadLimits.ENTITY_GROWTH;
      if (delivered > deliveryLimit) {
        throw new BadInputException(
            where(parser.getLocation())
                + ": past the limit of "
                + ReadLimits.ENTITY_GROWTH
                + " characters added by entity expansion");
      }
    }
  }

  /** Reads what follows the root element. */
  void finish(Warnings warnings) {
    try {
      while (parser.hasNext()) {
        parser.next();
      }
    } catch (XMLStreamException | WstxLazyException e) {
      if (ioCause(e) != null || reason(e).contains("multiple roots")) {
        throw failure(e);
      }
      int line = lineAt(locationOf(e));
      warnings.add(Kind.TRAILING_TEXT, top.name(), line, "text after the root element", "skipped");
    }
    for (Input source : sourcesByAddress.values()) {
      if (source.text().guessed()) {
        String fault = "the file has bytes that are not in its declared encoding";
        warnings.add(Kind.ENCODING, source.name(), 1, fault, "read as Latin-1");
      }
    }
  }

  private BadInputException failure(Exception e) {
    Location at = locationOf(e);
    return reason(e).startsWith("broken XML")
        ? new Broken(sourceAt(at).name(), lineAt(at), reason(e))
        : new BadInputException(where(at) + ": " + reason(e), e);
  }

  private Location locationOf(Exception e) {
    Throwable cause = e instanceof WstxLazyException ? e.getCause() : e;
    return cause instanceof XMLStreamException xml && xml.getLocation() != null
        ? xml.getLocation()
        : parser.getLocation();
  }

  private static @Nullable IOException ioCause(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return io;
      }
    }
    return null;
  }

  private static String reason(Exception e) {
    IOException io = ioCause(e);
    if (io != null) {
      return String.valueOf(io.getMessage());
    }
    Throwable cause = e instanceof WstxLazyException && e.getCause() != null ? e.getCause() : e;
    String message = String.valueOf(cause.getMessage());
    int end = message.indexOf("\n at [row");
    message = DefinitionException.printable(end < 0 ? message : message.substring(0, end)).strip();
    if (message.startsWith("Unexpected EOF in prolog")) {
      return "the file is empty, or holds no XML element";
    }
    return message.contains(" limit") ? message : "broken XML: " + message;
  }

  private String where(Location at) {
    return Element.where(sourceAt(at).name(), lineAt(at));
  }

  private Input sourceAt(Location at) {
    return open.size() == 1 ? top : sourcesByAddress.getOrDefault(at.getSystemId(), top);
  }

  private static int lineAt(Location at) {
    return Math.max(1, at.getLineNumber());
  }

  @Override
  public void close() {
    closeAll(open);
  }

  private static void closeAll(List<XmlText> texts) {
    for (XmlText text : texts) {
      try {
        text.close();
      } catch (IOException e) {
        // Nothing was written, so nothing is lost.
      }
    }
  }
}
