package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.EvaluatorFallback;
import hornet.engine.fast.term.TermCompiler;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.FiringObserver;
import hornet.engine.rule.PriorityRanges;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.TermEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A model's rules and bounds, compiled over one current state. It belongs to one thread. */
public final class CompiledModel {
  public final Model source;
  public final MutableState state;
  public final boolean hasImmediateEvents;
  final CompiledTransition[] rules;
  final TransitionBindings[] bindings;

  /** By system place: whether its nets' autonomous events share their rate among the tokens. */
  private final boolean[] isPerEvent;

  public final CompiledBounds bounds;
  private final EvaluatorFallback interpreter;

  public CompiledModel(Model model, FiringObserver observer) {
    source = model;
    state = new MutableState(model.places().size());
    interpreter = new EvaluatorFallback(new TermEvaluator(observer::warn), state);
    TermCompiler compiler = new TermCompiler(interpreter, state, () -> false);
    PriorityRanges priorities = new PriorityRanges(model);
    hasImmediateEvents = priorities.hasImmediateEvents();
    rules = new CompiledTransition[model.transitions().size()];
    bindings = new TransitionBindings[rules.length];
    for (int i = 0; i < rules.length; i++) {
      rules[i] = new CompiledTransition(model, i, priorities, compiler, observer);
      bindings[i] = new TransitionBindings(rules[i], state, interpreter, compiler);
    }
    isPerEvent = new boolean[model.places().size()];
    for (SystemPlace place : model.places()) {
      isPerEvent[place.index()] = model.rateSharingOf(place.kind()) == RateSharing.PER_EVENT;
    }
    bounds = new CompiledBounds(model.bounds(), compiler, state);
  }

  public RatedNet net(Net net) {
    return interpreter.net(net);
  }

  public List<EqualTokens> initialTokens() {
    List<EqualTokens> tokens = new ArrayList<>();
    source
        .initialState()
        .tokens()
        .forEach((token, count) -> tokens.add(interpreter.token(token, count)));
    return tokens;
  }

  /** Compiles a condition or a reward on the current state, which must not be the truncated one. */
  public CompiledTerm onState(Expr term, BooleanSupplier isDeadlock) {
    return new TermCompiler(interpreter, state, isDeadlock).compile(term, List.of());
  }

  /** By rule: what one of its firings adds to the reward, or null if it says nothing of it. */
  public @Nullable CompiledTerm[] earnings(Reward reward) {
    return Arrays.stream(rules)
        .map(rule -> rule.earning(reward).orElse(null))
        .toArray(CompiledTerm[]::new);
  }

  public boolean isPerEvent(TokensOfOneNet pile) {
    return isPerEvent[pile.place.index()];
  }

  /** Among how many net-tokens of the pile the rate of that autonomous step is divided. */
  public long sharers(TokensOfOneNet pile, int step) {
    return isPerEvent(pile) ? pile.enabling(step) : 1;
  }

  /** Whether a step that a net-token of the pile enables has a positive rate, and not zero. */
  public boolean canFire(TokensOfOneNet pile, ObjectStep step) {
    int sign = pile.net.sign(step.index());
    if (sign < 0) {
      throw FiringException.negativeRate(source, pile.event(step), Rational.ONE);
    }
    return sign > 0;
  }
}
