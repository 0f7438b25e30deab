package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.gspn.ExpressionReader;
import hornet.load.gspn.ExpressionReader.Typed;
import hornet.load.gspn.ExpressionReader.ValueType;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the names in PIPE's rates and weights stand for: places, capacities and named rates.
 * TAPAAL's constants are read as such named rates.
 */
final class PipeScope implements ExpressionReader.Scope {
  private static final int LONGEST_CHAIN = 200;

  private final ImportFindings findings;
  private final ExpressionReader expressions;
  private final Map<String, String> places = new HashMap<>();
  private final Map<String, Integer> capacities = new HashMap<>();
  private final Map<String, PnmlDocument.Definition> definitions = new HashMap<>();
  private final Map<String, Typed> values = new HashMap<>();
  private @Nullable String colour;
  private int depth;

  /** PIPE 5 calls a place by its id, and PIPE 4 by its name in any case and spacing. */
  PipeScope(PnmlNodes nodes, NodeNames names, ImportFindings findings) {
    this.findings = findings;
    expressions = new ExpressionReader(this, findings);
    List<PnmlDocument.Place> all = nodes.all(PnmlDocument.Place.class);
    all.forEach(place -> places.put(names.of(place), names.of(place)));
    all.forEach(place -> places.putIfAbsent(place.id(), names.of(place)));
    all.forEach(place -> places.putIfAbsent(fold(names.of(place)), names.of(place)));
    for (PnmlDocument.Definition definition : nodes.definitions) {
      definitions.putIfAbsent(LabelNormaliser.clean(definition.id), definition);
      definitions.putIfAbsent(LabelNormaliser.clean(definition.name), definition);
    }
    definitions.remove("");
  }

  private static String fold(String name) {
    return StringUtils.deleteWhitespace(name).toLowerCase(Locale.ROOT);
  }

  /** Whether the colour is the only one that is in use. */
  boolean useColour(String name) {
    colour = Objects.requireNonNullElse(colour, name);
    return colour.equals(name);
  }

  void setCapacity(String place, int capacity) {
    capacities.put(place, capacity);
  }

  @Override
  public int capacity(String place) {
    return capacities.getOrDefault(place, 0);
  }

  /** The reference may be {@code place, colour}. */
  @Override
  public Optional<String> place(String reference) {
    int comma = places.containsKey(reference) ? -1 : reference.lastIndexOf(',');
    String name = comma < 0 ? reference : reference.substring(0, comma).strip();
    return Optional.ofNullable(places.getOrDefault(name, places.get(fold(name))))
        .filter(place -> comma < 0 || useColour(reference.substring(comma + 1).strip()));
  }

  @Override
  public Optional<Typed> constant(WrittenName name) {
    PnmlDocument.Definition definition = definitions.get(name.text());
    if (definition != null && !values.containsKey(name.text())) {
      if (depth == LONGEST_CHAIN) {
        throw new BadInputException(
            name + " is defined by itself, or by a chain of more than " + LONGEST_CHAIN + " names");
      }
      String text = LabelNormaliser.clean(definition.expression + definition.value);
      depth++;
      values.put(name.text(), parse(text, definition, "the value of " + name));
      depth--;
    }
    return Optional.ofNullable(values.get(name.text()));
  }

  /** Whether a marking or weight is one of these expressions, and no term of a high-level net. */
  boolean isExpression(String text) {
    return definitions.containsKey(text.strip())
        || text.matches("(?s).*(?:#|cap|ceil|floor)\\(.*|[\\d(][\\d ()]*+[-+*/][-+*/\\d ()]++");
  }

  /** A number of tokens. PIPE drops a fraction. */
  TermSyntax count(String text, LocatedElement owner, String what) {
    Typed count = read(text, owner, what);
    return count.type() == ValueType.INTEGER
        ? count.term()
        : SyntaxTerms.apply(Operator.FLOOR, count.term());
  }

  /** A rate, weight or time. */
  TermSyntax number(String text, LocatedElement owner, String what) {
    return read(text, owner, what).term();
  }

  private Typed read(String text, LocatedElement owner, String what) {
    Typed number =
        constant(new WrittenName(text.strip(), owner.position()))
            .orElseGet(() -> parse(text.strip(), owner, what));
    if (SyntaxTerms.valueOf(number.term()).filter(value -> value.signum() < 0).isPresent()) {
      findings.error(owner, what + " is " + QuotedExcerpts.quote(text) + ", which is negative");
    }
    return number;
  }

  private Typed parse(String text, LocatedElement owner, String what) {
    return numeral(text)
        .map(
            value ->
                new Typed(
                    new TermSyntax.Numeral(value, owner.position()),
                    value.isWhole() ? ValueType.INTEGER : ValueType.REAL))
        .orElseGet(() -> expressions.read(text, ValueType.REAL, owner, what));
  }

  static Optional<Rational> numeral(String text) {
    try {
      return Optional.of(Rational.parse(text.strip()));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
