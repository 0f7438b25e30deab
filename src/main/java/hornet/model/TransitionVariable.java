package hornet.model;

import java.util.List;

/** A variable of a system transition, with what it ranges over. */
public sealed interface TransitionVariable {
  Expr.Variable variable();

  /** The terms that say what it ranges over. They may use earlier variables. */
  List<Expr> terms();

  /** The nets that lie on each of the places on whose {@code in} arcs the variable stands alone. */
  record NetsOn(Expr.Variable variable, List<SystemPlace> places) implements TransitionVariable {
    public NetsOn {
      places = List.copyOf(places);
    }

    @Override
    public List<Expr> terms() {
      return List.of();
    }
  }

  /** {@code for z in {a, b}}; equal values count once. */
  record OneOf(Expr.Variable variable, List<Expr> terms) implements TransitionVariable {
    public OneOf {
      terms = List.copyOf(terms);
    }
  }

  /** {@code for n in first..last}: whole numbers, and none if the last is below the first. */
  record Range(Expr.Variable variable, Expr first, Expr last) implements TransitionVariable {
    @Override
    public List<Expr> terms() {
      return List.of(first, last);
    }
  }
}
