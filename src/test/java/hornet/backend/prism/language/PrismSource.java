package hornet.backend.prism.language;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A model in the part of PRISM's language that exports use. Truth values are 1 and 0. */
final class PrismSource {
  private static final Pattern TOKEN =
      Pattern.compile("//.*|\"\\w+\"|\\d+(\\.\\d+)?(e-?\\d+)?|\\w+|->|\\.\\.|[<>!]=|\\S");
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("|"),
          List.of("&"),
          List.of("=", "!=", "<", "<=", ">", ">="),
          List.of("+", "-"),
          List.of("*", "/"));

  /** Its value, given those of the variables. */
  interface Term extends ToDoubleFunction<Map<String, Integer>> {
    default boolean holds(Map<String, Integer> state) {
      return applyAsDouble(state) != 0;
    }
  }

  record Variable(Term maximum, Term initial) {}

  record Branch(Term weight, Map<String, Term> update) {}

  record Command(String module, String action, Term guard, List<Branch> branches) {}

  /** A state's reward has no action. */
  record Earning(Optional<String> action, Term guard, Term amount) {}

  final boolean isDiscrete;
  final Map<String, Variable> variables = new LinkedHashMap<>();
  final List<Command> commands = new ArrayList<>();
  final List<Map<String, Term>> initialStates = new ArrayList<>();
  final Map<String, Term> labels = new LinkedHashMap<>();
  final List<List<Earning>> rewards = new ArrayList<>();

  private final Map<String, Term> definitions = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  /** The open constants get the given values. */
  PrismSource(String text, Map<String, Double> open) {
    TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(token -> !token.startsWith("//"))
        .forEach(tokens::add);
    isDiscrete = tokens.remove().equals("dtmc");
    while (!tokens.isEmpty()) {
      switch (tokens.remove()) {
        case "const" -> {
          tokens.remove();
          String name = tokens.remove();
          define(
              name,
              takes("=") ? term() : state -> requireNonNull(open.get(name), name),
              definitions);
        }
        case "formula" -> define(before("="), remembering(term()), definitions);
        case "label" -> define(before("=").replace("\"", ""), term(), labels);
        case "module" -> module(tokens.remove());
        case "init" -> initialStates();
        case "rewards" -> rewards();
        default -> throw new AssertionError("no declaration before " + tokens);
      }
    }
  }

  private static Term remembering(Term term) {
    Map<Map<String, Integer>, Double> values = new IdentityHashMap<>();
    return state -> values.computeIfAbsent(state, term::applyAsDouble);
  }

  private void define(String name, Term term, Map<String, Term> scope) {
    assertThat(scope.put(name, term)).as("%s is declared twice", name).isNull();
    expect(";");
  }

  private void module(String module) {
    while (!takes("endmodule")) {
      if (takes("[")) {
        commands.add(new Command(module, takes("]") ? "" : before("]"), term(), branches()));
      } else {
        String name = before(":", "[", "0", "..");
        Term maximum = term();
        expect("]");
        variables.put(name, new Variable(maximum, takes("init") ? term() : state -> 0));
        define(name, state -> requireNonNull(state.get(name)), definitions);
      }
    }
  }

  private List<Branch> branches() {
    expect("->");
    List<Branch> branches = new ArrayList<>();
    do {
      Term weight = state -> 1;
      if (!tokens.element().equals("true") && tokens.stream().limit(3).noneMatch("'"::equals)) {
        weight = term();
        expect(":");
      }
      Map<String, Term> update = new HashMap<>();
      while (!takes("true") && (takes("&") | takes("("))) {
        update.put(before("'", "="), term());
        expect(")");
      }
      branches.add(new Branch(weight, update));
    } while (takes("+"));
    expect(";");
    return branches;
  }

  private void initialStates() {
    do {
      Map<String, Term> state = new HashMap<>();
      do {
        state.put(before("="), binary(3));
      } while (takes("&"));
      initialStates.add(state);
    } while (takes("|"));
    expect("endinit");
  }

  private void rewards() {
    tokens.remove();
    List<Earning> earnings = new ArrayList<>();
    while (!takes("endrewards")) {
      Optional<String> action =
          takes("[") ? Optional.of(takes("]") ? "" : before("]")) : Optional.empty();
      Term guard = binary(0);
      expect(":");
      earnings.add(new Earning(action, guard, term()));
      expect(";");
    }
    rewards.add(earnings);
  }

  private Term term() {
    Term condition = binary(0);
    if (!takes("?")) {
      return condition;
    }
    Term ifTrue = binary(0);
    expect(":");
    Term ifFalse = term();
    return state -> (condition.holds(state) ? ifTrue : ifFalse).applyAsDouble(state);
  }

  private Term binary(int level) {
    if (level == OPERATORS.size()) {
      return atom();
    }
    Term term = binary(level + 1);
    while (OPERATORS.get(level).contains(tokens.element())) {
      Term left = term;
      String operator = tokens.remove();
      Term right = binary(level + 1);
      term = state -> apply(operator, left.applyAsDouble(state), right.applyAsDouble(state));
    }
    return term;
  }

  private static double apply(String operator, double a, double b) {
    return switch (operator) {
      case "|", "max" -> Math.max(a, b);
      case "&", "min" -> Math.min(a, b);
      case "pow" -> Math.pow(a, b);
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "!=" -> a != b ? 1 : 0;
      default -> operator.contains(a < b ? "<" : a > b ? ">" : "=") ? 1 : 0;
    };
  }

  private Term atom() {
    String token = tokens.remove();
    if (token.equals("-") || token.equals("!")) {
      Term operand = atom();
      return state -> (token.equals("!") ? 1 : 0) - operand.applyAsDouble(state);
    }
    if (token.equals("(") || takes("(")) {
      List<Term> operands = new ArrayList<>();
      do {
        operands.add(term());
      } while (takes(","));
      expect(")");
      return state ->
          call(token, operands.stream().mapToDouble(operand -> operand.applyAsDouble(state)));
    }
    if (token.matches("true|false|\\d.*")) {
      double value = Double.parseDouble(token.replace("true", "1").replace("false", "0"));
      return state -> value;
    }
    return state -> requireNonNull(definitions.get(token), token).applyAsDouble(state);
  }

  private static double call(String function, DoubleStream operands) {
    double value = operands.reduce((a, b) -> apply(function, a, b)).orElseThrow();
    return function.equals("floor")
        ? Math.floor(value)
        : function.equals("round") ? Math.rint(value) : value;
  }

  private String before(String... following) {
    String token = tokens.remove();
    Stream.of(following).forEach(this::expect);
    return token;
  }

  private void expect(String token) {
    if (!takes(token)) {
      throw new AssertionError("no " + token + " before " + tokens);
    }
  }

  private boolean takes(String token) {
    return token.equals(tokens.peek()) && tokens.remove() != null;
  }
}
