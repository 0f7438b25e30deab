package hornet.backend.maude.theory;

import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Sync;
import hornet.model.SystemTransition.Take;
import hornet.model.TransitionVariable;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A system transition, clause by clause. A clause that may be absent is a list of at most one. */
final class TransitionView {
  /** What the variable that comes after a binding ranges over. */
  record Range(String binding, String values) {}

  record Earning(String reward, String amount) {}

  private static final int TO = 39;

  private final SystemTransition transition;
  private final MaudeNames names;
  private final List<Range> ranges = new ArrayList<>();
  private final String binding;
  private final String afterSync;
  private final MaudeTermTranslator terms;
  private final List<String> guard;
  private final List<String> input;
  private final List<String> syncTaken;
  private final List<String> sync;
  private final String rate;
  private final List<String> output;
  private final List<String> outputTokens;
  private final List<Earning> earnings;

  TransitionView(SystemTransition transition, Model model, MaudeTermTranslator.Context context) {
    this.transition = transition;
    this.names = context.names();
    List<String> variables = new ArrayList<>();
    this.terms = bindVariables(context, variables);
    this.binding = binding(variables);
    MaudeTermTranslator after = terms;
    for (Expr.Variable token : synchronisedTokens()) {
      after = after.with(token);
      variables.add(after.text(token));
    }
    this.afterSync = binding(variables);
    MultisetNotation seenBefore = new MultisetNotation(terms, names);
    MultisetNotation seenAfter = new MultisetNotation(after, names);
    this.guard = transition.guard().map(terms::text).stream().toList();
    this.input = seenBefore.slots(transition.inputs());
    this.syncTaken = seenBefore.tokenCalls(synchronisedTokens(), transition.syncs());
    this.sync = seenBefore.poolCalls(transition.syncs());
    this.rate = terms.text(model.rateOf(transition));
    this.output = seenAfter.slots(transition.outputs());
    this.outputTokens = seenAfter.tokens(transition.outputs());
    this.earnings = summedEarnings();
  }

  /** Notes each variable and its range: the taken tokens, the others, and last the state. */
  private MaudeTermTranslator bindVariables(
      MaudeTermTranslator.Context context, List<String> variables) {
    MaudeTermTranslator bound = context.termsOf(name());
    String state = context.variables().state();
    List<Take> takes = transition.takes();
    for (int i = 0; i < takes.size(); i++) {
      List<SystemPlace> place = List.of(takes.get(i).place());
      String tokens = among("tokens-on", place, takes.subList(0, i), bound, state);
      ranges.add(new Range(binding(variables), tokens));
      bound = bound.with(takes.get(i).token());
      variables.add(bound.text(takes.get(i).token()));
    }
    for (TransitionVariable binder : transition.binders()) {
      ranges.add(new Range(binding(variables), values(binder, bound, state)));
      bound = bound.with(binder.variable());
      variables.add(bound.text(binder.variable()));
    }
    if (transition.readsState()) {
      ranges.add(new Range(binding(variables), "the-state"));
      variables.add(state);
    }
    return bound;
  }

  private String binding(List<String> variables) {
    return name() + (variables.isEmpty() ? "" : "[" + String.join("][", variables) + "]");
  }

  private String values(TransitionVariable binder, MaudeTermTranslator bound, String state) {
    if (binder instanceof TransitionVariable.NetsOn on) {
      List<SystemPlace> places = on.places().stream().distinct().toList();
      return among("nets-on", places, transition.takes(), bound, state);
    }
    if (binder instanceof TransitionVariable.Range range) {
      return bound.of(range.first()).infix("..", TO, bound.of(range.last())).text();
    }
    return MaudeSyntax.set(
        binder.terms().stream().map(term -> "{" + bound.text(term) + "}").toList());
  }

  /** Asks an operator about some places, without the tokens that were taken from them. */
  private String among(
      String operator,
      List<SystemPlace> places,
      List<Take> takes,
      MaudeTermTranslator bound,
      String state) {
    List<Take> gone = takes.stream().filter(take -> places.contains(take.place())).toList();
    String rest =
        gone.isEmpty() ? state : MaudeSyntax.call("without", List.of(tokens(gone, bound), state));
    return MaudeSyntax.call(
        operator, List.of(MaudeSyntax.set(places.stream().map(names::of).toList()), rest));
  }

  private static String tokens(List<Take> takes, MaudeTermTranslator bound) {
    return MaudeSyntax.bag(takes.stream().map(take -> "1 * " + bound.text(take.token())).toList());
  }

