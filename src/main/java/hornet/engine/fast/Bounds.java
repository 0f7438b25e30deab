package hornet.engine.fast;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.rule.FiringException;
import hornet.model.Bound;
import hornet.model.Evaluator;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.UndefinedException;
import java.util.List;

/** A model's bounds. The current state keeps them, so only what a firing makes is checked. */
final class Bounds {
  /** Whether a bound reads marks; if none does, an object transition alone cannot break one. */
  final boolean readMarks;

  private final Configuration state;
  private final List<Bound> bounds;

  /** By bound: its condition, or its limit. */
  private final Term[] terms;

  Bounds(List<Bound> bounds, TermCompiler compiler, Configuration state) {
    this.bounds = bounds;
    this.state = state;
    this.terms = bounds.stream().map(bound -> compile(bound, compiler)).toArray(Term[]::new);
    this.readMarks =
        bounds.stream()
            .anyMatch(b -> b instanceof Bound.OnEach each && each.condition().uses(Operator.MARKS));
  }

  private static Term compile(Bound bound, TermCompiler compiler) {
    return bound instanceof Bound.OnEach each
        ? compiler.compile(each.condition(), List.of(each.token()))
        : compiler.compile(((Bound.OnCount) bound).limit(), List.of());
  }

  /** Whether the state keeps the bounds once a net-token of the pile has taken the step. */
  boolean admit(Pile pile, Token token, Step step) {
    if (!readMarks) {
      return true;
    }
    Token after = token.with(step.fire(token.marks), 1);
    try {
      for (int i = 0; i < terms.length; i++) {
        if (bounds.get(i) instanceof Bound.OnEach && !keeps(i, after)) {
          return false;
        }
      }
      return true;
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), pile.event(step));
    }
  }

  /** Whether the state keeps the bounds once the event has made these net-tokens. */
  boolean admit(Moves event, List<Token> made) {
    try {
      for (int i = 0; i < terms.length; i++) {
        boolean isOnEach = bounds.get(i) instanceof Bound.OnEach;
        if (!(isOnEach ? allKeep(i, made) : hasRoom(i, event.instance))) {
          return false;
        }
      }
      return true;
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), event.toEvent());
    }
  }

  private boolean hasRoom(int bound, Instance instance) {
    List<SystemPlace> places = bounds.get(bound).places();
    long count =
        state.count(places) - count(instance.inputs, places) + count(instance.outputs(), places);
    return Rational.of(count).compareTo(terms[bound].number(Term.NO_VARIABLES)) <= 0;
  }

  private static long count(Addend[] addends, List<SystemPlace> places) {
    long count = 0;
    for (Addend addend : addends) {
      count += places.contains(addend.place()) ? addend.times() : 0;
    }
    return count;
  }

  private boolean allKeep(int bound, List<Token> made) {
    try {
      boolean all = true;
      for (int i = 0; i < made.size(); i++) {
        all &= keeps(bound, made.get(i));
      }
      return all;
    } catch (UndefinedException e) {
      // It is an error only if no net-token that comes earlier in the model's order breaks it.
      Multiset<NetToken> tokens = Multiset.copyOf(made.stream().map(Token::toNetToken).toList());
      return new Evaluator().keeps(bounds.get(bound), State.of(tokens));
    }
  }

  private boolean keeps(int bound, Token token) {
    return !bounds.get(bound).places().contains(token.place)
        || terms[bound].holds(new Object[] {token});
  }
}
