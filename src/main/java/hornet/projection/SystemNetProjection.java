package hornet.projection;

import hornet.base.Multiset;
import hornet.base.SourcePosition;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.TruncationBound;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model's system net alone: every net-token is a black token, and every transition has rate 1 and
 * no guard. Each firing of the model, other than into the truncated state, is a firing of the
 * projection or leaves its marking as it is. The bounds and the labels that only count tokens stay;
 * rewards and properties go, since the projection's probabilities are not the model's.
 */
public final class SystemNetProjection {
  private static final Expr BLACK = new Expr.Literal(Net.BLACK, SourcePosition.NONE);

  private final TermEvaluator evaluator = new TermEvaluator();
  private final Map<Definition, Definition> definitions = new LinkedHashMap<>();

  private SystemNetProjection() {}

  public static Model of(Model model) {
    return new SystemNetProjection().project(model);
  }

  /** How many tokens the arcs take from each place, or put there. */
  public static Multiset<SystemPlace> tokens(List<SystemTransition.Arc> arcs) {
    Multiset.Builder<SystemPlace> tokens = Multiset.builder();
    arcs.forEach(arc -> tokens.add(arc.place(), arc.times().value()));
    return tokens.build();
  }

  private Model project(Model model) {
    model.definitions().forEach(this::keepIfItOnlyCounts);
    List<InitialTokens> initial = new ArrayList<>();
    model
        .initialState()
        .tokens()
        .map(NetToken::place)
        .forEach(
            (place, count) ->
                initial.add(
                    new InitialTokens(black(place), Multiplicity.of(count), BLACK, List.of())));
    List<TruncationBound> bounds = new ArrayList<>();
    for (TruncationBound bound : model.bounds()) {
      if (bound instanceof TruncationBound.OnCount count) {
        Expr limit = Expr.number(evaluator.number(count.limit(), VariableBinding.EMPTY));
        bounds.add(new TruncationBound.OnCount(black(count.places()), limit, count.position()));
      }
    }
    return new Model(
        model.name(),
        List.of(),
        List.copyOf(definitions.values()),
        black(model.places()),
        model.transitions().stream().map(SystemNetProjection::project).toList(),
        initial,
        RateSharing.PER_EVENT,
        Map.of(),
        model.time(),
        model.unrolledConstants(),
        Optional.empty(),
        bounds,
        List.of(),
        List.of(),
        /* isProjection= */ true);
  }

  private static SystemTransition project(SystemTransition transition) {
    return new SystemTransition(
        transition.name(),
        List.of(),
        blackArcs(transition.inputs()),
        blackArcs(transition.outputs()),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        transition.position());
  }

  private static List<SystemTransition.Arc> blackArcs(List<SystemTransition.Arc> arcs) {
    List<SystemTransition.Arc> black = new ArrayList<>();
    tokens(arcs)
        .forEach(
            (place, count) ->
                black.add(new SystemTransition.Arc(black(place), Multiplicity.of(count), BLACK)));
    return black;
  }

  private static SystemPlace black(SystemPlace place) {
    return new SystemPlace(place.index(), place.name(), Kind.BLACK);
  }

  private static List<SystemPlace> black(List<SystemPlace> places) {
    return places.stream().map(SystemNetProjection::black).toList();
  }

  private void keepIfItOnlyCounts(Definition definition) {
    if (definition.parameters().stream().allMatch(SystemNetProjection::isPlain)) {
      counting(definition.body())
          .map(
              body ->
                  new Definition(
                      definition.role(),
                      definition.name(),
                      definition.parameters(),
                      body,
                      definition.position()))
          .ifPresent(kept -> definitions.put(definition, kept));
    }
  }

  /** The term on the projection, if it means the same there. */
  private Optional<Expr> counting(Expr term) {
    if (!isPlain(term) || term.applies(Operator.DEADLOCK) || term.applies(Operator.TRUNCATED)) {
      return Optional.empty();
    }
    if (term instanceof Expr.Count count) {
      return Optional.of(new Expr.Count(black(count.places()), count.position()));
    }
    if (term instanceof Expr.Literal || term instanceof Expr.Variable) {
      return Optional.of(term);
    }
    List<Expr> operands = term.operands().stream().flatMap(t -> counting(t).stream()).toList();
    if (operands.size() == term.operands().size()) {
      if (term instanceof Expr.Apply apply) {
        return Optional.of(
            new Expr.Apply(apply.operator(), operands, term.type(), term.position()));
      }
      if (term instanceof Expr.Call call && definitions.containsKey(call.definition())) {
        Definition kept = definitions.get(call.definition());
        return Optional.of(new Expr.Call(kept, operands, term.position()));
      }
    }
    return folded(term);
  }

  /** A term such as {@code size(N)} names a net, but is a constant all the same. */
  private Optional<Expr> folded(Expr term) {
    if (term.readsState() || term.subterms().anyMatch(Expr.Variable.class::isInstance)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Expr.Literal(evaluator.value(term, VariableBinding.EMPTY), term.position()));
    } catch (UndefinedException e) {
      return Optional.empty();
    }
  }

  private static boolean isPlain(Expr term) {
    return term.type().equals(TermType.NUMBER) || term.type().equals(TermType.CONDITION);
  }
}
