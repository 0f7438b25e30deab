package hornet.load.xml;

import hornet.load.io.Labels;
import hornet.load.io.Located;
import hornet.load.syntax.Name;
import hornet.load.syntax.Term;
import hornet.load.text.TextReader;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of the XML form, which reads the names and expressions that it holds. */
@XmlTransient
abstract class Node extends Located {
  final Name name(String text) {
    return new Name(Labels.withPlainSpaces(text), position());
  }

  final Optional<Name> optionalName(@Nullable String text) {
    return Optional.ofNullable(text).map(this::name);
  }

  final Term term(String text) {
    return TextReader.embeddedTerm(text, position());
  }

  final List<Term> sum(String text) {
    return TextReader.embeddedSum(text, position());
  }

  static @Nullable String textOf(Optional<Name> name) {
    return name.map(Name::text).orElse(null);
  }
}
