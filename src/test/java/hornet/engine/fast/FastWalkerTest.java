package hornet.engine.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.engine.Engine;
import hornet.engine.Event;
import hornet.engine.ExplorationOptions;
import hornet.engine.Firing;
import hornet.engine.RandomWalker;
import hornet.engine.reference.ReferenceEngine;
import hornet.engine.rule.FiringRule;
import hornet.engine.rule.PriorityRanges;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks are held against the exact probabilities of the firing rule. */
class FastWalkerTest {
  /** How unlikely a count must be to fail. The seeds are fixed, and there are some 10^5 counts. */
  private static final double UNLIKELY = 1e-8;

  private record Outcome(Event event, State successor) {}

  @ParameterizedTest
  @MethodSource("hornet.engine.fast.Cases#corners")
  void takesEachFiringWithItsProbability(Model model) {
    assertFrequencies(model, 3_000, 3);
  }

  @ParameterizedTest
  @MethodSource({
    "hornet.engine.fast.Cases#examples",
    "hornet.engine.fast.Cases#random",
    "hornet.engine.fast.Cases#extended"
  })
  void walksLargerModels(Model model) {
    assertFrequencies(model, 100, 10);
  }

  @ParameterizedTest
  @MethodSource({"hornet.engine.fast.Cases#examples", "hornet.engine.fast.Cases#corners"})
  void watchesLabelsAndRewards(Model model) {
    RandomWalker walker = new FastEngine().walker(model);
    FiringRule rule = new FiringRule(model);
    TermEvaluator evaluator = new TermEvaluator();
    List<BooleanSupplier> labels =
        model.labels().stream().map(l -> walker.watch(l.body())).toList();
    List<DoubleSupplier> inState = model.rewards().stream().map(walker::watchState).toList();
    List<DoubleSupplier> byFiring = model.rewards().stream().map(walker::watchFiring).toList();
    SplittableRandom random = new SplittableRandom(1);
    walker.restart(random);
    for (int step = 0; step < 50; step++) {
      if (walker.isAbsorbed()) {
        walker.restart(random);
      }
      if (walker.isAbsorbed()) {
        continue;
      }
      State before = walker.state();
      walker.step(random);
      State state = walker.state();
      boolean isDead = rule.firings(state).isEmpty();
      assertThat(walker.isTruncated()).isEqualTo(state.isTruncated());
      for (int i = 0; i < labels.size(); i++) {
        assertThat(labels.get(i).getAsBoolean())
            .isEqualTo(evaluator.holdsIn(model.labels().get(i).body(), state, isDead));
      }
      for (int i = 0; i < inState.size(); i++) {
        Reward reward = model.rewards().get(i);
        assertThat(inState.get(i).getAsDouble())
            .isEqualTo(evaluator.earnedIn(reward, state, isDead).doubleValue());
        if (walker.lastStep().length() == 1) {
          assertThat(byFiring.get(i).getAsDouble())
              .isEqualTo(rule.earned(reward, before, walker.lastStep().head()).doubleValue());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource({"hornet.engine.fast.Cases#examples", "hornet.engine.fast.Cases#corners"})
  void aRunDoesNotDependOnTheRunsBefore(Model model) {
    RandomWalker used = new FastEngine().walker(model);
    for (int seed = 0; seed < 10; seed++) {
      run(used, seed);
    }
    assertThat(run(used, 99)).isEqualTo(run(new FastEngine().walker(model), 99));
  }

  @ParameterizedTest
  @MethodSource("hornet.engine.fast.Cases#errors")
  void reportsAnErrorWithItsEvent(Model model) {
    RandomWalker walker = new FastEngine().walker(model);
    assertThatThrownBy(() -> IntStream.range(0, 100).forEach(seed -> run(walker, seed)))
        .isInstanceOfSatisfying(
            BadInputException.class,
            e -> assertThat(e.diagnostics().get(0).details().get(0)).startsWith("while firing"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5_000, 1_000_000})
  void splitsMoreMarksThanCouldBeListed(int marks) {
    Model model =
        Models.parse(
            """
            kind K
            net N : K { places a, b, c }
            place p, q, r : K
            transition split { in p: x  out q: x  out r: 2*x }
            init p: N[MARKS*a + MARKS*b + MARKS*c]
            reward left = sum(x in q: marks(x, b))
            reward all = sum(x in K: marks(x, a) + marks(x, b) + marks(x, c))
            """
                .replace("MARKS", Integer.toString(marks)));
    RandomWalker walker = new FastEngine().walker(model);
    DoubleSupplier left = walker.watchState(reward(model, "left"));
    DoubleSupplier all = walker.watchState(reward(model, "all"));
    int runs = 1_000;
    double sum = 0;
    double squares = 0;
    for (int seed = 0; seed < runs; seed++) {
      run(walker, seed);
      double score = (left.getAsDouble() - marks / 3.0) / Math.sqrt(marks * 2 / 9.0);
      sum += score;
      squares += score * score;
      assertThat(all.getAsDouble()).isEqualTo(3.0 * marks);
    }
    assertThat(sum / runs).isCloseTo(0, within(0.15));
    assertThat(squares / runs).isCloseTo(1, within(0.2));
  }

  @Test
  void picksAmongMoreSetsThanCouldBeListed() {
    String tokens =
        IntStream.range(0, 100).mapToObj(n -> "N[" + n + "*a]").collect(Collectors.joining(" + "));
    Model model =
        Models.parse(
            """
            rates per token
            kind K
            net N : K { places a }
            place p, q : K
            place once
            transition merge { in p: 30*x  in once  out q: x }
            reward merged = sum(x in q: marks(x, a))
            init once
            init p:
            """
                + tokens);
    RandomWalker walker = new FastEngine().walker(model);
    walker.restart(new SplittableRandom(0));
    assertThat(walker.exitRate()).isCloseTo(2.937233982161094e25, withinPercentage(1e-9));
    DoubleSupplier merged = walker.watchState(reward(model, "merged"));
    double sum = 0;
    for (int seed = 0; seed < 200; seed++) {
      run(walker, seed);
      sum += merged.getAsDouble();
    }
    assertThat(sum / 200).isCloseTo(30 * 49.5, within(45.0));
  }

  private static Reward reward(Model model, String name) {
    return model.rewards().stream().filter(r -> r.name().equals(name)).findFirst().orElseThrow();
  }

  private static State run(RandomWalker walker, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    walker.restart(random);
    for (int step = 0; step < 100 && !walker.isAbsorbed(); step++) {
      walker.step(random);
    }
    return walker.state();
  }

  /** Holds the tangible states that follow each other against the rows of the reference chain. */
  private static void assertRows(Model model, Engine engine, int runs, int steps) {
    Findings exact =
        Findings.of(new ReferenceEngine(), model, ExplorationOptions.defaults().withDepth(steps));
    RandomWalker walker = engine.walker(model);
    List<State> starts = new ArrayList<>();
    Map<State, List<State>> taken = new HashMap<>();
    SplittableRandom random = new SplittableRandom(7);
    for (int run = 0; run < runs; run++) {
      walker.restart(random);
      starts.add(walker.state());
      for (int step = 0; step < steps && !walker.isAbsorbed(); step++) {
        List<State> successors = taken.computeIfAbsent(walker.state(), key -> new ArrayList<>());
        walker.step(random);
        successors.add(walker.state());
      }
    }
    assertLikely(starts, exact.start());
    taken.forEach(
        (state, successors) ->
            assertLikely(successors, Objects.requireNonNull(exact.states().get(state)).row()));
  }

  private static void assertFrequencies(Model model, int runs, int steps) {
    if (new PriorityRanges(model).hasImmediateEvents()) {
      assertRows(model, new FastEngine(), runs, steps);
      assertRows(model, new ReferenceEngine(), runs / 20, steps);
      return;
    }
    RandomWalker walker = new FastEngine().walker(model);
    FiringRule rule = new FiringRule(model);
    Map<State, List<Firing>> firings = new HashMap<>();
    Map<State, List<Outcome>> taken = new HashMap<>();
    SplittableRandom random = new SplittableRandom(7);
    for (int run = 0; run < runs; run++) {
      walker.restart(random);
      State state = model.initialState();
      for (int step = 0; step < steps; step++) {
        if (!firings.containsKey(state)) {
          firings.put(state, rule.firings(state));
          double exitRate = total(firings.get(state)).doubleValue();
          assertThat(walker.exitRate()).isCloseTo(exitRate, withinPercentage(1e-10));
          assertThat(walker.isAbsorbed()).isEqualTo(firings.get(state).isEmpty());
        }
        if (!walker.isAbsorbed()) {
          walker.step(random);
          Outcome outcome = new Outcome(walker.lastStep().head(), walker.state());
          taken.computeIfAbsent(state, key -> new ArrayList<>()).add(outcome);
          state = outcome.successor();
        }
      }
    }
    taken.forEach((state, outcomes) -> assertLikely(outcomes, firings.get(state)));
  }

  private static void assertLikely(List<Outcome> taken, List<Firing> firings) {
    Map<Outcome, Rational> rates = new HashMap<>();
    firings.forEach(
        f -> rates.merge(new Outcome(f.event(), f.successor()), f.rate(), Rational::add));
    assertLikely(taken, rates);
  }

  private static <T> void assertLikely(List<T> taken, Map<T, Rational> rates) {
    Map<T, Integer> counts = new HashMap<>();
    taken.forEach(outcome -> counts.merge(outcome, 1, Integer::sum));
    assertThat(rates.keySet().containsAll(counts.keySet())).as("only firings are taken").isTrue();
    Rational total = rates.values().stream().reduce(Rational.ZERO, Rational::add);
    rates.forEach(
        (outcome, rate) -> {
          int count = counts.getOrDefault(outcome, 0);
          BinomialDistribution exact =
              BinomialDistribution.of(taken.size(), rate.divide(total).doubleValue());
          double tail =
              Math.min(exact.cumulativeProbability(count), exact.survivalProbability(count - 1));
          assertThat(tail)
              .as("%s, %d times of %d", outcome, count, taken.size())
              .isGreaterThan(UNLIKELY);
        });
  }

  private static Rational total(List<Firing> firings) {
    return firings.stream().map(Firing::rate).reduce(Rational.ZERO, Rational::add);
  }
}
