package hornet.load;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Setting;
import hornet.base.SourceText;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.PropertyFile;
import hornet.load.text.TextReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which properties a run asks of a model: its own or those of a property file, or some queries. */
final class AskedProperties {
  private AskedProperties() {}

  /** The properties, after the constants and labels that a property file adds for them. */
  static List<DeclarationSyntax> of(ModelSyntax model, ModelOverrides overrides) {
    List<DeclarationSyntax> declarations = new ArrayList<>();
    List<DeclarationSyntax.Property> own = model.all(DeclarationSyntax.Property.class);
    List<DeclarationSyntax.Property> offered = own;
    List<String> queries = overrides.queries();
    if (overrides.propertyFile().isPresent()) {
      SourceText source = overrides.propertyFile().get();
      Set<String> declared =
          model.all(DeclarationSyntax.Defining.class).stream()
              .map(definition -> definition.name().text())
              .collect(Collectors.toSet());
      PropertyFile file = TextReader.propertyFile(source, declared);
      offered = file.properties();
      if (offered.isEmpty() && queries.isEmpty()) {
        throw new BadInputException(source.whole(), "the file has no property");
      }
      declarations.addAll(
          file.definitions(
              name -> queries.isEmpty() || queries.contains(name), overrides.constants()));
    }
    List<DeclarationSyntax.Property> named = Stream.concat(offered.stream(), own.stream()).toList();
    declarations.addAll(
        queries.isEmpty()
            ? offered
            : queries.stream().distinct().map(query -> property(query, named)).toList());
    return declarations;
  }

  /** The property of that name, or else the query under its own text. */
  private static DeclarationSyntax.Property property(
      String query, List<DeclarationSyntax.Property> declared) {
    SourceText source = SourceText.of(Setting.QUERY, query);
    WrittenName name = new WrittenName(query, source.at(1, 1));
    for (DeclarationSyntax.Property property : declared) {
      if (property.name().text().equals(name.text())) {
        return property;
      }
    }
    if (!query.contains("[") && !query.contains("=") && !query.contains("filter")) {
      List<String> names =
          declared.stream().map(property -> property.name().text()).distinct().toList();
      throw new BadInputException(
          name.position(),
          name
              + " is neither a query nor the name of a property"
              + NearestName.suggestion(query, names));
    }
    return new DeclarationSyntax.Property(name, TextReader.query(source));
  }
}
