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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What the invariants of a model's {@link SystemNetProjection} prove about the model, within its
 * bounds and without exploring. What they do not prove may be true all the same. It belongs to one
 * thread.
 */
public final class PlaceInvariants {
  private final Model model;
  private final StateEquation<SystemPlace> equation;
  private final List<SystemTransition> dead;

  public PlaceInvariants(Model model) {
    this.model = model;
    Multiset<SystemPlace> initial = model.initialState().tokens().map(NetToken::place);
    StateEquation<SystemPlace> bounded = new StateEquation<>(LinearForm.of(initial));
    for (TruncationBound bound : model.bounds()) {
      if (bound instanceof TruncationBound.OnCount count) {
        Rational limit = new TermEvaluator().number(count.limit(), VariableBinding.EMPTY).floor();
        LinearForm<SystemPlace> room =
            LinearForm.<SystemPlace>constant(limit).minus(tokensOn(count));
        bounded = bounded.where(room).orElse(bounded);
      }
    }
    this.equation = bounded;
    this.dead = admitTransitions(new HashSet<>(initial.support()));
  }

  private static LinearForm<SystemPlace> tokensOn(TruncationBound bound) {
    return LinearForm.sum(bound.places());
  }

  /** A transition joins the equation only once those before it can supply its tokens. */
  private List<SystemTransition> admitTransitions(Set<SystemPlace> markable) {
    List<SystemTransition> waiting = new ArrayList<>(model.transitions());
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      for (SystemTransition transition : List.copyOf(waiting)) {
        Multiset<SystemPlace> taken = SystemNetProjection.tokens(transition.inputs());
        if (markable.containsAll(taken.support()) && mayCover(taken)) {
          Multiset<SystemPlace> given = SystemNetProjection.tokens(transition.outputs());
          equation.add(LinearForm.of(given).minus(LinearForm.of(taken)));
          markable.addAll(given.support());
          waiting.remove(transition);
        }
      }
    }
    return List.copyOf(waiting);
  }

  private boolean mayCover(Multiset<SystemPlace> tokens) {
    Optional<StateEquation<SystemPlace>> part = Optional.of(equation);
    for (SystemPlace place : tokens.support()) {
      LinearForm<SystemPlace> surplus =
          LinearForm.unknown(place).plus(Rational.of(-tokens.count(place)));
      part = part.flatMap(markings -> markings.where(surplus));
    }
    return part.isPresent();
  }

  /** The most tokens that the places hold together, if that is proved. */
  public OptionalLong mostTokens(Collection<SystemPlace> places) {
    return equation.bound(LinearForm.sum(places)).stream()
        .map(invariant -> invariant.limit().floor().numerator())
        .filter(limit -> limit.bitLength() < Long.SIZE)
        .mapToLong(Number::longValue)
        .findFirst();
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
    return SystemNetProjection.tokens(transition.inputs())
        .toString(place -> ModelNotation.name(place.name()));
  }

  private static boolean isLabel(Expr condition) {
    return condition instanceof Expr.Call call && call.definition().role() == Definition.Role.LABEL;
  }
}
