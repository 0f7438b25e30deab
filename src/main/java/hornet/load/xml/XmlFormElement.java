package hornet.load.xml;

import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.TextReader;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of the XML form, which reads the names and expressions that it holds. */
@XmlTransient
abstract class XmlFormElement extends LocatedElement {
  final WrittenName name(String text) {
    return new WrittenName(LabelNormaliser.withPlainSpaces(text), position());
  }

  final Optional<WrittenName> optionalName(@Nullable String text) {
    return Optional.ofNullable(text).map(this::name);
  }

  final TermSyntax term(String text) {
    return TextReader.embeddedTerm(text, position());
  }

  final List<TermSyntax> sum(String text) {
    return TextReader.embeddedSum(text, position());
  }

  static @Nullable String textOf(Optional<WrittenName> name) {
    return name.map(WrittenName::text).orElse(null);
  }
}
