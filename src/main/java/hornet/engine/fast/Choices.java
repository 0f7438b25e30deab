package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.RateSharing;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What a walk can do next, with the rates. The matches of system transitions come first, then each
 * pile's object transitions, all of them, with rate zero if they are not enabled.
 */
final class Choices {
  /** Sums of rates beyond these are not safe to draw from in doubles. */
  private static final double LEAST_TOTAL = 1e-280;

  private static final double GREATEST_TOTAL = 1e280;

  private final CompiledModel model;
  private final Lookalikes lookalikes = new Lookalikes();
  private final Matcher matcher;
  private final boolean isPerToken;

  private List<Match> matches = List.of();
  private double[] runningSums = new double[16];
  private int size;
  private boolean isEmpty;
  private double exitRate;

  Choices(CompiledModel model) {
    this.model = model;
    this.matcher = new Matcher(model, lookalikes);
    this.isPerToken = model.source.rateSharing() == RateSharing.PER_TOKEN;
  }

  /** Looks at the current state. */
  void list() {
    lookalikes.clear();
    matches = matcher.match();
    size = matches.size();
    isEmpty = size == 0;
    runningSums = DoubleArrays.grow(runningSums, size);
    exitRate = 0;
    for (int i = 0; i < size; i++) {
      exitRate += matcher.approximateRate(matches.get(i));
      runningSums[i] = exitRate;
    }
    List<Pile> piles = model.state.piles();
    for (int i = 0; i < piles.size(); i++) {
      list(piles.get(i));
    }
    if (!isEmpty && !(exitRate >= LEAST_TOTAL && exitRate <= GREATEST_TOTAL)) {
      rescale();
    }
  }

  private void list(Pile pile) {
    Step[] steps = pile.net.shape.autonomous();
    runningSums = DoubleArrays.grow(runningSums, size + steps.length);
    for (Step step : steps) {
      long enabling = pile.enabling(step);
      if (enabling > 0 && model.canFire(pile, step)) {
        exitRate += pile.net.approximateRate(step.index()) * (isPerToken ? enabling : 1);
        isEmpty = false;
      }
      runningSums[size++] = exitRate;
    }
  }

  /** Turns the rates into probabilities exactly, where doubles cannot hold the rates themselves. */
  private void rescale() {
    List<Rational> rates = new ArrayList<>(matches.stream().map(matcher::rate).toList());
    for (Pile pile : model.state.piles()) {
      for (Step step : pile.net.shape.autonomous()) {
        long enabling = pile.enabling(step);
        long racing = isPerToken ? enabling : Math.min(1, enabling);
        rates.add(pile.net.rate(step.index()).multiply(racing));
      }
    }
    Rational total = rates.stream().reduce(Rational.ZERO, Rational::add);
    exitRate = total.doubleValue();
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += rates.get(i).divide(total).doubleValue();
      runningSums[i] = sum;
    }
  }

  boolean isEmpty() {
    return isEmpty;
  }

  double exitRate() {
    return exitRate;
  }

  /** Hears which choice was drawn. */
  interface Taker {
    void take(Match match, RandomGenerator random);

    void take(Pile pile, Token token, Step step);
  }

  /** Draws a choice in proportion to its rate, and then its net-tokens uniformly. */
  void draw(RandomGenerator random, Taker taker) {
    double total = runningSums[size - 1];
    double point = Math.min(random.nextDouble() * total, Math.nextDown(total));
    int choice = 0;
    while (runningSums[choice] <= point) {
      choice++;
    }
    if (choice < matches.size()) {
      taker.take(lookalikes.draw(matches.get(choice), random), random);
      return;
    }
    choice -= matches.size();
    List<Pile> piles = model.state.piles();
    int index = 0;
    for (; choice >= piles.get(index).net.shape.autonomous().length; index++) {
      choice -= piles.get(index).net.shape.autonomous().length;
    }
    Pile pile = piles.get(index);
    Step step = pile.net.shape.autonomous()[choice];
    taker.take(pile, drawEnabling(pile, step, random), step);
  }

  private static Token drawEnabling(Pile pile, Step step, RandomGenerator random) {
    if (pile.distinct() == 1) {
      return pile.token(0);
    }
    long rank = random.nextLong(pile.enabling(step));
    int index = -1;
    while (rank >= 0) {
      Token token = pile.token(++index);
      rank -= step.pre().areHeldBy(token.marks) ? token.count : 0;
    }
    return pile.token(index);
  }
}
