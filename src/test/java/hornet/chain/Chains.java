package hornet.chain;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Chains, labels and rewards for tests. */
public final class Chains {
  /** Gives one state its edges, in any order. Rates to one target add up. */
  @FunctionalInterface
  public interface Rule {
    void apply(int state, Row row);
  }

  /** The edges of one state. */
  public static final class Row {
    private final SortedMap<Integer, Rational> rates = new TreeMap<>();

    public Row to(int target, Rational rate) {
      rates.merge(target, rate, Rational::add);
      return this;
    }

    public Row to(int target, long rate) {
      return to(target, Rational.of(rate));
    }

    public Row to(int target, String rate) {
      return to(target, Rational.parse(rate));
    }
  }

  private Chains() {}

  public static MarkovChain of(int size, Rule rule) {
    MarkovChain.Builder builder = new MarkovChain.Builder();
    for (int state = 0; state < size; state++) {
      Row row = new Row();
      rule.apply(state, row);
      row.rates.forEach(builder::add);
      builder.endRow();
    }
    return builder.build();
  }

  /** The same rates, from another start. */
  public static MarkovChain startingIn(InitialDistribution start, MarkovChain chain) {
    MarkovChain.Builder builder = new MarkovChain.Builder();
    for (int state = 0; state < chain.size(); state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        builder.add(chain.target(edge), chain.rate(edge));
      }
      builder.endRow();
    }
    return builder.build(start);
  }

  /** A few states, some absorbing, with rates drawn from the given ones. */
  public static MarkovChain random(RandomGenerator random, int size, String... rates) {
    List<Rational> choices = new ArrayList<>();
    for (String rate : rates) {
      choices.add(Rational.parse(rate));
    }
    return of(
        size,
        (state, row) -> {
          int edges = state > 0 && random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(3);
          for (int i = 0; i < edges; i++) {
            row.to(random.nextInt(size), choices.get(random.nextInt(choices.size())));
          }
        });
  }

  public static BitSet where(MarkovChain chain, IntPredicate holds) {
    BitSet states = new BitSet();
    IntStream.range(0, chain.size()).filter(holds).forEach(states::set);
    return states;
  }

  public static RewardStructure inStates(MarkovChain chain, IntFunction<Rational> reward) {
    return new RewardStructure(
        RationalVector.tabulate(chain.size(), reward),
        RationalVector.tabulate(chain.size(), state -> Rational.ZERO));
  }
}
