package hornet.testing;

import hornet.base.LimitException;
import hornet.engine.ExplorationOptions;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Seeded random models, which between them use the whole language. Each is free of errors and has
 * from {@value #LEAST_STATES} to {@value #MOST_STATES} states. Each has the labels {@code goal} and
 * {@code safe}, the rewards {@code steps}, {@code gain} and {@code load}, and a property of every
 * query form.
 */
public final class RandomModels {
  public static final int LEAST_STATES = 6;
  public static final int MOST_STATES = 250;

  private static final Map<Long, String> TEXTS = new ConcurrentHashMap<>();

  private RandomModels() {}

  public static String text(long seed) {
    return TEXTS.computeIfAbsent(seed, RandomModels::firstThatFits);
  }

  public static Model model(long seed) {
    return Models.parse(text(seed));
  }

  /** Drafts are passed over for their size alone, so an error in one fails the test. */
  private static String firstThatFits(long seed) {
    Dice dice = new Dice(seed);
    while (true) {
      String text = RandomDraft.text(dice, new Dice(~seed));
      if (fits(Models.parse(text))) {
        return text;
      }
    }
  }

  private static boolean fits(Model model) {
    try {
      ExplorationOptions small = ExplorationOptions.defaults().withMaxStates(MOST_STATES);
      return new ReferenceEngine().explore(model, small).size() >= LEAST_STATES;
    } catch (LimitException e) {
      return false;
    }
  }
}
