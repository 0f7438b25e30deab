package hornet.engine.fast.search;

import hornet.base.Rational;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.EventFinder;
import hornet.engine.fast.firing.PickFinder;
import hornet.engine.fast.firing.TransitionInstance;
import hornet.engine.fast.packing.KeyList;
import hornet.engine.fast.packing.KeyTable;
import hornet.engine.fast.packing.NetBudget;
import hornet.engine.fast.packing.NetTable;
import hornet.engine.fast.packing.StateCodec;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.rule.FiringObserver;
import hornet.engine.tangible.NumberedStates;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The states that a search has found, the initial one first. One at a time is unpacked. */
class PackedStates implements NumberedStates {
  final CompiledModel model;
  final StateCodec codec;
  final KeyTable keys = new KeyTable();
  final EventFinder finder;
  private final KeyList key = new KeyList();
  private int current;

  PackedStates(Model source, ExplorationOptions exploration, FiringObserver observer) {
    model = new CompiledModel(source, observer);
    finder = new EventFinder(model, PickFinder.Candidates.THE_PILE);
    codec =
        new StateCodec(
            source.places(), model.state, new NetTable(new NetBudget(exploration.maxStates())));
    exploration.symmetry().ifPresent(symmetry -> codec.keepRepresentatives(symmetry, model::net));
    model.initialTokens().forEach(codec::put);
    codec.write(key);
    keys.number(key.words, 0, key.length(0));
  }

  public boolean isTruncated(int number) {
    key.clear();
    keys.copy(number, key);
    return StateCodec.isTruncated(key, 0);
  }

  /** Makes a state the model's current one, unless it is the truncated state, and tells which. */
  boolean open(int number) {
    if (isTruncated(number)) {
      return false;
    }
    current = number;
    codec.open(key, 0);
    return true;
  }

  @Override
  public State state(int number) {
    return open(number) ? model.state.toState() : State.TRUNCATED;
  }

  @Override
  public IntPredicate satisfying(Expr condition, IntPredicate isDeadlock) {
    CompiledTerm term = model.onState(condition, () -> isDeadlock.test(current));
    boolean inTruncated = condition.isBareTruncated();
    return number -> open(number) ? term.holds(CompiledTerm.NO_VARIABLES) : inTruncated;
  }

  @Override
  public IntFunction<Rational> earnedIn(Reward reward, IntPredicate isDeadlock) {
    Expr amount = reward.inState().orElse(Expr.number(Rational.ZERO));
    CompiledTerm term = model.onState(amount, () -> isDeadlock.test(current));
    return number -> open(number) ? term.number(CompiledTerm.NO_VARIABLES) : Rational.ZERO;
  }

  @Override
  public IntFunction<Rational> earnedByFirings(Reward reward) {
    @Nullable CompiledTerm[] earnings = model.earnings(reward);
    return number -> open(number) ? earnedHere(earnings) : Rational.ZERO;
  }

  private Rational earnedHere(@Nullable CompiledTerm[] earnings) {
    Rational sum = Rational.ZERO;
    for (EnabledPick match : finder.find()) {
      TransitionInstance instance = match.event.instance;
      CompiledTerm earning = earnings[instance.rule.index];
      if (earning != null) {
        sum = sum.add(finder.rate(match).multiply(earning.number(instance.frame)));
      }
    }
    return sum;
  }
}
