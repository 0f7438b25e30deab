package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.io.InputLimits;
import hornet.load.io.TextInput;
import hornet.load.io.XmlBinding;
import hornet.load.io.XmlInput;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads one PNML document from a parser's events, in whatever namespace it comes. */
public final class PnmlReader extends XMLFilterImpl {
  /** The name of a PNML document's root element. */
  public static final String ROOT = "pnml";

  private final XmlBinding<PnmlDocument>.Builder builder;

  public PnmlReader(XmlInput input) {
    builder = PnmlDocument.BINDING.builder(input);
    setContentHandler(builder.handler());
  }

  public static PnmlNet read(Path file, Consumer<Diagnostic> warnings) {
    return TextInput.read(file, InputLimits.XML_SIZE, warnings, text -> read(text, warnings));
  }

  private static PnmlNet read(TextInput text, Consumer<Diagnostic> warnings) {
    if (!text.isXml()) {
      throw new BadInputException(text.source().whole(), "this is not PNML: it holds no XML");
    }
    XmlInput input = new XmlInput(text);
    PnmlReader reader = new PnmlReader(input);
    input.parse(
        (root, attributes) -> {
          if (!root.equals(ROOT)) {
            throw new BadInputException(
                input.position(), "this is not PNML: its root element is <" + root + ">");
          }
          return reader;
        });
    return reader.net(warnings);
  }

  /** The net, once the document has been parsed. */
  public PnmlNet net(Consumer<Diagnostic> warnings) {
    return new NetBuilder(builder.document()).build(warnings);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    super.startElement(PnmlDocument.NAMESPACE, name, name, attributes);
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    super.endElement(PnmlDocument.NAMESPACE, name, name);
  }
}
