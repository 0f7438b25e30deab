package hornet.chain.graph;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OrdinaryLumpingTest {
  private static OrdinaryLumping lump(MarkovChain chain, TimeDomain time, BitSet label) {
    return OrdinaryLumping.coarsest(
        chain, time, List.of(label), List.of(), ProgressListener.SILENT);
  }

  /** Splits by whole rows until nothing changes. */
  private static List<Integer> naiveBlocks(MarkovChain chain, TimeDomain time, BitSet label) {
    List<Integer> blocks =
        IntStream.range(0, chain.size()).mapToObj(i -> label.get(i) ? 1 : 0).toList();
    for (int round = 0; round < chain.size(); round++) {
      Map<Object, Integer> numbers = new HashMap<>();
      List<Integer> finer = new ArrayList<>();
      for (int state = 0; state < chain.size(); state++) {
        Object signature = List.of(blocks.get(state), rowOutOfBlock(chain, time, state, blocks));
        finer.add(numbers.computeIfAbsent(signature, unused -> numbers.size()));
      }
      blocks = finer;
    }
    return blocks;
  }

  private static Map<Integer, Rational> rowOutOfBlock(
      MarkovChain chain, TimeDomain time, int state, List<Integer> blocks) {
    Rational divisor = time == TimeDomain.DISCRETE ? chain.exitRate(state) : Rational.ONE;
    Map<Integer, Rational> row = new HashMap<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      row.merge(blocks.get(chain.target(edge)), chain.rate(edge).divide(divisor), Rational::add);
    }
    row.remove(blocks.get(state));
    return row;
  }

  @ParameterizedTest
  @EnumSource(TimeDomain.class)
  void isTheCoarsestOnRandomChains(TimeDomain time) {
    int merged = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      MarkovChain chain = Chains.random(random, 2 + seed % 20, "1", "1", "2");
      BitSet label = Chains.where(chain, state -> random.nextInt(6) == 0);
      OrdinaryLumping lumping = lump(chain, time, label);
      assertThat(IntStream.range(0, chain.size()).map(lumping::blockOf).boxed().toList())
          .as("seed %d", seed)
          .isEqualTo(naiveBlocks(chain, time, label));
      merged += lumping.quotient().size() > 2 && lumping.quotient().size() < chain.size() ? 1 : 0;
    }
    assertThat(merged).isGreaterThan(50);
  }

  /** State 0 has two rates into the label, and state 1 has one. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 1, DISCRETE, true",
    "0.3, 1, CONTINUOUS, true",
    "0.6, 2, DISCRETE, true",
    "0.6, 2, CONTINUOUS, false",
    "0.3000000000000000000000000000000000000001, 1, DISCRETE, false",
    "0.3000000000000000000000000000000000000001, 1, CONTINUOUS, false"
  })
  void comparesFractions(String hit, String miss, TimeDomain time, boolean lumps) {
    MarkovChain chain =
        Chains.of(
            5,
            (state, row) -> {
              if (state == 0) {
                row.to(2, "0.1").to(3, "0.2").to(4, 1);
              } else if (state == 1) {
                row.to(2, hit).to(4, miss);
              }
            });
    OrdinaryLumping lumping =
        lump(chain, time, Chains.where(chain, state -> state == 2 || state == 3));
    assertThat(lumping.blockOf(0) == lumping.blockOf(1)).isEqualTo(lumps);
  }

  /** To split by whole rounds would take as many of them as there are states. */
  @Test
  void takesALongPathApart() {
    int size = 100_000;
    MarkovChain path = Chains.of(size, (state, row) -> row.to(Math.min(state + 1, size - 1), 1));
    BitSet end = Chains.where(path, state -> state == size - 1);
    assertThat(lump(path, TimeDomain.DISCRETE, end).quotient().size()).isEqualTo(size);
  }
}
