package hornet.load.pnml;

import hornet.base.Diagnostic;
import hornet.load.gspn.ImportedGspn;
import hornet.load.io.XmlBinding;
import hornet.load.io.XmlInput;
import java.util.function.Consumer;
import org.xml.sax.ContentHandler;

/** Reads one PNML document from a parser's events, in whatever namespace it comes. */
public final class PnmlReader {
  /** The name of a PNML document's root element. */
  public static final String ROOT = "pnml";

  private final XmlInput input;
  private final XmlBinding<PnmlDocument>.Builder builder;

  public PnmlReader(XmlInput input) {
    this.input = input;
    builder = PnmlDocument.BINDING.builder(input);
  }

  public ContentHandler handler() {
    return new PnmlLabelFilter(input, builder.handler());
  }

  /** The net, once the document has been parsed. */
  public ImportedGspn net(Consumer<Diagnostic> warnings) {
    return new GspnBuilder(builder.document()).build(warnings);
  }
}
