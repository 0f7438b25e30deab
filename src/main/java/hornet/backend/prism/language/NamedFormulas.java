package hornet.backend.prism.language;

import static java.util.Objects.requireNonNull;

import hornet.backend.prism.properties.PrismProperties.Constant;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.base.DecimalNotation;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import hornet.model.ModelNotation;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The model's constants and formulas, in the order in which they were first needed. */
final class NamedFormulas {
  /** PRISM's check for cycles among formulas is cubic. Past so many, only long ones get a name. */
  private static final int MANY = 400;

  private static final int LONG = 80;

  /** A name for an expression. The meaning may be empty. */
  record Formula(String name, PrismExpression value, String meaning) {}

  private final IdentifierScope identifiers;
  private final Map<String, String> parameterNames;
  private final Map<FlatTerm.Parameter, Constant> parameters = new HashMap<>();
  private final List<Constant> derived = new ArrayList<>();
  private final List<Formula> formulas = new ArrayList<>();
  private final Map<FlatTerm.Named, PrismExpression> named = new HashMap<>();
  private final List<FlatTerm.Parameter> declared;

  /** The parameters have the first choice of names. */
  NamedFormulas(List<FlatTerm.Parameter> parameters, IdentifierScope identifiers) {
    this.identifiers = identifiers;
    this.declared = parameters;
    this.parameterNames =
        identifiers.freshForAll(parameters.stream().map(FlatTerm.Parameter::name).toList());
  }

  private String identifier(FlatTerm.Parameter parameter) {
    return requireNonNull(parameterNames.get(parameter.name()));
  }

  /** The parameter's name, which is from now on among the {@link #constants}. */
  PrismExpression use(FlatTerm.Parameter parameter) {
    String name = parameters.computeIfAbsent(parameter, this::declaration).name();
    return parameter.isWhole()
        ? PrismExpression.integer(name, parameter.value().abs().doubleValue())
        : PrismExpression.name(name);
  }

  private Constant declaration(FlatTerm.Parameter parameter) {
    String value = PrismExpression.number(parameter.value()).text();
    List<String> remarks = new ArrayList<>();
    if (!identifier(parameter).equals(parameter.name())) {
      remarks.add("the model's " + SafeComments.line(ModelNotation.name(parameter.name())));
    }
    if (parameter.isOpen()) {
      remarks.add("set it with -const; the model has " + value);
    }
    ValueRange range = parameter.range();
    if (range.least() > 0 && range.least() < Double.MIN_NORMAL) {
      remarks.add("above 0");
    } else if (range.least() > (parameter.isWhole() ? 0 : Double.NEGATIVE_INFINITY)) {
      remarks.add("at least " + DecimalNotation.full(range.least()));
    }
    if (Double.isFinite(range.most())) {
      remarks.add("at most " + DecimalNotation.full(range.most()));
    }
    return new Constant(
        identifier(parameter),
        parameter.isWhole() ? "int" : "double",
        parameter.isOpen() ? "" : value,
        String.join("; ", remarks));
  }

  /** The name of a constant or formula for the term, whose body the function prints. */
  PrismExpression use(FlatTerm.Named term, Function<FlatTerm, PrismExpression> printer) {
    PrismExpression known = named.get(term);
    if (known == null) {
      known = define(term, printer.apply(term.body()));
      named.put(term, known);
    }
    return known;
  }

  private PrismExpression define(FlatTerm.Named term, PrismExpression value) {
    String meaning = SafeComments.line(term.meaning());
    String title = IdentifierScope.spelt(term.name());
    if (!Subterms.of(term).places().isEmpty()) {
      return name(() -> identifiers.firstFree(title, title + " rate"), value, meaning);
    }
    String name = identifiers.firstFree(title, title + " value");
    derived.add(new Constant(name, value.isInt() ? "int" : "double", value.text(), meaning));
    return PrismExpression.integer(name, value.intSize());
  }

  /** The name of a new formula or, if there are many and this one is short, its value. */
  PrismExpression name(Supplier<String> identifier, PrismExpression value, String meaning) {
    if (formulas.size() >= MANY && value.text().length() < LONG) {
      return value;
    }
    String name = identifier.get();
    formulas.add(new Formula(name, value, meaning));
    return PrismExpression.integer(name, value.intSize());
  }

  /** The parameters in use, in the model's order, and then what is computed from them. */
  List<Constant> constants() {
    return Stream.concat(
            declared.stream().map(parameters::get).filter(Objects::nonNull), derived.stream())
        .toList();
  }

  List<Formula> all() {
    return formulas;
  }
}
