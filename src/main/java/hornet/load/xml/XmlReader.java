package hornet.load.xml;

import hornet.base.BadInputException;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.XmlBinding;
import hornet.load.io.XmlInput;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.text.CommentFinder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Reads one model in the XML form from a parser's events, and holds it against the schema. The
 * namespace may be left out. A schema that the document names is never loaded.
 */
public final class XmlReader extends XMLFilterImpl {
  /** The name of the root element. */
  public static final String ROOT = "hornet";

  private static final Map<XmlFormVersion, Schema> SCHEMAS = new ConcurrentHashMap<>();

  /** A complaint about what only the second version has. */
  private static final Pattern SECOND_VERSION =
      Pattern.compile(
          "(with element|Attribute) '(for|time|take|rates|priority|unless|servers|\\w*[iI]ndices)'");

  private final StringBuilder text = new StringBuilder();
  private final XmlBinding<XmlFormDocument>.Builder builder;

  /** Begins at the root element, whose attributes are given. */
  public XmlReader(XmlInput input, Attributes root) {
    XmlFormVersion version = version(input, root);
    builder = XmlFormDocument.BINDING.builder(input);
    ValidatorHandler validator =
        SCHEMAS.computeIfAbsent(version, XmlFormVersion::schema).newValidatorHandler();
    try {
      validator.setProperty(XmlInput.LOCALE, Locale.ROOT);
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    } catch (SAXException e) {
      throw new IllegalStateException("the JDK's validator cannot be made safe", e);
    }
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException error) {
            throw new BadInputException(input.position(), plain(error) + hint(error, version));
          }
        });
    validator.setContentHandler(builder.handler());
    setContentHandler(validator);
  }

  /** Before anything else is checked: a newer file may differ in anything. */
  private static XmlFormVersion version(XmlInput input, Attributes root) {
    String version = root.getValue("version");
    if (version == null) {
      throw new BadInputException(
          input.position(), "the format version is missing; write version=\"2\"");
    }
    for (XmlFormVersion known : XmlFormVersion.values()) {
      if (version.strip().equals(Integer.toString(known.number()))) {
        return known;
      }
    }
    String advice = version.matches("[1-9][\\d.]*(?<!^[12]\\.0)") ? "; use a newer Hornet" : "";
    throw new BadInputException(
        input.position(),
        "the file has format version "
            + QuotedExcerpts.quote(version)
            + ", and this Hornet reads versions 1 and 2"
            + advice);
  }

  private static String hint(SAXParseException error, XmlFormVersion version) {
    return version == XmlFormVersion.FIRST && SECOND_VERSION.matcher(plain(error)).find()
        ? " It needs version=\"2\"."
        : "";
  }

  /** The validator's message without its rule number and the namespace. */
  private static String plain(SAXParseException error) {
    return String.valueOf(error.getMessage())
        .replaceFirst("^cvc-[\\w.-]+: ", "")
        .replace('"' + XmlFormDocument.NAMESPACE + "\":", "")
        .replace("'{", "'")
        .replace("}'", "'");
  }

  /** The declarations, once the document has been parsed. */
  public List<DeclarationSyntax> declarations() {
    return builder.document().declarations.stream()
        .map(XmlFormDocument.Declaring::declaration)
        .toList();
  }

  /** Whether an expression holds a comment of the text form. */
  public boolean hasCommentsInTerms() {
    return CommentFinder.findsOneIn(text.toString());
  }

  @Override
  public void characters(char[] characters, int start, int length) throws SAXException {
    text.append(characters, start, length);
    super.characters(characters, start, length);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    super.startElement(
        uri.isEmpty() ? XmlFormDocument.NAMESPACE : uri, name, qualified, attributes);
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    super.endElement(uri.isEmpty() ? XmlFormDocument.NAMESPACE : uri, name, qualified);
  }
}
