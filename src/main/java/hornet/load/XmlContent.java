package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.io.TextInput;
import hornet.load.io.XmlInput;
import hornet.load.pnml.PnmlNet;
import hornet.load.pnml.PnmlReader;
import hornet.load.pnml.PnmlSyntax;
import hornet.load.xml.XmlReader;
import java.util.Optional;
import java.util.function.Consumer;
import org.xml.sax.ContentHandler;

/** Tells PNML from the XML form. It stands apart, so that text loads none of the XML machinery. */
final class XmlContent {
  private XmlContent() {}

  static ModelFileContent read(TextInput text, Consumer<Diagnostic> warnings) {
    XmlInput input = new XmlInput(text);
    ContentHandler reader =
        input.parse(
            (root, attributes) ->
                switch (root) {
                  case PnmlReader.ROOT -> new PnmlReader(input);
                  case XmlReader.ROOT -> new XmlReader(input, attributes);
                  default ->
                      throw new BadInputException(
                          input.position(),
                          "the root element is <"
                              + root
                              + ">, but that of a model is <hornet> or <pnml>"
                              + (root.equals("log") ? "; this is an event log" : ""));
                });
    if (reader instanceof XmlReader xml) {
      return new ModelFileContent(
          ModelFormat.XML, text.source(), xml.declarations(), Optional.empty());
    }
    PnmlNet net = ((PnmlReader) reader).net(warnings);
    return new ModelFileContent(
        ModelFormat.PNML, text.source(), new PnmlSyntax(net).model(), Optional.of(net));
  }
}
