package hornet.projection;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.NetToken;
import hornet.model.Property;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TruncationBound;
import hornet.model.VariableBinding;
import hornet.projection.StateEquation.Invariant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What the invariants of a model's system net prove about the model, within its bounds and without
 * exploring. They hold in every reachable state, vanishing or tangible: guards and priorities only
 * take firings away, and a multiplicity that varies is taken to be any natural number. What they do
 * not prove may be true all the same. It belongs to one thread.
 */
public final class PlaceInvariants {
  /** Transitions are tested for being dead until the tests have copied so many nodes of the net. */
  private static final int COPYING_EFFORT = 200_000;

  private final Model model;
  private final List<TokenFlow> flows;
  private final Map<SystemPlace, List<Integer>> takers = new HashMap<>();
  private final StateEquation<SystemPlace> equation;
  private final TokenGame game;
  private final List<SystemTransition> dead;

  /** For some places, the last invariant found in which they have a weight. */
  private final Map<SystemPlace, Invariant<SystemPlace>> found = new HashMap<>();

  private long copied;

  public PlaceInvariants(Model model) {
    this.model = model;
    this.flows = model.transitions().stream().map(TokenFlow::of).toList();
    for (int transition = 0; transition < flows.size(); transition++) {
      for (SystemPlace place : flows.get(transition).taken().support()) {
        takers.computeIfAbsent(place, unused -> new ArrayList<>()).add(transition);
      }
    }
    Multiset<SystemPlace> initial = model.initialState().tokens().map(NetToken::place);
    List<LinearForm<SystemPlace>> room = new ArrayList<>();
    Set<SystemPlace> bounded = new HashSet<>();
    for (TruncationBound bound : model.bounds()) {
      if (bound instanceof TruncationBound.OnCount count) {
        Rational limit = new TermEvaluator().number(count.limit(), VariableBinding.EMPTY).floor();
        room.add(LinearForm.<SystemPlace>constant(limit).minus(LinearForm.sum(count.places())));
        bounded.addAll(count.places());
      }
    }
    StateEquation<SystemPlace> unbounded = new StateEquation<>(LinearForm.of(initial));
    this.equation = unbounded.where(room).orElse(unbounded);
    this.game = new TokenGame(initial, flows, takers, bounded);
    this.dead = admitTransitions(new HashSet<>(initial.support()));
  }

  /** A transition joins the equation only once those before it can supply its tokens. */
  private List<SystemTransition> admitTransitions(Set<SystemPlace> markable) {
    BitSet waiting = new BitSet();
    waiting.set(0, flows.size());
    for (int before = -1; before != waiting.cardinality(); ) {
      before = waiting.cardinality();
      Deque<Integer> queue = new ArrayDeque<>(waiting.stream().boxed().toList());
      while (!queue.isEmpty()) {
        int transition = queue.remove();
        if (waiting.get(transition) && mayBeEnabled(transition, markable)) {
          waiting.clear(transition);
          flows.get(transition).effects().forEach(equation::add);
          flows.get(transition).supplied().stream()
              .filter(markable::add)
              .forEach(place -> queue.addAll(takers.getOrDefault(place, List.of())));
        }
      }
    }
    return waiting.stream().mapToObj(model.transitions()::get).toList();
  }

  private boolean mayBeEnabled(int transition, Set<SystemPlace> markable) {
    Multiset<SystemPlace> taken = flows.get(transition).taken();
    if (!markable.containsAll(taken.support())) {
      return false;
    }
    if (game.sawEnabled(transition) || copied > COPYING_EFFORT) {
      return true;
    }
    copied += model.places().size() + flows.size();
    List<LinearForm<SystemPlace>> surpluses =
        taken.support().stream()
            .map(place -> LinearForm.unknown(place).plus(Rational.of(-taken.count(place))))
            .toList();
    return equation.where(surpluses).isPresent();
  }

  /** The most tokens that the places hold together, if that is proved. */
  public OptionalLong mostTokens(Collection<SystemPlace> places) {
    Optional<Rational> known =
        places.stream().findFirst().map(found::get).flatMap(invariant -> most(invariant, places));
    long seen = places.stream().mapToLong(game::mostSeen).max().orElse(0);
    Optional<Rational> most =
        known.filter(Rational.of(seen)::equals).or(() -> solve(places)).or(() -> known);
    return most.stream()
        .map(Rational::numerator)
        .filter(limit -> limit.bitLength() < Long.SIZE)
        .mapToLong(Number::longValue)
        .findFirst();
  }

  private Optional<Rational> solve(Collection<SystemPlace> places) {
    Optional<Invariant<SystemPlace>> tightest = equation.bound(LinearForm.sum(places));
    tightest.ifPresent(
        invariant -> invariant.weights().weights().keySet().forEach(p -> found.put(p, invariant)));
    return tightest.map(invariant -> invariant.limit().floor());
  }

  private static Optional<Rational> most(
      Invariant<SystemPlace> invariant, Collection<SystemPlace> places) {
    return places.stream()
        .map(invariant.weights()::weight)
        .reduce(Rational::min)
        .filter(lightest -> lightest.signum() > 0)
        .map(lightest -> invariant.limit().divide(lightest).floor());
  }

  /** The transitions that never find enough tokens, in the model's order. */
  public List<SystemTransition> deadTransitions() {
    return dead;
  }

  /** Whether no reachable state satisfies the condition. */
  public boolean neverHolds(Expr condition) {
    return !new ConditionFeasibility().mayHold(condition, equation);
  }

  /** The labels that no reachable state satisfies. */
  public List<Definition> impossibleLabels() {
    return model.labels().stream().filter(label -> neverHolds(label.body())).toList();
  }

  /** A warning for each dead transition, and each label or query's condition that never holds. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (SystemTransition transition : dead) {
      warnings.add(
          Diagnostic.warning(
              transition.position(),
              "the transition '%s' can never fire: the system net never holds the tokens %s"
                  .formatted(transition.name(), describe(transition))));
    }
    String reason = " can never hold: the system net's invariants rule out its token counts";
    for (Definition label : impossibleLabels()) {
      warnings.add(
          Diagnostic.warning(label.position(), "the label '" + label.name() + "'" + reason));
    }
    for (Property property : model.properties()) {
      property.query().conditions().stream()
          .filter(condition -> condition.readsState() && !isLabel(condition))
          .filter(this::neverHolds)
          .map(condition -> Diagnostic.warning(condition.position(), "this condition" + reason))
          .forEach(warnings::add);
    }
    warnings.sort(Diagnostic.BY_POSITION);
    return warnings;
  }

  private static String describe(SystemTransition transition) {
    return TokenFlow.of(transition).taken().toString(place -> ModelNotation.name(place.name()));
  }

  private static boolean isLabel(Expr condition) {
    return condition instanceof Expr.Call call && call.definition().role() == Definition.Role.LABEL;
  }
}
