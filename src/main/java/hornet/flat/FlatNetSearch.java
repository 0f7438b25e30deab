package hornet.flat;

import com.google.common.math.IntMath;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.SourcePosition;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatPlace;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.PlanChanged;
import hornet.flat.translation.UnfoldingObstacle;
import hornet.flat.unfolding.LazyExploration;
import hornet.flat.unfolding.NetUnfolding;
import hornet.flat.vanishing.ImmediateElimination;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the way to a flat net: by the model's structure if that suffices, else by its states. */
final class FlatNetSearch {
  private static final int LARGE_NET = 500;
  private static final int COPIES = 4;
  private static final int FEW_STATES = 2000;
  private static final int STATES_PER_TOKEN = 40;

  private final UnfoldingPlan plan;
  private final LazyExploration search;
  private final FlatteningOptions options;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Why the structure does not suffice, once that is known. */
  private Optional<String> obstacle = Optional.empty();

  FlatNetSearch(
      Model model, NamedConstants constants, LazyExploration search, FlatteningOptions options) {
    this.plan = new UnfoldingPlan(model, constants, options.counters(), options.variables());
    this.search = search;
    this.options = options;
  }

  /** Throws {@link PlanChanged} if it is to be called again. */
  FlatNet attempt() {
    warnings.clear();
    plan.begin();
    FlatNet net = obstacle.isPresent() ? byReachableStates(obstacle.get()) : byStructure();
    return options.immediates() == FlatteningOptions.Immediates.KEPT ? net : withoutImmediates(net);
  }

  private FlatNet withoutImmediates(FlatNet net) {
    ImmediateElimination elimination =
        new ImmediateElimination(net, plan.constants(), search::tangibleStates, this::hasAtMost);
    boolean keepsOthers = options.immediates() == FlatteningOptions.Immediates.WITHOUT_LOOPS;
    List<String> mayLoop = keepsOthers ? elimination.mayLoop() : List.of();
    if (keepsOthers && mayLoop.isEmpty()) {
      return net;
    }
    FlatNet timed = elimination.eliminate();
    if (keepsOthers && !elimination.hasMetLoop()) {
      return net;
    }
    if (keepsOthers) {
      warn(
          "eliminated the immediate transitions, since the tool cannot take a loop among "
              + ModelNotation.names(mayLoop));
    }
    if (!elimination.listed().isEmpty()) {
      warn(
          "listed the reachable states in which %s fires, since the immediate firings after it have too many cases"
              .formatted(ModelNotation.names(List.copyOf(elimination.listed()))));
    }
    return timed;
  }

  private void warn(String cost) {
    warnings.add(Diagnostic.warning(SourcePosition.NONE, cost + "; the result is exact"));
  }

  /** Those of the last attempt. */
  List<Diagnostic> warnings() {
    return warnings;
  }

  private FlatNet byStructure() {
    try {
      FlatNet net =
          new NetUnfolding(plan, search).byStructure(options.maxPlaces(), this::overshoots);
      if (isMostlyDead(net)) {
        throw new UnfoldingObstacle(
            "most of the "
                + net.transitions().size()
                + " transitions that its structure allows never fire");
      }
      return net;
    } catch (UnfoldingObstacle e) {
      if (!options.counters()) {
        throw new LimitException(e.reason());
      }
      obstacle = Optional.of(e.reason());
      throw new PlanChanged();
    }
  }

  /**
   * Whether most of so many net-tokens are in no reachable state. Each time that their number has
   * doubled, it gives the engine about as long as they took to find.
   */
  private boolean overshoots(int tokens) {
    int first = LARGE_NET + COPIES * plan.model().places().size();
    return tokens % first == 0
        && IntMath.isPowerOfTwo(tokens / first)
        && hasAtMost(IntMath.saturatedMultiply(STATES_PER_TOKEN, tokens))
        && 2 * tokensSeen() < tokens;
  }

  private long tokensSeen() {
    return search
        .statesSeen()
        .flatMap(state -> state.tokens().support().stream())
        .map(plan.layout()::bare)
        .distinct()
        .count();
  }

  /** Looks only where the reachable states could take the structure's place. */
  private boolean hasAtMost(int states) {
    return options.counters() && options.openConstants().isEmpty() && search.hasAtMost(states);
  }

  /**
   * The search for net-tokens may end, and yet find mostly dead ones. A large net with more
   * transitions than its model has states gives that away, and so few states are quickly seen.
   */
  private boolean isMostlyDead(FlatNet net) {
    int size = net.transitions().size();
    if (size < LARGE_NET
        || size < COPIES * net.transitions().stream().map(FlatTransition::name).distinct().count()
        || !hasAtMost(Math.min(size / 2, FEW_STATES))) {
      return false;
    }
    List<Multiset<FlatPlace>> markings = search.statesSeen().map(net::marking).toList();
    Map<FlatPlace, List<Multiset<FlatPlace>>> marking = new HashMap<>();
    markings.forEach(
        m -> m.support().forEach(p -> marking.computeIfAbsent(p, q -> new ArrayList<>()).add(m)));
    Predicate<FlatTransition> findsTokens =
        t ->
            t.input().support().stream()
                .map(place -> marking.getOrDefault(place, List.of()))
                .min(Comparator.comparingInt(List::size))
                .orElse(markings)
                .stream()
                .anyMatch(m -> m.covers(t.input()));
    return 2 * net.transitions().stream().filter(findsTokens).count() <= size;
  }

  private FlatNet byReachableStates(String reason) {
    Set<Kind> plural = new HashSet<>();
    search.states(reason).forEach(state -> plural.addAll(kindsWithSeveralTokens(state)));
    plan.useReachableStates(kind -> !plural.contains(kind), reason);
    warn(
        "explored the model's %d reachable states to flatten it, since %s"
            .formatted(search.space(reason).size(), reason));
    return new NetUnfolding(plan, search).byReachableStates(reason);
  }

  private static List<Kind> kindsWithSeveralTokens(State state) {
    Map<Kind, Long> counts = new HashMap<>();
    state.tokens().forEach((token, n) -> counts.merge(token.place().kind(), (long) n, Long::sum));
    counts.values().removeIf(count -> count <= 1);
    return List.copyOf(counts.keySet());
  }
}
