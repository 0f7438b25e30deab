package hornet.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.model.State;
import hornet.symmetry.PlantedSymmetry.Flaw;
import hornet.testing.Models;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlantedSymmetryTest {
  private static final int SEEDS = Integer.getInteger("hornet.seeds", 12);

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlantedSymmetryIsFoundAndLumpsTheChainExactly(int seed) {
    PlantedSymmetry planted = new PlantedSymmetry(seed, Flaw.NONE);
    Model model = Models.parse(planted.text());
    ExactLumping lumping = new ExactLumping(model);
    assertThat(lumping.check(new FastEngine())).isLessThan(lumping.whole.size());
    for (int number = 0; number < lumping.whole.size(); number += 1 + number / 16) {
      State state = lumping.whole.state(number);
      assertThat(planted.images(state, model))
          .map(lumping.symmetry::representative)
          .containsOnly(lumping.symmetry.representative(state));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFlawIsRespectedAndNamed(int seed) {
    Flaw flaw = Flaw.values()[1 + seed % 4];
    ExactLumping lumping = new ExactLumping(Models.parse(new PlantedSymmetry(seed, flaw).text()));
    lumping.check(new FastEngine());
    String word = flaw == Flaw.LABEL ? "query 'p'" : flaw.name().toLowerCase(Locale.ROOT);
    assertThat(lumping.symmetry.describe()).contains("broken by the " + word);
  }
}
