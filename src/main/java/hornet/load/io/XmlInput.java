package hornet.load.io;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.SourcePosition;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * The one XML parser. It never loads a DTD or an entity: a document type that only names a DTD is
 * blanked out before the parser sees it, and the parser refuses every other.
 */
public final class XmlInput {
  /** The property that makes the JDK's parser and validator speak English in every locale. */
  public static final String LOCALE = "http://apache.org/xml/properties/locale";

  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final Pattern PROLOG_PART =
      Pattern.compile("\\G\\s*+(?:<!--.*?-->|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+>)", Pattern.DOTALL);

  private final TextInput text;
  private Locator locator = new LocatorImpl();
  private boolean hasComments;

  /** Chooses how to read a document once its root element is known. */
  @FunctionalInterface
  public interface Dispatch {
    ContentHandler handlerFor(String root, Attributes attributes);
  }

  public XmlInput(TextInput text) {
    this.text = text;
  }

  /** Where the parser is: at the end of the tag that it read last. */
  public SourcePosition position() {
    return at(locator.getLineNumber(), locator.getColumnNumber());
  }

  /** Whether the document has had a comment so far. */
  public boolean hasComments() {
    return hasComments;
  }

  private SourcePosition at(int line, int column) {
    return line > 0 ? text.source().at(line, Math.max(1, column)) : text.source().whole();
  }

  /** Streams the document, from its root on, to the handler that is chosen, and returns that. */
  public ContentHandler parse(Dispatch dispatch) {
    text.replaceHead(withoutProlog(text.head()));
    try {
      Guard guard = new Guard(newParser(), dispatch);
      guard.setProperty(
          "http://xml.org/sax/properties/lexical-handler",
          new DefaultHandler2() {
            @Override
            public void comment(char[] characters, int start, int length) {
              hasComments = true;
            }
          });
      guard.parse(new InputSource(text));
      return guard.getContentHandler();
    } catch (SAXParseException e) {
      throw new BadInputException(at(e.getLineNumber(), e.getColumnNumber()), explain(e));
    } catch (SAXException e) {
      throw new BadInputException(position(), explain(e));
    } catch (IOException e) {
      throw TextInput.cannotRead(text.source(), e);
    }
  }

  /** Keeps every position. The declaration may go, as the text is decoded already. */
  private String withoutProlog(String head) {
    Matcher part = PROLOG_PART.matcher(head);
    int end = 0;
    while (part.find()) {
      end = part.end();
      hasComments |= part.group().endsWith("-->");
    }
    return head.substring(0, end).replaceAll("[^\r\n]", " ") + head.substring(end);
  }

  private static XMLReader newParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature(NO_DOCTYPE, true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(LOCALE, Locale.ROOT);
      // The JDK's own limits vary with its version, and count each "&amp;" in a long log.
      parser.setProperty("jdk.xml.maxElementDepth", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  private static String explain(SAXException error) {
    String message = Objects.requireNonNullElse(error.getMessage(), "unexpected markup");
    return message.contains(NO_DOCTYPE)
        ? "a DOCTYPE that declares entities is refused: no DTD or entity is ever loaded"
        : "malformed XML: " + message;
  }

  /** Stands between the parser and the handler, and holds the limits. */
  private final class Guard extends XMLFilterImpl {
    private final Dispatch dispatch;
    private final Map<String, String> rootPrefixes = new LinkedHashMap<>();
    private int depth;

    Guard(XMLReader parser, Dispatch dispatch) {
      super(parser);
      this.dispatch = dispatch;
    }

    @Override
    public void setDocumentLocator(Locator parsers) {
      locator = parsers;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
      if (depth == 0) {
        rootPrefixes.put(prefix, uri);
      }
      super.startPrefixMapping(prefix, uri);
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes)
        throws SAXException {
      requireName(qualified);
      for (int i = 0; i < attributes.getLength(); i++) {
        requireName(attributes.getQName(i));
      }
      if (depth == 0) {
        begin(dispatch.handlerFor(name, attributes));
      }
      if (++depth > InputLimits.XML_DEPTH) {
        throw new LimitException(
            position() + ": elements nest deeper than the limit of " + InputLimits.XML_DEPTH);
      }
      text.passTag();

      super.startElement(uri, name, qualified, attributes);
    }

    /** The JDK's parser lets an empty prefix pass, on which its DOM then fails. */
    private static void requireName(String qualified) throws SAXException {
      if (qualified.startsWith(":")) {
        throw new SAXException("the name '" + qualified + "' begins with a colon");
      }
    }

    private void begin(ContentHandler handler) throws SAXException {
      setContentHandler(handler);
      handler.setDocumentLocator(locator);
      handler.startDocument();
      for (Map.Entry<String, String> prefix : rootPrefixes.entrySet()) {
        handler.startPrefixMapping(prefix.getKey(), prefix.getValue());
      }
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
      depth--;
      super.endElement(uri, name, qualified);
    }

    @Override
    public void fatalError(SAXParseException error) throws SAXException {
      throw error;
    }
  }
}
