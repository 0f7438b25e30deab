package hornet.flat.vanishing;

import hornet.base.Multiset;
import hornet.base.SourcePosition;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.MarkingRanges;
import hornet.flat.range.MarkablePlaces;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.translation.NamedConstants;
import hornet.flat.vanishing.VanishingGraph.Absorption;
import hornet.flat.vanishing.VanishingRun.Marking;
import hornet.model.ModelNotation;
import hornet.model.Reward;
import hornet.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a net without immediate transitions that has the same chain. Each timed transition becomes
 * one for each case of the marking before and each tangible marking that the immediate firings then
 * lead to. All of a case earn what is expected on the way, so that a state's rate of earning is
 * kept. The cases are found on terms, or if there are too many, from the reachable markings.
 */
public final class ImmediateElimination {
  /** The most cases of one timed transition that are found on terms. */
  private static final int MAX_CASES = 200;

  /** Larger terms, all cases together, give way to a list of states if that is the shorter. */
  private static final int READABLE_SIZE = 100;

  private static final int SIZE_OF_LISTED_STATE = 10;

  /** One tangible result of a timed transition, where a condition holds; no changes if it cuts. */
  private record Branch(
      FlatCondition where,
      Optional<Map<FlatPlace, FlatTerm>> changes,
      FlatTerm probability,
      Map<String, FlatTerm> earnings) {
    /** Of those that read the marking. */
    int sizeOfTerms() {
      return Stream.concat(Stream.of(probability), earnings.values().stream())
          .map(Subterms::of)
          .filter(term -> !term.places().isEmpty())
          .mapToInt(Subterms::size)
          .sum();
    }

    Branch given(FlatCondition condition) {
      return new Branch(FlatConditions.all(condition, where), changes, probability, earnings);
    }
  }

  private final FlatNet net;
  private final NamedConstants constants;
  private final Function<String, Stream<State>> states;
  private final IntPredicate hasAtMost;
  private final ImmediateTransitions immediates;
  private final Set<String> listed = new LinkedHashSet<>();
  private @Nullable List<Multiset<FlatPlace>> tangible;
  private boolean hasLoop;
  private int casesLeft;

  /**
   * @param states explores the tangible states, given the reason why, and throws for an error
   * @param hasAtMost whether the model has no more states than so many, and may be listed
   */
  public ImmediateElimination(
      FlatNet net,
      NamedConstants constants,
      Function<String, Stream<State>> states,
      IntPredicate hasAtMost) {
    this.net = net;
    this.constants = constants;
    this.states = states;
    this.hasAtMost = hasAtMost;
    this.immediates = new ImmediateTransitions(net);
  }

  /** The names of the immediate transitions that their arcs do not keep from forming a loop. */
  public List<String> mayLoop() {
    return immediates.mayLoop().stream().map(FlatTransition::name).distinct().toList();
  }

  /** Whether {@link #eliminate} has met a loop of vanishing markings. */
  public boolean hasMetLoop() {
    return hasLoop;
  }

  /** The names of the timed transitions whose cases {@link #eliminate} took from the states. */
  public Set<String> listed() {
    return listed;
  }

  public FlatNet eliminate() {
    if (immediates.size() == 0) {
      return net;
    }
    List<FlatStart> starts = starts();
    List<FlatTransition> transitions = new ArrayList<>();
    for (FlatTransition timed : net.transitions()) {
      if (timed.priority() == 0) {
        branches(timed).forEach(branch -> transitions.add(join(timed, branch)));
      }
    }
    Set<FlatPlace> initial = new HashSet<>();
    starts.forEach(start -> initial.addAll(start.tokens().keySet()));
    MarkingRanges ranges = net.markingRanges().only(MarkablePlaces.of(initial, transitions));
    return net.withBehaviour(
        ranges, transitions.stream().flatMap(t -> ranges.simplify(t).stream()).toList(), starts);
  }

  private List<FlatStart> starts() {
    FlatStart start = net.starts().get(0);
    VanishingRun run = new VanishingRun(immediates, net.markingRanges(), start::tokensOn, false);
    List<FlatStart> starts = new ArrayList<>();
    for (Map.Entry<Marking, FlatTerm> end : decided(run, run::fromStart).ends().entrySet()) {
      Map<FlatPlace, FlatTerm> tokens =
          new HashMap<>(end.getKey().isTruncated() ? Map.of() : start.tokens());
      tokens.putAll(end.getKey().tokens());
      tokens.values().removeIf(FlatTerm.ZERO::equals);
      starts.add(new FlatStart(end.getValue(), tokens, end.getKey().isTruncated()));
    }
    return starts;
  }

  /** A run from a reachable marking, which only a constant can leave undecided. */
  private Absorption<Marking> decided(VanishingRun run, Supplier<Absorption<Marking>> following) {
    try {
      Absorption<Marking> result = following.get();
      hasLoop |= run.hasLoop();
      return result;
    } catch (VanishingRun.Undecided e) {
      constants.fix(
          Subterms.of(e.question()),
          SourcePosition.NONE,
          "it decides which immediate transitions fire");
      throw e;
    } catch (VanishingGraph.Trap e) {
      tangible("immediate transitions may fire for ever");
      throw e;
    }
  }

