package hornet.backend.greatspn.net;

import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Role;
import java.util.List;
import java.util.Optional;

/**
 * A generalised stochastic Petri net, plain or coloured, with GreatSPN's names and formulas.
 *
 * @param legend what the names stand for, a line each
 */
record Gspn(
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

  /** A formula as the editor spells it, and as the solvers do. */
  record Formula(String editor, String solver) {
    static Formula of(String both) {
      return new Formula(both, both);
    }

    /** The editor's, for an attribute. A formula has no quotes. */
    String xml() {
      return editor.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
  }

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
  record Tokens(int number, Optional<Formula> formula) {
    static Tokens of(int number) {
      return new Tokens(number, Optional.empty());
    }

    static Tokens of(Formula formula) {
      return new Tokens(1, Optional.of(formula));
    }

    String inEditor() {
      return formula.map(Formula::editor).orElse(Integer.toString(number));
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

  /** When a transition fires. */
  sealed interface Timing {}

  /** At a constant rate, which an infinite server has for each token of its input. */
  record Constant(Rational rate, boolean isInfiniteServer) implements Timing {}

  /** At a rate that depends on the marking. */
  record Dependent(String rate) implements Timing {}

  /** At once. */
  record Immediate(int priority) implements Timing {}

  /** A transition. It has at most one arc of each role for a place. */
  record Transition(String name, Timing timing, Optional<Formula> guard, List<Arc> arcs) {}

  List<ColourClass> classes() {
    return domains.stream().flatMap(domain -> domain.digits().stream()).toList();
  }

  boolean isColoured() {
    return !domains.isEmpty();
  }
}
