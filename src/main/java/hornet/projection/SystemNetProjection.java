package hornet.projection;

import hornet.base.Multiset;
import hornet.base.Rational;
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
import hornet.model.TransitionVariable;
import hornet.model.TruncationBound;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A model's system net alone: every net-token is a black token, and every transition is timed, with
 * rate 1 and no guard. Each firing of the model, other than into the truncated state, is a firing
 * of the projection or leaves its marking as it is. A multiplicity that only counts tokens stays;
 * any other that varies becomes a choice of every value that it may have. The bounds and the labels
 * that only count tokens stay; rewards and properties go, since the projection's probabilities are
 * not the model's.
 */
public final class SystemNetProjection {
  private static final Expr BLACK = new Expr.Literal(Net.BLACK, SourcePosition.NONE);

  private final TermEvaluator evaluator = new TermEvaluator();
  private final Map<Definition, Definition> definitions = new LinkedHashMap<>();

  private final Model model;

  private SystemNetProjection(Model model) {
    this.model = model;
  }

  /** Throws a {@link LimitException} if nothing limits the tokens that one firing gives. */
  public static Model of(Model model) {
    return new SystemNetProjection(model).project();
  }

  /** How many tokens arcs of constant multiplicity take from each place, or put there. */
  public static Multiset<SystemPlace> tokens(List<SystemTransition.Arc> arcs) {
    Multiset.Builder<SystemPlace> tokens = Multiset.builder();
    arcs.forEach(arc -> tokens.add(arc.place(), arc.times().value()));
    return tokens.build();
  }

  private Model project() {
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
        model.transitions().stream().map(this::project).toList(),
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

  private SystemTransition project(SystemTransition transition) {
    TokenFlow flow = TokenFlow.of(transition);
    List<TransitionVariable> choices = new ArrayList<>();
    List<SystemTransition.Arc> inputs = new ArrayList<>();
    List<SystemTransition.Arc> outputs = new ArrayList<>();
    flow.taken().forEach((place, count) -> inputs.add(arc(place, Multiplicity.of(count))));
    flow.given().forEach((place, count) -> outputs.add(arc(place, Multiplicity.of(count))));
    MultiplicityLimits limits = new MultiplicityLimits(model, transition, this::counting);
    for (TokenFlow.Varying arcs : flow.varying()) {
      Expr term = limits.exactly(arcs.times()).orElseGet(() -> choose(limits.most(arcs), choices));
      Multiplicity times = new Multiplicity(OptionalInt.empty(), term);
      arcs.taken().toList().forEach(place -> inputs.add(arc(place, times)));
      arcs.given().toList().forEach(place -> outputs.add(arc(place, times)));
    }
    return new SystemTransition(
        transition.name(),
        choices,
        inputs,
        outputs,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        transition.position());
  }

  /** A new variable for any number up to the most. It hides none of the model's definitions. */
  private Expr choose(Expr most, List<TransitionVariable> choices) {
    String name = "n" + (choices.size() + 1);
    while (definitions.keySet().stream().map(Definition::name).anyMatch(name::equals)) {
      name += "'";
    }
    Expr.Variable variable = new Expr.Variable(name, TermType.NUMBER, most.position());
    choices.add(new TransitionVariable.Range(variable, Expr.number(Rational.ZERO), most));
    return variable;
  }

  private static SystemTransition.Arc arc(SystemPlace place, Multiplicity times) {
    return new SystemTransition.Arc(black(place), times, BLACK);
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
