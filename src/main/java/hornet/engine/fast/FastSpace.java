package hornet.engine.fast;

import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.RationalVector;
import hornet.chain.Rewards;
import hornet.engine.Census;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.Paths;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A state space that keeps its states packed, and unpacks one at a time, under its lock. */
final class FastSpace implements StateSpace {
  private final CompiledModel model;
  private final States states;
  private final Chain chain;
  private final Census census;
  private final int expanded;
  private final OptionalInt truncated;

  /** The state that a term is being asked about. */
  private int current;

  FastSpace(Search search, Census census, Chain chain) {
    this.model = search.model;
    this.states = search.states;
    this.chain = chain;
    this.census = census;
    this.expanded = search.numbering.expanded();
    this.truncated =
        census.truncated() ? OptionalInt.of(search.numbering.truncated()) : OptionalInt.empty();
  }

  @Override
  public Model model() {
    return model.source;
  }

  @Override
  public Chain chain() {
    return chain;
  }

  @Override
  public synchronized State state(int index) {
    return states.get(Objects.checkIndex(index, size()));
  }

  @Override
  public int expanded() {
    return expanded;
  }

  @Override
  public OptionalInt truncated() {
    return truncated;
  }

  @Override
  public Census census() {
    return census;
  }

  @Override
  public synchronized BitSet satisfying(Expr condition) {
    Term term = compile(condition);
    boolean inTruncated = condition.isBareTruncated();
    return explaining(
        () -> {
          BitSet satisfying = new BitSet(size());
          for (int index = 0; index < size(); index++) {
            if (visit(index) ? term.holds(Term.NO_VARIABLES) : inTruncated) {
              satisfying.set(index);
            }
          }
          return satisfying;
        });
  }

  @Override
  public synchronized Rewards rewards(Reward reward) {
    return explaining(() -> new Rewards(inState(reward), byFiring(reward)));
  }

  private RationalVector inState(Reward reward) {
    Term amount = reward.inState().map(this::compile).orElse(null);
    return RationalVector.tabulate(
        size(),
        index -> amount != null && visit(index) ? amount.number(Term.NO_VARIABLES) : Rational.ZERO);
  }

  private RationalVector byFiring(Reward reward) {
    @Nullable Term[] earnings = model.earnings(reward);
    boolean isEarned = Arrays.stream(earnings).anyMatch(Objects::nonNull);
    Matcher matcher = new Matcher(model, Matcher.Candidates.THE_PILE);
    return RationalVector.tabulate(
        size(),
        index ->
            isEarned && index < expanded && visit(index)
                ? earnedHere(matcher, earnings)
                : Rational.ZERO);
  }

  private static Rational earnedHere(Matcher matcher, @Nullable Term[] earnings) {
    Rational sum = Rational.ZERO;
    for (Match match : matcher.match()) {
      Instance instance = match.event.instance;
      Term earning = earnings[instance.rule.index];
      if (earning != null) {
        sum = sum.add(matcher.rate(match).multiply(earning.number(instance.frame)));
      }
    }
    return sum;
  }

  private Term compile(Expr term) {
    return model.onState(term, () -> isDeadlock(current));
  }

  private boolean visit(int index) {
    current = index;
    return states.open(index);
  }

  private <T> T explaining(Supplier<T> computation) {
    return Paths.explaining(model(), () -> states.pathTo(current), computation);
  }
}
