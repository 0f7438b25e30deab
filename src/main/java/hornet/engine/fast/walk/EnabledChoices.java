package hornet.engine.fast.walk;

import hornet.base.Rational;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.EventFinder;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What a walk can do next, with the rates: the matches, then the piles' enabled steps. */
final class EnabledChoices {
  /** Sums of rates beyond these are not safe to draw from in doubles. */
  private static final double LEAST_TOTAL = 1e-280;

  private static final double GREATEST_TOTAL = 1e280;

  private final CompiledModel model;
  private final PickSampler sampler = new PickSampler();
  private final EventFinder finder;

  private List<EnabledPick> matches = List.of();
  private double[] runningSums = new double[16];

  /** By choice, past the matches: the pile in the upper half, and its step in the lower. */
  private long[] steps = new long[16];

  private int size;
  private double exitRate;

  EnabledChoices(CompiledModel model) {
    this.model = model;
    this.finder = new EventFinder(model, sampler);
  }

  /** Looks at the current state. */
  void list() {
    sampler.clear();
    matches = finder.find();
    size = 0;
    exitRate = 0;
    for (int i = 0; i < matches.size(); i++) {
      add(finder.approximateRate(matches.get(i)), 0);
    }
    for (int pile = 0; pile < model.state.piles().size(); pile++) {
      listSteps(pile);
    }
    if (size > 0 && !(exitRate >= LEAST_TOTAL && exitRate <= GREATEST_TOTAL)) {
      rescale();
    }
  }

  private void listSteps(int index) {
    TokensOfOneNet pile = model.state.piles().get(index);
    ObjectStep[] all = pile.net.shape.autonomous();
    long[] enabled = pile.enabled();
    int priority = finder.priority();
    boolean isShared = pile.size() == 1 || model.isPerEvent(pile);
    for (int word = 0; word < enabled.length; word++) {
      for (long bits = enabled[word]; bits != 0; bits &= bits - 1) {
        int step = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        double rate = pile.net.approximateRate(all[step].index());
        if (all[step].priority() == priority && (rate > 0 || model.canFire(pile, all[step]))) {
          boolean countsOnce = isShared && all[step].servers() == 1;
          add(countsOnce ? rate : rate * racing(pile, step), ((long) index << Integer.SIZE) | step);
        }
      }
    }
  }

  /** How many times an enabled step's rate counts. */
  private double racing(TokensOfOneNet pile, int step) {
    return (double) pile.busyServers(step) / (double) model.sharers(pile, step);
  }

  private void add(double rate, long step) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
      runningSums = Arrays.copyOf(runningSums, 2 * size);
    }
    exitRate += rate;
    steps[size] = step;
    runningSums[size++] = exitRate;
  }

  /** Turns the rates into probabilities exactly, where doubles cannot hold the rates themselves. */
  private void rescale() {
    List<Rational> rates = IntStream.range(0, size).mapToObj(this::exactRate).toList();
    Rational total = rates.stream().reduce(Rational.ZERO, Rational::add);
    exitRate = total.doubleValue();
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += rates.get(i).divide(total).doubleValue();
      runningSums[i] = sum;
    }
  }

  private Rational exactRate(int choice) {
    if (choice < matches.size()) {
      return finder.rate(matches.get(choice));
    }
    TokensOfOneNet pile = pile(choice);
    int step = (int) steps[choice];
    return pile.net
        .rate(pile.net.shape.autonomous()[step].index())
        .multiply(Rational.of(pile.busyServers(step), model.sharers(pile, step)));
  }

  private TokensOfOneNet pile(int choice) {
    return model.state.piles().get((int) (steps[choice] >>> Integer.SIZE));
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean areImmediate() {
    return finder.priority() > 0;
  }

  double exitRate() {
    return exitRate;
  }

  /** Hears which choice was drawn. */
  interface Taker {
    void take(EnabledPick match);

    void take(TokensOfOneNet pile, EqualTokens token, ObjectStep step);
  }

  /**
   * Draws a choice in proportion to its rate, and then its net-tokens in proportion to their busy
   * servers.
   */
  void draw(RandomGenerator random, Taker taker) {
    double total = runningSums[size - 1];
    double point = Math.min(random.nextDouble() * total, Math.nextDown(total));
    int choice = 0;
    for (int i = 0; i < size; i++) { // counts the sums up to the point, without a branch
      choice += (int) (~Double.doubleToRawLongBits(point - runningSums[i]) >>> (Long.SIZE - 1));
    }
    if (choice < matches.size()) {
      taker.take(sampler.draw(matches.get(choice), random));
    } else {
      TokensOfOneNet pile = pile(choice);
      int step = (int) steps[choice];
      taker.take(pile, drawEnabling(pile, step, random), pile.net.shape.autonomous()[step]);
    }
  }

  private static EqualTokens drawEnabling(TokensOfOneNet pile, int step, RandomGenerator random) {
    int index = 0;
    if (pile.distinct() > 1) {
      long rank = random.nextLong(pile.busyServers(step));
      for (; rank >= pile.token(index).busyServers(step); index++) {
        rank -= pile.token(index).busyServers(step);
      }
    }
    return pile.token(index);
  }
}
