package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.gspn.GspnModel;
import hornet.load.io.TextInput;
import hornet.load.io.XmlInput;
import hornet.load.pnml.PnmlReader;
import hornet.load.pnpro.PnproReader;
import hornet.load.xml.XmlReader;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;

/** Tells the XML formats apart. It stands alone, so that text loads none of the XML machinery. */
final class XmlContent {
  private final TextInput text;
  private final XmlInput input;
  private final Optional<String> page;
  private final Consumer<Diagnostic> warnings;
  private @Nullable Supplier<ModelFileContent> content;

  private XmlContent(TextInput text, Optional<String> page, Consumer<Diagnostic> warnings) {
    this.text = text;
    this.input = new XmlInput(text);
    this.page = page;
    this.warnings = warnings;
  }

  static ModelFileContent read(
      TextInput text, Optional<String> page, Consumer<Diagnostic> warnings) {
    XmlContent xml = new XmlContent(text, page, warnings);
    xml.input.parse(xml::handlerFor);
    return Objects.requireNonNull(xml.content).get();
  }

  private ContentHandler handlerFor(String root, Attributes attributes) {
    switch (root) {
      case XmlReader.ROOT -> {
        XmlReader reader = new XmlReader(input, attributes);
        content =
            () ->
                new ModelFileContent(
                    ModelFormat.XML,
                    text.source(),
                    reader.declarations(),
                    Optional.empty(),
                    () -> input.hasComments() || reader.hasCommentsInTerms());
        return reader;
      }
      case PnmlReader.ROOT -> {
        PnmlReader reader = new PnmlReader(input);
        content = () -> ofNet(ModelFormat.PNML, GspnModel.ofPnml(reader.net(warnings)));
        return reader.handler();
      }
      case PnproReader.ROOT -> {
        PnproReader reader = new PnproReader(input);
        content = () -> ofNet(ModelFormat.PNPRO, GspnModel.ofPnpro(reader.net(page, warnings)));
        return reader.handler();
      }
      default ->
          throw new BadInputException(
              input.position(),
              "the root element is <"
                  + root
                  + ">, but that of a model is <hornet>, <pnml> or <project>"
                  + (root.equals("log") ? "; this is an event log" : ""));
    }
  }

  private ModelFileContent ofNet(ModelFormat format, GspnModel net) {
    return new ModelFileContent(
        format, text.source(), net.declarations(), Optional.of(net), () -> false);
  }
}
