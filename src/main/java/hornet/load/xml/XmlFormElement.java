package hornet.load.xml;

import hornet.base.BadInputException;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.TermWriter;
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

  final WrittenName name(String text, @Nullable String indices) {
    return indices == null
        ? name(text)
        : name(text).withIndices(TextReader.embeddedList(indices, position()));
  }

  final Optional<WrittenName> optionalName(@Nullable String text, @Nullable String indices) {
    if (text == null && indices != null) {
      throw new BadInputException(
          position(), "there are indices here, but not the name that they belong to");
    }
    return Optional.ofNullable(text).map(present -> name(present, indices));
  }

  final Optional<WrittenName> optionalName(@Nullable String text) {
    return Optional.ofNullable(text).map(this::name);
  }

  final TermSyntax term(String text) {
    return TextReader.embeddedTerm(text, position());
  }

  final Optional<TermSyntax> optionalTerm(@Nullable String text) {
    return Optional.ofNullable(text).map(this::term);
  }

  final List<TermSyntax> sum(String text) {
    return TextReader.embeddedSum(text, position());
  }

  static @Nullable String indicesOf(WrittenName name) {
    return name.indices().isEmpty() ? null : TermWriter.list(name.indices());
  }

  static @Nullable String textOf(Optional<WrittenName> name) {
    return name.map(WrittenName::text).orElse(null);
  }
}
