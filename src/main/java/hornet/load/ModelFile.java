package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Position;
import hornet.base.Source;
import hornet.base.Spelling;
import hornet.load.check.Checker;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.Specification;
import hornet.load.syntax.Term;
import hornet.load.text.TextReader;
import hornet.model.Model;
import hornet.model.Net;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A model file that has been read, but not yet checked: each choice of {@link Overrides} gives a
 * model.
 *
 * @param importer gives the content of each {@code net ... from "file"}
 */
public record ModelFile(
    Specification specification, Function<Declaration.ImportedNet, NetBody> importer) {

  public Model model(Overrides overrides, Consumer<Diagnostic> warnings) {
    return checker(overrides).model(warnings);
  }

  /** The value of a net term, written in the model's scope. */
  public Net net(Source term, Overrides overrides) {
    return checker(overrides).net(TextReader.term(term));
  }

  private Checker checker(Overrides overrides) {
    return new Checker(with(overrides), Map.of(), importer);
  }

  /** The specification with the overrides written into it. */
  Specification with(Overrides overrides) {
    List<Declaration> declarations = new ArrayList<>(specification.declarations());
    if (overrides.ignoresBounds()) {
      declarations.removeIf(
          d -> d instanceof Declaration.TokenBound || d instanceof Declaration.CountBound);
    }
    if (overrides.gamma().isPresent()) {
      Position option = new Source("--mape", "").whole();
      declarations.removeIf(Declaration.Mape.class::isInstance);
      declarations.add(
          new Declaration.Mape(new Term.Numeral(overrides.gamma().get(), option), option));
    }
    if (!overrides.queries().isEmpty()) {
      declarations.removeIf(Declaration.Property.class::isInstance);
      overrides.queries().stream().distinct().map(this::property).forEach(declarations::add);
    }
    return Checker.withConstants(
        new Specification(specification.name(), specification.source(), declarations),
        overrides.constants());
  }

  /** The file's property of that name, or else the query under its own text. */
  private Declaration.Property property(String query) {
    Source source = new Source("--property", query);
    Name name = new Name(query, source.at(1, 1));
    List<Declaration.Property> declared = specification.all(Declaration.Property.class);
    for (Declaration.Property property : declared) {
      if (property.name().text().equals(name.text())) {
        return property;
      }
    }
    if (!query.contains("[") && !query.contains("=")) {
      List<String> names = declared.stream().map(property -> property.name().text()).toList();
      throw new BadInputException(
          name.position(),
          name
              + " is neither a query nor the name of a property"
              + Spelling.suggestion(query, names));
    }
    return new Declaration.Property(name, TextReader.query(source));
  }
}
