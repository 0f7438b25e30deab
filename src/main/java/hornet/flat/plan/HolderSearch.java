package hornet.flat.plan;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import hornet.base.Rational;
import hornet.flat.range.TokenCountInvariants;
import hornet.flat.range.TokenCountInvariants.TokensOn;
import hornet.flat.range.TokenCountInvariants.Total;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import hornet.projection.LinearForm;
import hornet.projection.TokenFlow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the {@link TokenHolder}s that the system net's invariants prove. Places of a kind that one
 * transition touches pool their marks, so they form a group that has holders throughout or none.
 */
final class HolderSearch {
  /** Places of one kind, with their holders; without any, the place that may hold several. */
  record Group(
      List<SystemPlace> places, List<TokenHolder> holders, Optional<SystemPlace> crowded) {}

  private final Model model;
  private final NamedConstants constants;
  private final TokenCountInvariants invariants;
  private final CountGuards guards;
  private final List<SystemTransition> live = new ArrayList<>();

  HolderSearch(
      Model model, NamedConstants constants, TermTranslation translation, CountLimits limits) {
    this.model = model;
    this.constants = constants;
    Map<Total, FlatTerm> initial = new LinkedHashMap<>();
    for (InitialTokens tokens : model.initialTokens()) {
      FlatTerm times = translation.natural(tokens.times().term(), TranslationScope.EMPTY);
      initial.merge(new TokensOn(tokens.place()), times, FlatTerms::sum);
    }
    guards =
        new CountGuards(
            constants, place -> initial.getOrDefault(new TokensOn(place), FlatTerm.ZERO));
    invariants = new TokenCountInvariants(initial, limits.onTotals());
    Set<SystemTransition> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int before = -1; before != admitted.size(); ) {
      before = admitted.size();
      for (SystemTransition transition : model.transitions()) {
        if (!admitted.contains(transition) && admit(transition)) {
          admitted.add(transition);
        }
      }
    }
    model.transitions().stream().filter(admitted::contains).forEach(live::add);
  }

  /** A transition joins the equation only once those before it can supply its tokens. */
  private boolean admit(SystemTransition transition) {
    TokenFlow flow = TokenFlow.of(transition);
    LinearForm<Total> taken = LinearForm.of(flow.taken(), TokensOn::new);
    if (!invariants.areMarkable(taken)
        || (flow.taken().size() > 1
            && !invariants.hasManyEffects()
            && invariants.room(taken).equals(Optional.of(FlatTerm.ZERO)))) {
      return false;
    }
    Map<Total, FlatTerm> changes = new LinkedHashMap<>();
    flow.taken().forEach((place, n) -> changes.put(new TokensOn(place), FlatTerms.of(-n)));
    for (SystemTransition.Arc arc : transition.outputs()) {
      if (arc.times().isConstant()) {
        changes.merge(new TokensOn(arc.place()), FlatTerms.of(arc.times().value()), FlatTerms::sum);
      } else {
        invariants.add(Map.of(new TokensOn(arc.place()), FlatTerm.ONE));
      }
    }
    transition.inputs().stream()
        .filter(arc -> !arc.times().isConstant())
        .forEach(arc -> invariants.add(Map.of(new TokensOn(arc.place()), FlatTerms.of(-1))));
    invariants.add(changes);
    return true;
  }

  /** The transitions that may find enough tokens, in the model's order. */
  List<SystemTransition> live() {
    return live;
  }

  /**
   * @param splitsKinds whether a kind may have several holders
   */
  List<Group> groups(Kind kind, boolean splitsKinds) {
    List<SystemPlace> all = model.places().stream().filter(p -> p.kind().equals(kind)).toList();
    if (all.isEmpty()) {
      return List.of();
    }
    if (holdsOneAtMost(all)) {
      return List.of(new Group(all, List.of(new TokenHolder(all, true)), Optional.empty()));
    }
    if (!splitsKinds) {
      return List.of(new Group(all, List.of(), Optional.of(all.get(0))));
    }
    return connected(all, HolderSearch::touched).stream().map(this::group).toList();
  }

  private Group group(List<SystemPlace> places) {
    List<TokenHolder> holders = new ArrayList<>();
    for (List<SystemPlace> route : connected(places, HolderSearch::routes)) {
      if (holdsOneAtMost(route)) {
        holders.add(new TokenHolder(route, false));
        continue;
      }
      for (SystemPlace place : route) {
        if (!holdsOneAtMost(List.of(place))) {
          return new Group(places, List.of(), Optional.of(place));
        }
        holders.add(new TokenHolder(List.of(place), false));
      }
    }
    return new Group(places, holders, Optional.empty());
  }

  private boolean holdsOneAtMost(List<SystemPlace> places) {
    Optional<FlatTerm> most =
        invariants
            .most(places.stream().<Total>map(TokensOn::new).toList())
            .filter(limit -> FlatTerms.value(limit).compareTo(Rational.ONE) <= 0)
            .filter(limit -> Subterms.of(limit).parameters().stream().noneMatch(c -> c.isOpen()));
    if (!(most.orElse(null) instanceof FlatTerm.Constant) && guards.keepToOne(places, live)) {
      return true;
    }
    most.ifPresent(limit -> constants.fixUnlessOpen(Subterms.of(limit)));
    return most.isPresent();
  }

  private static List<List<SystemPlace>> touched(SystemTransition transition) {
    return List.of(
        Stream.concat(
                transition.takes().stream().map(SystemTransition.Take::place),
                Stream.concat(transition.inputs().stream(), transition.outputs().stream())
                    .map(SystemTransition.Arc::place))
            .toList());
  }

  /** For each output, its place and that of the first variable of which it is made. */
  private static List<List<SystemPlace>> routes(SystemTransition transition) {
    Map<String, SystemPlace> origins = new HashMap<>();
    transition.takes().forEach(take -> origins.put(take.token().name(), take.place()));
    for (TransitionVariable binder : transition.binders()) {
      if (binder instanceof TransitionVariable.NetsOn on) {
        origins.put(on.variable().name(), on.places().get(0));
      }
    }
    List<List<SystemPlace>> routes = new ArrayList<>();
    for (SystemTransition.Arc arc : transition.outputs()) {
      arc.net()
          .subterms()
          .map(term -> term instanceof Expr.Variable v ? origins.get(v.name()) : null)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(origin -> routes.add(List.of(origin, arc.place())));
    }
    return routes;
  }

  /** The classes of some places, where each transition links those in each of some lists. */
  private List<List<SystemPlace>> connected(
      List<SystemPlace> places, Function<SystemTransition, List<List<SystemPlace>>> links) {
    MutableGraph<SystemPlace> graph = GraphBuilder.undirected().allowsSelfLoops(true).build();
    places.forEach(graph::addNode);
    for (SystemTransition transition : live) {
      for (List<SystemPlace> link : links.apply(transition)) {
        List<SystemPlace> among = link.stream().filter(graph.nodes()::contains).toList();
        among.forEach(place -> graph.putEdge(among.get(0), place));
      }
    }
    List<List<SystemPlace>> classes = new ArrayList<>();
    Set<SystemPlace> seen = new HashSet<>();
    for (SystemPlace place : places) {
      if (!seen.contains(place)) {
        classes.add(Graphs.reachableNodes(graph, place).stream().sorted().toList());
        seen.addAll(classes.get(classes.size() - 1));
      }
    }
    return classes;
  }
}
