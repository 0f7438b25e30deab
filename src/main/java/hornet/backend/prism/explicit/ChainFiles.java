package hornet.backend.prism.explicit;

import hornet.base.OutputFile;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Lists a chain in PRISM's explicit formats, one row at a time. An absorbing state gets a loop of
 * weight 1, as PRISM would give it.
 *
 * @param name what the files are called, before their extensions
 * @param numerals writes a number
 */
record ChainFiles(
    String name,
    MarkovChain chain,
    TimeDomain time,
    Function<Rational, String> numerals,
    Templates templates) {

  private record Entry(int source, int target, String value) {}

  private record Labelled(int number, List<Integer> labels) {}

  OutputFile transitions() {
    IntFunction<List<Entry>> rows =
        state -> {
          if (chain.hasEmptyRow(state)) {
            return List.of(new Entry(state, state, numerals.apply(Rational.ONE)));
          }
          Rational total = time == TimeDomain.DISCRETE ? chain.exitRate(state) : Rational.ONE;
          return row(state, edge -> numerals.apply(chain.rate(edge).divide(total)));
        };
    Map<String, ?> data =
        Map.of("states", chain.size(), "count", edges(state -> true), "edges", byState(rows));
    return templates.file(name + ".tra", "prism/transitions.vm", data);
  }

  OutputFile states() {
    return templates.file(name + ".sta", "prism/states.vm", Map.of("states", byState(List::of)));
  }

  /** PRISM's own label {@code init} has the number 0, and the given ones follow. */
  OutputFile labels(Map<String, BitSet> labels) {
    List<BitSet> sets = List.copyOf(labels.values());
    BitSet initial = chain.start().states();
    IntFunction<List<Labelled>> lines =
        state -> {
          List<Integer> numbers =
              IntStream.rangeClosed(0, sets.size())
                  .filter(label -> label == 0 ? initial.get(state) : sets.get(label - 1).get(state))
                  .boxed()
                  .toList();
          return numbers.isEmpty() ? List.of() : List.of(new Labelled(state, numbers));
        };
    Map<String, ?> data = Map.of("labels", labels.keySet(), "states", byState(lines));
    return templates.file(name + ".lab", "prism/labels.vm", data);
  }

  /** PRISM pairs the two files of a structure by their number, so both are always written. */
  List<OutputFile> rewards(Map<String, RewardStructure> structures) {
    List<OutputFile> files = new ArrayList<>();
    structures.forEach(
        (identifier, rewards) -> {
          String stem = structures.size() == 1 ? name : name + (files.size() / 2 + 1);
          files.add(stateRewards(stem, identifier, rewards.inState()));
          files.add(transitionRewards(stem, identifier, rewards.byFiring()));
        });
    return files;
  }

  private OutputFile stateRewards(String stem, String identifier, RationalVector amounts) {
    IntPredicate earns = state -> amounts.get(state).signum() != 0;
    return rewardFile(
        stem + ".srew",
        "prism/state-rewards.vm",
        identifier,
        IntStream.range(0, chain.size()).filter(earns).count(),
        state ->
            earns.test(state)
                ? List.of(new Entry(state, state, numerals.apply(amounts.get(state))))
                : List.of());
  }

  /**
   * Each edge out of a state earns the mean over that state's firings. That leaves every expected
   * reward as it is, per step and per unit of time.
   */
  private OutputFile transitionRewards(String stem, String identifier, RationalVector flows) {
    IntPredicate earns = state -> flows.get(state).signum() != 0;
    IntFunction<List<Entry>> rows =
        state -> {
          if (!earns.test(state)) {
            return List.of();
          }
          if (chain.hasEmptyRow(state)) {
            return List.of(new Entry(state, state, numerals.apply(flows.get(state))));
          }
          String mean = numerals.apply(flows.get(state).divide(chain.exitRate(state)));
          return row(state, edge -> mean);
        };
    return rewardFile(
        stem + ".trew", "prism/transition-rewards.vm", identifier, edges(earns), rows);
  }

  private OutputFile rewardFile(
      String file, String template, String identifier, long count, IntFunction<List<Entry>> rows) {
    Map<String, ?> data =
        Map.of(
            "name", identifier, "states", chain.size(), "count", count, "entries", byState(rows));
    return templates.file(file, template, data);
  }

  private List<Entry> row(int state, IntFunction<String> valueOfEdge) {
    List<Entry> row = new ArrayList<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      row.add(new Entry(state, chain.target(edge), valueOfEdge.apply(edge)));
    }
    return row;
  }

  private long edges(IntPredicate sources) {
    return IntStream.range(0, chain.size())
        .filter(sources)
        .mapToLong(state -> Math.max(1, chain.rowEnd(state) - chain.rowStart(state)))
        .sum();
  }

  /** The lines of all states, which are made only as the template comes to them. */
  private <T> Iterable<T> byState(IntFunction<List<T>> lines) {
    return () ->
        IntStream.range(0, chain.size())
            .boxed()
            .<T>mapMulti((state, sink) -> lines.apply(state).forEach(sink))
            .iterator();
  }
}
