package hornet.backend.prism.language;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import hornet.backend.prism.properties.PrismProperties.Constant;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.base.Rational;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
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

  /** The rates that are a whole multiple of one variable plus a whole number, by that variable. */
  private final Map<FlatTerm, List<FlatTerm.Named>> linearIn = new HashMap<>();

  /** The net's parameters have the first choice of names. */
  NamedFormulas(FlatNet net, IdentifierScope identifiers) {
    List<FlatTerm.Parameter> parameters = net.parameters();
    List<FlatTerm> multipliers =
        net.transitions().stream().map(t -> t.rate().multiplier()).toList();
    for (FlatTerm.Named rate : Subterms.of(multipliers, List.of()).formulas()) {
      FlatTerm varying =
          FlatTerms.difference(rate.body(), FlatTerms.of(FlatTerms.offset(rate.body())));
      if (FlatTerms.withoutCoefficient(varying) instanceof FlatTerm.Tokens variable
          && FlatTerms.isWhole(rate.body())) {
        linearIn.computeIfAbsent(variable, unused -> new ArrayList<>()).add(rate);
      }
    }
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
      String least = parameter.range().least() == 0 ? ", to 0 or more" : "";
      remarks.add("set it with -const" + least + "; the model has " + value);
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

  /**
   * The whole term, with each multiple of a variable in terms of a rate that is linear in it. So
   * {@code 3*i - 4*j >= 51} is written {@code a0 > 4*b0}.
   */
  FlatTerm inTermsOfFormulas(FlatTerm term) {
    List<FlatTerm> addends = new ArrayList<>();
    for (FlatTerm addend : FlatTerms.addendsOf(term)) {
      Rational weight = FlatTerms.coefficient(addend);
      Function<FlatTerm.Named, Rational> times =
          formula ->
              weight.divide(FlatTerms.coefficient(FlatTerms.addendsOf(formula.body()).get(0)));
      addends.add(
          linearIn.getOrDefault(FlatTerms.withoutCoefficient(addend), List.of()).stream()
              .filter(formula -> times.apply(formula).isWhole())
              .min(comparing(formula -> times.apply(formula).abs()))
              .map(
                  formula ->
                      FlatTerms.scale(
                          times.apply(formula),
                          FlatTerms.difference(
                              formula, FlatTerms.of(FlatTerms.offset(formula.body())))))
              .orElse(addend));
    }
    return FlatTerms.sum(addends);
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
