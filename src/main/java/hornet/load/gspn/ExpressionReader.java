package hornet.load.gspn;

import static hornet.load.gspn.SyntaxTerms.apply;
import static hornet.load.gspn.SyntaxTerms.limited;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.TermSyntax.Operation;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Gives the expressions of GreatSPN and PIPE their meaning. As in GreatSPN's solvers, a division is
 * exact in a rate or weight, and drops the remainder between integers in a count or a condition. A
 * function whose values are no fractions is refused. A fault goes to the findings, and gives 1.
 */
public final class ExpressionReader {
  /** The largest k of {@code Binomial[n, k]} and {@code Factorial[k]}, which are multiplied out. */
  private static final int MOST_FACTORS = 500;

  /** What the names in a file's expressions stand for. */
  public interface Scope {
    /** A constant, by its name or its value. */
    Optional<Typed> constant(WrittenName name);

    /** The name in the net of the place that an expression calls so. */
    Optional<String> place(String reference);

    /** 0 for none. */
    default int capacity(String place) {
      return 0;
    }
  }

  /** The types of GreatSPN. */
  public enum ValueType {
    INTEGER,
    REAL,
    CONDITION
  }

  /** A term with its type. */
  public record Typed(TermSyntax term, ValueType type) {}

  private final Scope scope;
  private final ImportFindings findings;

  public ExpressionReader(Scope scope, ImportFindings findings) {
    this.scope = scope;
    this.findings = findings;
  }

  /**
   * Reads a term of the given type. An integer will do for a real number.
   *
   * @param what as in "the rate of 't'"
   */
  public Typed read(String text, ValueType type, LocatedElement owner, String what) {
    SourcePosition position = owner.position();
    String finding = what + " is " + QuotedExcerpts.quote(text);
    try {
      TermSyntax written =
          StringUtils.isNumeric(text) && text.length() < 10
              ? SyntaxTerms.number(Integer.parseInt(text), position)
              : ExpressionSpelling.parse(text, position)
                  .orElseThrow(() -> fault("write a number such as 0.25, or an expression"));
      Typed meant = type == ValueType.CONDITION ? condition(written) : number(written, type);
      return new Typed(limited(meant.term), meant.type);
    } catch (BadInputException e) {
      findings.error(owner, finding + "; " + e.diagnostics().get(0).message());
      return new Typed(
          type == ValueType.CONDITION
              ? SyntaxTerms.truth(true, position)
              : SyntaxTerms.number(1, position),
          type);
    }
  }

  private Typed condition(TermSyntax term) {
    Typed typed = meaning(term, ValueType.INTEGER);
    if (typed.type != ValueType.CONDITION) {
      throw fault("a number stands where a condition must");
    }
    return typed;
  }

  private Typed number(TermSyntax term, ValueType context) {
    Typed typed = meaning(term, context);
    if (typed.type == ValueType.CONDITION) {
      throw fault("a condition stands where a number must");
    }
    return typed;
  }

  private Typed meaning(TermSyntax term, ValueType context) {
    if (term instanceof Operation operation) {
      return operation(operation.operator(), operation.operands(), context);
    } else if (term instanceof TermSyntax.Call call) {
      return call(call.callee().text(), call.arguments(), context);
    } else if (term instanceof WrittenName name) {
      return name.text().matches("True|False|true|false")
          ? new Typed(
              SyntaxTerms.truth(Boolean.parseBoolean(name.text()), name.position()),
              ValueType.CONDITION)
          : scope.constant(name).orElseThrow(() -> fault("there is no constant " + name));
    }
    return new Typed(term, ValueType.INTEGER);
  }

  private Typed operation(Operator operator, List<TermSyntax> operands, ValueType context) {
    if (operator.result() == Operator.Sort.CONDITION) {
      boolean ofConditions = operator.operands().get(0) == Operator.Sort.CONDITION;
      List<Typed> parts =
          operands.stream()
              .map(each -> ofConditions ? condition(each) : number(each, ValueType.INTEGER))
              .toList();
      return new Typed(apply(operator, terms(parts)), ValueType.CONDITION);
    }
    int first = operator == Operator.IF ? 1 : 0;
    List<Typed> numbers = operands.stream().skip(first).map(each -> number(each, context)).toList();
    ValueType type =
        numbers.stream().allMatch(n -> n.type == ValueType.INTEGER)
            ? ValueType.INTEGER
            : ValueType.REAL;
    List<TermSyntax> terms = new ArrayList<>(terms(numbers));
    if (operator == Operator.IF) {
      terms.add(0, condition(operands.get(0)).term);
    }
    TermSyntax result = apply(operator, terms);
    if (operator != Operator.DIVIDE) {
      return new Typed(result, type);
    }
    return type == ValueType.INTEGER && context == ValueType.INTEGER
        ? new Typed(truncated(result), type)
        : new Typed(result, ValueType.REAL);
  }

  private static List<TermSyntax> terms(List<Typed> typed) {
    return typed.stream().map(Typed::term).toList();
  }

