package hornet.engine.fast.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.TermCompiler;
import hornet.engine.rule.FiringException;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.TermEvaluator;
import hornet.model.TruncationBound;
import hornet.model.UndefinedException;
import java.util.List;
import java.util.stream.Stream;

/** A model's bounds. The current state keeps them, so only what a firing makes is checked. */
public final class CompiledBounds {
  /** Whether a bound reads marks; if none does, an object transition alone cannot break one. */
  final boolean readMarks;

  private final MutableState state;
  private final List<TruncationBound> bounds;

  /** By bound: its condition, or its limit. */
  private final CompiledTerm[] terms;

  CompiledBounds(List<TruncationBound> bounds, TermCompiler compiler, MutableState state) {
    this.bounds = bounds;
    this.state = state;
    this.terms =
        bounds.stream().map(bound -> compile(bound, compiler)).toArray(CompiledTerm[]::new);
    this.readMarks =
        bounds.stream()
            .anyMatch(
                b ->
                    b instanceof TruncationBound.OnEach each
                        && Stream.of(
                                Operator.MARKS,
                                Operator.TOTAL_MARKS,
                                Operator.ENABLED,
                                Operator.DEAD)
                            .anyMatch(each.condition()::uses));
  }

  private static CompiledTerm compile(TruncationBound bound, TermCompiler compiler) {
    return bound instanceof TruncationBound.OnEach each
        ? compiler.compile(each.condition(), List.of(each.token()))
        : compiler.compile(((TruncationBound.OnCount) bound).limit(), List.of());
  }

  /** Whether the state keeps the bounds once a net-token of the pile has taken the step. */
  public boolean admit(TokensOfOneNet pile, EqualTokens token, ObjectStep step) {
    if (!readMarks) {
      return true;
    }
    EqualTokens after = token.with(step.fire(token.marks), 1);
    try {
      for (int i = 0; i < terms.length; i++) {
        if (bounds.get(i) instanceof TruncationBound.OnEach && !keeps(i, after)) {
          return false;
        }
      }
      return true;
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), pile.event(step));
    }
  }

  /** Whether the state keeps the bounds once the event has made these net-tokens. */
  public boolean admit(EnabledPick match, List<EqualTokens> made) {
    try {
      for (int i = 0; i < terms.length; i++) {
        boolean isOnEach = bounds.get(i) instanceof TruncationBound.OnEach;
        if (!(isOnEach ? allKeep(i, made) : hasRoom(i, match))) {
          return false;
        }
      }
      return true;
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), match.event.toEvent());
    }
  }

  private boolean hasRoom(int bound, EnabledPick match) {
    List<SystemPlace> places = bounds.get(bound).places();
    long count =
        state.count(places)
            - count(match.event.instance.inputs(), places)
            + count(match.produced.outputs, places);
    for (EqualTokens taken : match.taken.tokens) {
      count -= places.contains(taken.place) ? 1 : 0;
    }
    return Rational.of(count).compareTo(terms[bound].number(CompiledTerm.NO_VARIABLES)) <= 0;
  }

  private static long count(ArcAddend[] addends, List<SystemPlace> places) {
    long count = 0;
    for (ArcAddend addend : addends) {
      count += places.contains(addend.place) ? addend.times : 0;
    }
    return count;
  }

  private boolean allKeep(int bound, List<EqualTokens> made) {
    try {
      boolean all = true;
      for (int i = 0; i < made.size(); i++) {
        all &= keeps(bound, made.get(i));
      }
      return all;
    } catch (UndefinedException e) {
      // It is an error only if no net-token that comes earlier in the model's order breaks it.
      Multiset<NetToken> tokens =
          Multiset.copyOf(made.stream().map(EqualTokens::toNetToken).toList());
      return new TermEvaluator().keeps(bounds.get(bound), State.of(tokens));
    }
  }

  private boolean keeps(int bound, EqualTokens token) {
    return !bounds.get(bound).places().contains(token.place)
        || terms[bound].holds(new Object[] {token});
  }
}
