package hornet.chain.graph;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.chain.Chains;
import hornet.chain.MarkovChain;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MostProbablePathTest {
  /** The greatest probability of a path of at most so many steps, by trying them all. */
  private static Rational best(MarkovChain chain, BitSet stay, BitSet goal, int state, int steps) {
    if (goal.get(state)) {
      return Rational.ONE;
    }
    Rational best = Rational.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (steps > 0 && stay.get(state)) {
        Rational onward = best(chain, stay, goal, chain.target(edge), steps - 1);
        best = best.max(onward.multiply(chain.rate(edge)).divide(chain.exitRate(state)));
      }
    }
    return best;
  }

  @Test
  void noPathIsMoreProbable() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      MarkovChain chain = Chains.random(random, 7, "1", "20", "1/9");
      BitSet stay = Chains.where(chain, state -> random.nextInt(9) > 0);
      BitSet goal = Chains.where(chain, state -> state == 6);
      int steps = 1 + seed % 7;
      Optional<MostProbablePath> path = MostProbablePath.find(chain, stay, goal, steps);
      assertThat(path.map(found -> found.probability().doubleValue()).orElse(0.0))
          .as("seed %d", seed)
          .isEqualTo(best(chain, stay, goal, 0, steps).doubleValue());
    }
  }

  @Test
  void takesALessProbableShortCutUnderALimit() {
    MarkovChain chain =
        Chains.of(
            5,
            (state, row) -> {
              if (state == 0) {
                row.to(1, 9).to(2, 1);
              } else if (state < 4) {
                row.to(state + 1, 1);
              }
            });
    BitSet all = Chains.where(chain, state -> true);
    BitSet goal = Chains.where(chain, state -> state == 4);
    assertThat(MostProbablePath.find(chain, all, goal, 4).orElseThrow().states())
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(MostProbablePath.find(chain, all, goal, 3).orElseThrow().states())
        .containsExactly(0, 2, 3, 4);
  }
}