  private Typed call(String function, List<TermSyntax> arguments, ValueType context) {
    return switch (function + "/" + arguments.size()) {
      case ExpressionSpelling.REAL + "/1" -> new Typed(arguments.get(0), ValueType.REAL);
      case ExpressionSpelling.TOKENS + "/1" ->
          integer(SyntaxTerms.tokensOn(place(arguments.get(0)), arguments.get(0).position()));
      case ExpressionSpelling.CAPACITY + "/1" ->
          integer(
              SyntaxTerms.number(
                  scope.capacity(place(arguments.get(0))), arguments.get(0).position()));
      case "If/3" -> operation(Operator.IF, arguments, context);
      case "Min/2", "min/2" -> operation(Operator.MIN, arguments, context);
      case "Max/2", "max/2" -> operation(Operator.MAX, arguments, context);
      case "Abs/1", "abs/1" -> operation(Operator.ABS, arguments, context);
      case "Fract/2" -> operation(Operator.DIVIDE, arguments, context);
      case "Pow/2", "pow/2" -> power(arguments, context);
      case "Mod/2" ->
          remainder(number(arguments.get(0), context), number(arguments.get(1), context));
      case "Floor/1", "floor/1" -> integer(apply(Operator.FLOOR, real(arguments.get(0))));
      case "Ceil/1", "ceil/1" -> integer(ceiling(real(arguments.get(0))));
      case "Round/1" -> integer(rounded(real(arguments.get(0))));
      case "Factorial/1" ->
          integer(fallingFactorial(real(arguments.get(0)), real(arguments.get(0))));
      case "Binomial/2" -> integer(binomial(real(arguments.get(0)), real(arguments.get(1))));
      default ->
          throw fault(
              "the function '%s' of %s has no counterpart among exact fractions"
                  .formatted(function, QuotedExcerpts.count(arguments.size(), "argument")));
    };
  }

  private String place(TermSyntax reference) {
    String name = reference instanceof WrittenName written ? written.text() : "";
    return scope
        .place(name)
        .orElseThrow(() -> fault("there is no place " + QuotedExcerpts.quote(name)));
  }

  private TermSyntax real(TermSyntax term) {
    return number(term, ValueType.REAL).term;
  }

  private static Typed integer(TermSyntax term) {
    return new Typed(term, ValueType.INTEGER);
  }

  private Typed power(List<TermSyntax> arguments, ValueType context) {
    Typed base = number(arguments.get(0), context);
    TermSyntax exponent = number(arguments.get(1), context).term;
    if (SyntaxTerms.valueOf(exponent).filter(value -> !value.isWhole()).isPresent()) {
      throw fault("an exponent that is not whole has no counterpart among exact fractions");
    }
    return new Typed(apply(Operator.POWER, base.term, exponent), base.type);
  }

  /** With the sign of the dividend. */
  private static Typed remainder(Typed a, Typed b) {
    TermSyntax quotient = apply(Operator.DIVIDE, a.term, b.term);
    TermSyntax remainder =
        isNeverNegative(quotient)
            ? apply(Operator.MODULO, a.term, b.term)
            : limited(
                apply(
                    Operator.SUBTRACT,
                    a.term,
                    apply(Operator.MULTIPLY, b.term, truncated(quotient))));
    return new Typed(remainder, a.type == b.type ? a.type : ValueType.REAL);
  }

  /** Rounded towards 0. */
  private static TermSyntax truncated(TermSyntax x) {
    TermSyntax floor = apply(Operator.FLOOR, x);
    TermSyntax isNegative = apply(Operator.LESS, x, SyntaxTerms.number(0, x.position()));
    return isNeverNegative(x) ? floor : limited(apply(Operator.IF, isNegative, ceiling(x), floor));
  }

  private static TermSyntax ceiling(TermSyntax x) {
    return apply(Operator.NEGATE, apply(Operator.FLOOR, apply(Operator.NEGATE, x)));
  }

  private static TermSyntax rounded(TermSyntax x) {
    TermSyntax half = new TermSyntax.Numeral(Rational.of(1, 2), x.position());
    return apply(Operator.FLOOR, apply(Operator.ADD, x, half));
  }

  private static TermSyntax binomial(TermSyntax n, TermSyntax k) {
    return apply(Operator.DIVIDE, fallingFactorial(n, k), fallingFactorial(k, k));
  }

  /** n (n - 1) ... (n - k + 1). */
  private static TermSyntax fallingFactorial(TermSyntax n, TermSyntax k) {
    int factors =
        SyntaxTerms.valueOf(k)
            .filter(Rational::isInt)
            .map(Rational::intValueExact)
            .filter(value -> value >= 0 && value <= MOST_FACTORS)
            .orElseThrow(
                () ->
                    fault(
                        "Factorial[k] and Binomial[n, k] are read only for a numeral k from 0 to "
                            + MOST_FACTORS));
    List<TermSyntax> product = new ArrayList<>(List.of(SyntaxTerms.number(1, n.position())));
    for (int i = 0; i < factors; i++) {
      product.add(apply(Operator.SUBTRACT, n, SyntaxTerms.number(i, n.position())));
    }
    return limited(SyntaxTerms.join(Operator.MULTIPLY, product));
  }

  private static boolean isNeverNegative(TermSyntax term) {
    if (term instanceof Operation operation) {
      return switch (operation.operator()) {
        case ADD, MULTIPLY, DIVIDE, MODULO, MIN, MAX, FLOOR ->
            operation.operands().stream().allMatch(ExpressionReader::isNeverNegative);
        default -> false;
      };
    }
    return SyntaxTerms.countedPlace(term).isPresent()
        || SyntaxTerms.valueOf(term).filter(value -> value.signum() >= 0).isPresent();
  }

  private static BadInputException fault(String message) {
    return new BadInputException(message);
  }
}
