package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A PRISM property file, as declarations to add to a model. A property without a name goes by its
 * text. One may use an earlier one by its name in quotes, unless the model has that name.
 */
public final class PropertyFile {
  /** The most times that a file's properties may be written out for their names. */
  private static final int MOST_REFERENCES = 10_000;

  /** A declaration, and the names that its text holds. It has no syntax if it has no value. */
  private record Item(WrittenName name, Optional<DeclarationSyntax> syntax, Set<String> uses) {}

  private final TokenStream tokens;
  private final TermBuilder names;
  private final Map<String, HornetParser.ExprContext> named = new HashMap<>();
  private final List<Item> definitions = new ArrayList<>();
  private final List<Item> properties = new ArrayList<>();
  private final Set<String> unnamed = new HashSet<>();
  private int references;

  PropertyFile(
      HornetParser.PropertyFileContext file,
      TokenStream tokens,
      TermBuilder names,
      Set<String> ofModel) {
    Set<String> declared = new HashSet<>(ofModel);
    this.tokens = tokens;
    this.names = names;
    for (HornetParser.FileItemContext item : file.fileItem()) {
      if (item instanceof HornetParser.FilePropertyContext property) {
        add(property, declared);
      } else if (item instanceof HornetParser.FileLabelContext label) {
        WrittenName name = names.name(label.name());
        declared.add(name.text());
        definitions.add(item(name, label.expr(), term -> new DeclarationSyntax.Label(name, term)));
      } else {
        add((HornetParser.FileConstantContext) item, declared);
      }
    }
  }

  private void add(HornetParser.FileConstantContext constant, Set<String> declared) {
    WrittenName name = names.name(constant.id);
    String sort = constant.sort == null ? "int" : constant.sort.getText();
    if (!Set.of("int", "double", "bool").contains(sort)) {
      throw new BadInputException(
          names.position(constant.getStart()),
          "a constant is an int, a double or a bool, and ends with ;");
    }
    if (constant.expr() != null) {
      definitions.add(
          item(
              name,
              constant.expr(),
              term ->
                  sort.equals("bool")
                      ? new DeclarationSyntax.Def(name, List.of(), term)
                      : new DeclarationSyntax.Const(name, term)));
    } else if (!declared.contains(name.text())) {
      definitions.add(new Item(name, Optional.empty(), Set.of()));
    }
  }

  private void add(HornetParser.FilePropertyContext property, Set<String> declared) {
    String text =
        property.QUOTED() == null
            ? asWritten(property.expr())
            : TermBuilder.unquote(property.QUOTED().getSymbol());
    WrittenName name = new WrittenName(text, names.position(property.getStart()));
    if (property.QUOTED() != null || unnamed.add(name.text())) {
      properties.add(
          item(name, property.expr(), query -> new DeclarationSyntax.Property(name, query)));
    }
    if (property.QUOTED() != null && !declared.contains(name.text())) {
      named.putIfAbsent(name.text(), property.expr());
    }
  }

  /** Without comments, and with one blank wherever there is white space. */
  private String asWritten(ParserRuleContext term) {
    StringBuilder text = new StringBuilder();
    Interval range = term.getSourceInterval();
    for (int i = range.a; i <= range.b; i++) {
      boolean isApart =
          i > range.a && tokens.get(i).getStartIndex() > tokens.get(i - 1).getStopIndex() + 1;
      text.append(isApart ? " " : "").append(tokens.get(i).getText());
    }
    return text.toString();
  }

  private Item item(
      WrittenName name,
      HornetParser.ExprContext term,
      Function<TermSyntax, DeclarationSyntax> declaration) {
    Set<String> uses = new HashSet<>();
    QueryBuilder builder =
        new QueryBuilder(names::position) {
          @Override
          WrittenName name(ParserRuleContext written) {
            WrittenName used = super.name(written);
            uses.add(used.text());
            return used;
          }

          @Override
          public TermSyntax visitReference(HornetParser.ReferenceContext reference) {
            WrittenName used = name(reference.name());
            HornetParser.ExprContext meant = named.get(used.text());
            if (meant == null || reference.getStart().getType() != HornetLexer.QUOTED) {
              return used;
            }
            if (++references > MOST_REFERENCES) {
              throw new BadInputException(
                  used.position(),
                  "properties use each other more than the limit of " + MOST_REFERENCES + " times");
            }
            return visit(meant);
          }
        };
    return new Item(name, Optional.of(declaration.apply(builder.visit(term))), uses);
  }

  public List<DeclarationSyntax.Property> properties() {
    return properties.stream()
        .map(property -> (DeclarationSyntax.Property) property.syntax.orElseThrow())
        .toList();
  }

  /**
   * Its constants and labels, but for those that lack a value and are not needed.
   *
   * @param asked whether a property of this name is to be answered
   * @param given values from outside for constants
   */
  public List<DeclarationSyntax> definitions(Predicate<String> asked, Map<String, Rational> given) {
    Map<String, WrittenName> lacking = new LinkedHashMap<>();
    definitions.stream()
        .filter(item -> item.syntax.isEmpty() && !given.containsKey(item.name.text()))
        .forEach(item -> lacking.put(item.name.text(), item.name));
    for (int known = 0; known < lacking.size(); ) {
      known = lacking.size();
      definitions.stream()
          .filter(item -> !given.containsKey(item.name.text()))
          .forEach(
              item ->
                  cause(item, lacking)
                      .ifPresent(open -> lacking.putIfAbsent(item.name.text(), open)));
    }
    for (Item property : properties) {
      Optional<WrittenName> open =
          cause(property, lacking).filter(unused -> asked.test(property.name.text()));
      if (open.isPresent()) {
        throw new BadInputException(
            open.get().position(),
            "the constant " + open.get() + " has no value",
            new Remedy("give it one, as in {}", Setting.CONSTANT, open.get().text() + "=10"));
      }
    }
    return definitions.stream()
        .filter(item -> !lacking.containsKey(item.name.text()))
        .map(item -> item.syntax.orElseGet(() -> valued(item.name, given)))
        .toList();
  }

  /** The first constant without a value that an item needs. */
  private static Optional<WrittenName> cause(Item item, Map<String, WrittenName> lacking) {
    return item.uses.stream().sorted().filter(lacking::containsKey).map(lacking::get).findFirst();
  }

  private static DeclarationSyntax valued(WrittenName constant, Map<String, Rational> given) {
    return new DeclarationSyntax.Const(
        constant,
        new TermSyntax.Numeral(
            Objects.requireNonNull(given.get(constant.text())), constant.position()));
  }
}
