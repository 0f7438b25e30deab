package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Role;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A generalised stochastic Petri net, plain or coloured, with GreatSPN's names and formulas.
 *
 * @param legend what the names stand for, a line each
 */
record Gspn(
    List<Parameter> parameters,
    List<ColourDomain> domains,
    List<Variable> variables,
    List<Place> places,
    List<Transition> transitions,
    List<String> legend) {

  /** The place that is marked in the truncated state, and is then the only one. */
  static final String TRUNCATED = "truncated";

  Gspn {
    // WNRG cannot read a net without places.
    places = places.isEmpty() ? List.of(Place.flag("unused")) : List.copyOf(places);
  }

  /**
   * One of the model's constants.
   *
   * @param isWhole whether it is a marking parameter, and not a rate parameter
   * @param isOpen whether it is a template variable, which the user must set
   */
  record Parameter(String name, Rational value, boolean isWhole, boolean isOpen) {}

  /** A class of colours. */
  record ColourClass(String name, List<Colour> colours) {}

  /** Formulas can name a colour only through a static subclass that holds it alone. */
  record Colour(String name, String subclass) {
    static Colour of(String subclass) {
      return new Colour("v" + subclass.substring(1), subclass);
    }
  }

  /** A variable over a class of colours. */
  record Variable(String name, String domain) {}

  /** The tokens on an arc or in the initial marking: a number, or else a formula. */
  record Tokens(int number, Optional<SpeltFormula> formula) {
    static Tokens of(int number) {
      return new Tokens(number, Optional.empty());
    }

    static Tokens of(SpeltFormula formula) {
      return new Tokens(1, Optional.of(formula));
    }

    String inEditor() {
      return formula.map(SpeltFormula::editor).orElse(Integer.toString(number));
    }
  }

  /**
   * A place.
   *
   * @param capacity the most tokens that it can hold; with colours, perhaps too few
   */
  record Place(String name, Optional<ColourDomain> domain, Tokens initial, int capacity) {
    static Place flag(String name) {
      return new Place(name, Optional.empty(), Tokens.of(0), 1);
    }
  }

  /** An arc to or from the place at an index. */
  record Arc(Role role, int place, Tokens tokens) {
    static Arc single(Role role, int place) {
      return new Arc(role, place, Tokens.of(1));
    }
  }

  /** The rate of one server, or the weight of an immediate transition. */
  sealed interface Rate {}

  /** A positive number. */
  record ConstantRate(Rational value) implements Rate {}

  /** A rate parameter alone. */
  record ParameterRate(String name) implements Rate {}

  /** Any other formula. It has one server. */
  record DependentRate(String formula) implements Rate {}

  /**
   * When a transition fires.
   *
   * @param servers the most by which its enabling degree multiplies the rate
   * @param priority positive if it is immediate
   */
  record Timing(Rate rate, int servers, int priority) {
    static final int INFINITE = Integer.MAX_VALUE;

    static Timing immediate(int priority) {
      return new Timing(new ConstantRate(Rational.ONE), 1, priority);
    }

    boolean isImmediate() {
      return priority > 0;
    }
  }

  /** A transition. It has at most one arc of each role for a place. */
  record Transition(String name, Timing timing, Optional<SpeltFormula> guard, List<Arc> arcs) {}

  /** Those of its nodes and parameters. */
  List<String> names() {
    return Stream.of(
            parameters.stream().map(Parameter::name),
            places.stream().map(Place::name),
            transitions.stream().map(Transition::name))
        .flatMap(some -> some)
        .toList();
  }

  List<ColourClass> classes() {
    return domains.stream().flatMap(domain -> domain.digits().stream()).toList();
  }

  /** Whether immediate transitions may have to choose by weights. */
  boolean hasWeights() {
    return transitions.stream()
        .map(Transition::timing)
        .anyMatch(
            timing -> timing.isImmediate() && !timing.equals(Timing.immediate(timing.priority)));
  }

  boolean isColoured() {
    return !domains.isEmpty();
  }
}
