package hornet.testing;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.engine.ExplorationOptions;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Seeded random models, in three series which between them use the whole language. Each is free of
 * errors and has from {@value #LEAST_STATES} to {@value #MOST_STATES} states. Each has the labels
 * {@code goal} and {@code safe}, the rewards {@code steps}, {@code gain} and {@code load}, and a
 * property of every basic query form.
 */
public final class RandomModels {
  public static final int LEAST_STATES = 6;
  public static final int MOST_STATES = 250;

  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private RandomModels() {}

  /** A plain eHornet, with no {@link hornet.model.LanguageFeature}. */
  public static String text(long seed) {
    return firstThatFits("plain", seed, dice -> RandomDraft.text(dice, new Dice(~seed)));
  }

  public static Model model(long seed) {
    return Models.parse(text(seed));
  }

  /**
   * A model that mixes the plain parts with all others. Any eight seeds in a row cover the themes.
   */
  public static String extendedText(long seed) {
    int theme = Math.floorMod(seed, RandomAdditions.THEMES);
    return firstThatFits("extended", seed, dice -> RandomDraft.extendedText(dice, theme));
  }

  public static Model extended(long seed) {
    return Models.parse(extendedText(seed));
  }

  /** A model that re-rates its nets. Any eight seeds in a row cover the ways of doing so. */
  public static String reratingText(long seed) {
    int way = Math.floorMod(seed, RandomReratingDraft.THEMES);
    return firstThatFits(
        "rerating", seed, dice -> RandomReratingDraft.text(dice, new Dice(~seed), way));
  }

  public static Model rerating(long seed) {
    return Models.parse(reratingText(seed));
  }

  private static String firstThatFits(String series, long seed, Function<Dice, String> draft) {
    return TEXTS.computeIfAbsent(
        series + seed,
        unused -> {
          Dice dice = new Dice(seed);
          return Stream.generate(() -> draft.apply(dice))
              .filter(text -> fits(Models.parse(text)))
              .findFirst()
              .orElseThrow();
        });
  }

  /**
   * Drafts are passed over for their size or for stopping time, so any other error fails a test.
   */
  private static boolean fits(Model model) {
    try {
      ExplorationOptions small = ExplorationOptions.defaults().withMaxStates(MOST_STATES);
      return new ReferenceEngine().explore(model, small).size() >= LEAST_STATES;
    } catch (LimitException e) {
      return false;
    } catch (BadInputException e) {
      if (e.diagnostics().get(0).message().contains("no tangible state can be reached")) {
        return false;
      }
      throw e;
    }
  }
}