  private List<Expr.Variable> synchronisedTokens() {
    List<String> asked =
        transition.syncs().stream()
            .map(Sync::token)
            .flatMap(Optional::stream)
            .map(Expr.Variable::name)
            .toList();
    return transition.takes().stream()
        .map(Take::token)
        .filter(x -> asked.contains(x.name()))
        .toList();
  }

  private List<Earning> summedEarnings() {
    Map<String, MaudeTerm> amounts = new LinkedHashMap<>();
    for (SystemTransition.Earning earning : transition.earnings()) {
      amounts.merge(
          names.ofReward(earning.reward()), terms.of(earning.amount()), MaudeOperators::plus);
    }
    return amounts.entrySet().stream()
        .map(entry -> new Earning(entry.getKey(), entry.getValue().text()))
        .toList();
  }

  /**
   * No term is evaluated while a place holds too few tokens, so none is an error there. That goes
   * without saying where no term precedes the picks, or a variable needs the one token anyway.
   */
  List<String> ready() {
    boolean evaluatesNothing =
        transition.guard().isEmpty()
            && transition.binders().stream().allMatch(TransitionVariable.NetsOn.class::isInstance)
            && transition.inputs().stream().allMatch(TransitionView::cannotFail);
    Map<SystemPlace, List<Expr>> needed = new TreeMap<>();
    for (Take take : transition.takes()) {
      needed.computeIfAbsent(take.place(), p -> new ArrayList<>()).add(Expr.number(Rational.ONE));
    }
    for (Arc arc : transition.inputs()) {
      if (arc.times().isConstant()) {
        needed.computeIfAbsent(arc.place(), p -> new ArrayList<>()).add(arc.times().term());
      }
    }
    List<String> demands = new ArrayList<>();
    needed.forEach(
        (place, addends) -> {
          if (!evaluatesNothing && !(isOne(addends) && bindsVariableOn(place))) {
            MaudeTerm taken =
                addends.stream().map(terms::of).reduce(MaudeOperators::plus).orElseThrow();
            MaudeTerm held = terms.overPlaces("count", List.of(), List.of(place));
            demands.add(held.infix(">=", MaudeTerm.COMPARISON, taken).text());
          }
        });
    return demands.isEmpty() ? demands : List.of(MaudeSyntax.conjunction(demands));
  }

  private static boolean cannotFail(Arc arc) {
    return arc.times().isConstant()
        && (arc.net() instanceof Expr.Variable || arc.place().isBlack());
  }

  private static boolean isOne(List<Expr> addends) {
    return addends.size() == 1
        && addends.get(0) instanceof Expr.Literal literal
        && literal.value().asNumber().equals(Rational.ONE);
  }

  private boolean bindsVariableOn(SystemPlace place) {
    return transition.takes().stream().anyMatch(take -> take.place().equals(place))
        || transition.binders().stream()
            .anyMatch(
                b -> b instanceof TransitionVariable.NetsOn on && on.places().contains(place));
  }

  String title() {
    return SafeComments.line(ModelNotation.name(transition.name()));
  }

  String name() {
    return names.of(transition);
  }

  String rule() {
    return names.rule(transition);
  }

  List<Integer> priority() {
    return transition.priority() > 0 ? List.of(transition.priority()) : List.of();
  }

  List<Range> ranges() {
    return ranges;
  }

  /** The transition with all its variables, as {@code t[X][N]}. */
  String binding() {
    return binding;
  }

  /** The {@link #binding}, and then each synchronised token as its transitions leave it. */
  String afterSync() {
    return afterSync;
  }

  List<String> guard() {
    return guard;
  }

  List<String> take() {
    return transition.takes().isEmpty() ? List.of() : List.of(tokens(transition.takes(), terms));
  }

  List<String> input() {
    return input;
  }

  List<String> syncTaken() {
    return syncTaken;
  }

  List<String> sync() {
    return sync;
  }

  String rate() {
    return rate;
  }

  List<Boolean> ratesPerToken() {
    return transition.statedRateSharing().map(RateSharing.PER_TOKEN::equals).stream().toList();
  }

  List<String> output() {
    return output;
  }

  List<String> outputTokens() {
    return outputTokens;
  }

  List<Earning> earnings() {
    return earnings;
  }

  List<MaudeTermTranslator.Addend> addends() {
    return terms.addends();
  }
}
