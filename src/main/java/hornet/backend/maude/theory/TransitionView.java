package hornet.backend.maude.theory;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.TransitionVariable;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A system transition, clause by clause. A clause that may be absent is a list of at most one.
 *
 * @param binding the transition with all its variables, as {@code t[X][N]}
 */
record TransitionView(
    String title,
    String name,
    String rule,
    List<String> ready,
    List<Range> ranges,
    String binding,
    List<String> guard,
    List<String> input,
    List<String> sync,
    String rate,
    List<String> output,
    List<Earning> earnings) {

  /** What the variable that comes after a binding ranges over. */
  record Range(String binding, String values) {}

  record Earning(String reward, String amount) {}

  private static final int AT = 27;
  private static final int TO = 39;

  static TransitionView of(
      SystemTransition transition, Model model, MaudeTermTranslator.Context context) {
    MaudeNames names = context.names();
    String name = names.of(transition);
    MaudeTermTranslator terms = context.termsOf(name);
    List<String> ready = demands(transition, terms);
    List<Range> ranges = new ArrayList<>();
    String binding = name;
    for (TransitionVariable binder : transition.binders()) {
      ranges.add(new Range(binding, values(binder, terms)));
      terms = terms.with(binder.variable());
      binding += "[" + terms.text(binder.variable()) + "]";
    }
    return new TransitionView(
        SafeComments.line(ModelNotation.name(transition.name())),
        name,
        names.rule(transition),
        ready.isEmpty() ? ready : List.of(MaudeSyntax.conjunction(ready)),
        ranges,
        binding,
        transition.guard().map(terms::text).stream().toList(),
        slots(transition.inputs(), terms, names),
        calls(transition, terms),
        terms.text(model.rateOf(transition)),
        slots(transition.outputs(), terms, names),
        earnings(transition, terms, names));
  }

  /**
   * No term is evaluated while a place holds too few tokens, so none is an error there. That goes
   * without saying where no term precedes the picks, or a variable needs the one token anyway.
   */
  private static List<String> demands(SystemTransition transition, MaudeTermTranslator terms) {
    boolean evaluatesNothing =
        transition.guard().isEmpty()
            && transition.binders().stream().allMatch(TransitionVariable.NetsOn.class::isInstance)
            && transition.inputs().stream()
                .allMatch(arc -> arc.net() instanceof Expr.Variable || arc.place().isBlack());
    Map<SystemPlace, List<Arc>> arcs =
        transition.inputs().stream().collect(groupingBy(Arc::place, TreeMap::new, toList()));
    List<String> demands = new ArrayList<>();
    arcs.forEach(
        (place, on) -> {
          if (!evaluatesNothing && !takesOneVariable(on, transition)) {
            MaudeTerm taken = sum(on.stream().map(arc -> terms.of(arc.times().term())).toList());
            MaudeTerm held = terms.overPlaces("count", List.of(), List.of(place));
            demands.add(held.infix(">=", MaudeTerm.COMPARISON, taken).text());
          }
        });
    return demands;
  }

  private static boolean takesOneVariable(List<Arc> arcs, SystemTransition transition) {
    return arcs.size() == 1
        && arcs.get(0).times().term() instanceof Expr.Literal
        && arcs.get(0).times().value() == 1
        && transition.binders().stream()
            .anyMatch(
                b ->
                    b instanceof TransitionVariable.NetsOn on
                        && on.places().contains(arcs.get(0).place()));
  }

  private static String values(TransitionVariable binder, MaudeTermTranslator terms) {
    if (binder instanceof TransitionVariable.NetsOn on) {
      return terms
          .overPlaces("nets-on", List.of(), on.places().stream().distinct().toList())
          .text();
    }
    if (binder instanceof TransitionVariable.Range range) {
      return terms.of(range.first()).infix("..", TO, terms.of(range.last())).text();
    }
    return MaudeSyntax.set(
        binder.terms().stream().map(term -> "{" + terms.text(term) + "}").toList());
  }

  private static List<String> slots(List<Arc> arcs, MaudeTermTranslator terms, MaudeNames names) {
    return clause(
        arcs,
        arc ->
            terms.times(
                arc.times().term(),
                "< " + names.of(arc.place()) + " | " + terms.text(arc.net()) + " >"));
  }

  private static List<String> calls(SystemTransition transition, MaudeTermTranslator terms) {
    return clause(
        transition.syncs(),
        sync ->
            terms.times(
                sync.times().term(),
                terms.of(sync.net()).under(AT) + " @ " + MaudeSyntax.string(sync.channel())));
  }

  private static <T> List<String> clause(List<T> addends, Function<T, String> notation) {
    return addends.isEmpty()
        ? List.of()
        : List.of(MaudeSyntax.bag(addends.stream().map(notation).toList()));
  }

  private static List<Earning> earnings(
      SystemTransition transition, MaudeTermTranslator terms, MaudeNames names) {
    Map<String, List<MaudeTerm>> amounts = new LinkedHashMap<>();
    for (SystemTransition.Earning earning : transition.earnings()) {
      amounts
          .computeIfAbsent(names.ofReward(earning.reward()), reward -> new ArrayList<>())
          .add(terms.of(earning.amount()));
    }
    return amounts.entrySet().stream()
        .map(entry -> new Earning(entry.getKey(), sum(entry.getValue()).text()))
        .toList();
  }

  private static MaudeTerm sum(List<MaudeTerm> addends) {
    return addends.stream().reduce(MaudeOperators::plus).orElseThrow();
  }
}