  private List<Branch> branches(FlatTransition timed) {
    if (timed.cuts() || immediates.readersOf(timed.changed()).isEmpty()) {
      return List.of(new Branch(FlatCondition.TRUE, timed.changes(), FlatTerm.ONE, Map.of()));
    }
    casesLeft = MAX_CASES;
    try {
      List<Branch> branches = onTerms(timed, timed.enabling());
      int size = branches.stream().mapToInt(Branch::sizeOfTerms).sum();
      if (size < READABLE_SIZE || !hasAtMost.test(size / SIZE_OF_LISTED_STATE)) {
        return branches;
      }
    } catch (VanishingRun.TooLong e) {
      // Only the states are left.
    }
    listed.add(timed.name());
    return byMarkings(timed);
  }

  private List<Branch> onTerms(FlatTransition timed, FlatCondition condition) {
    VanishingRun run = new VanishingRun(immediates, net.markingRanges(), FlatTerms::tokens, true);
    try {
      Absorption<Marking> result = run.after(timed, condition);
      hasLoop |= run.hasLoop();
      return branches(
          result, place -> run.within().simplify(FlatTerms.tokens(place)), run.within());
    } catch (VanishingRun.Unreachable e) {
      return List.of();
    } catch (VanishingGraph.Trap e) {
      tangible("immediate transitions may fire for ever");
      return List.of();
    } catch (VanishingRun.Undecided e) {
      if (--casesLeft < 0) {
        throw new VanishingRun.TooLong();
      }
      FlatCondition yes = e.question();
      List<Branch> ifYes = onTerms(timed, FlatConditions.all(condition, yes));
      List<Branch> ifNo = onTerms(timed, FlatConditions.all(condition, yes.negate()));
      List<Branch> both = new ArrayList<>();
      ifYes.forEach(branch -> both.add(ifNo.contains(branch) ? branch : branch.given(yes)));
      ifNo.stream().filter(b -> !ifYes.contains(b)).forEach(b -> both.add(b.given(yes.negate())));
      return both;
    }
  }

  /** A few cases for each result that the timed transition has in some reachable marking. */
  private List<Branch> byMarkings(FlatTransition timed) {
    String reason =
        "too many cases of immediate firings follow " + ModelNotation.name(timed.name());
    constants.fixWhatDecidesTheStates(
        net.transitions(), net.starts().get(0).tokens().values(), reason);
    MarkingCases<List<Branch>> cases = new MarkingCases<>(before -> branchesIn(before, timed));
    tangible(reason).stream()
        .filter(m -> m.covers(timed.input()) && FlatConditions.holdsIn(timed.enabling(), m))
        .forEach(cases::add);
    return cases.toList().stream()
        .flatMap(some -> some.result().stream().map(branch -> branch.given(some.where())))
        .toList();
  }

  private List<Branch> branchesIn(ToIntFunction<FlatPlace> marking, FlatTransition timed) {
    Function<FlatPlace, FlatTerm> before = place -> FlatTerms.of(marking.applyAsInt(place));
    VanishingRun run = new VanishingRun(immediates, net.markingRanges(), before, false);
    return branches(decided(run, () -> run.after(timed, FlatCondition.TRUE)), before, run.within());
  }

  private List<Multiset<FlatPlace>> tangible(String reason) {
    if (tangible == null) {
      tangible = states.apply(reason).map(net::marking).toList();
    }
    return tangible;
  }

  private static List<Branch> branches(
      Absorption<Marking> result, Function<FlatPlace, FlatTerm> before, RangeAnalysis within) {
    Map<Optional<Map<FlatPlace, FlatTerm>>, FlatTerm> ends = new LinkedHashMap<>();
    result
        .ends()
        .forEach(
            (end, probability) -> {
              Map<FlatPlace, FlatTerm> changes = new TreeMap<>(end.tokens());
              changes.replaceAll(
                  (place, n) -> FlatTerms.difference(within.simplify(n), before.apply(place)));
              changes.values().removeIf(FlatTerm.ZERO::equals);
              ends.merge(
                  end.isTruncated() ? Optional.empty() : Optional.of(changes),
                  probability,
                  FlatTerms::sum);
            });
    return ends.entrySet().stream()
        .map(end -> new Branch(FlatCondition.TRUE, end.getKey(), end.getValue(), result.earnings()))
        .toList();
  }

  private FlatTransition join(FlatTransition timed, Branch branch) {
    Map<String, FlatTerm> earnings = new LinkedHashMap<>();
    for (Reward reward : net.model().rewards()) {
      earnings.put(
          reward.name(),
          FlatTerms.sum(
              timed.earnings().getOrDefault(reward.name(), FlatTerm.ZERO),
              branch.earnings.getOrDefault(reward.name(), FlatTerm.ZERO)));
    }
    FlatCondition enabling = FlatConditions.all(timed.enabling(), branch.where);
    return FlatTransition.of(
        timed.event(),
        enabling,
        branch.changes,
        timed.rate().times(branch.probability),
        0,
        earnings);
  }
}
