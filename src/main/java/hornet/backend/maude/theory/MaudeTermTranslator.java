package hornet.backend.maude.theory;

import static java.util.stream.Collectors.toSet;

import hornet.model.Definition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.model.PlaceAddend;
import hornet.model.SystemPlace;
import hornet.model.Value;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Translates the terms of one declaration, with the variables that are bound around them. */
final class MaudeTermTranslator implements Expr.Visitor<MaudeTerm> {
  /** What all declarations of a theory share. */
  record Context(MaudeNames names, MaudeVariables variables, Templates templates) {
    /** For a declaration of that name, with no variable bound yet. */
    MaudeTermTranslator termsOf(String owner) {
      return new MaudeTermTranslator(this, owner, List.of(), new ArrayList<>());
    }
  }

  /** The body of a {@code sum}. Maude has no lambdas, so it becomes an operator of its own. */
  record Addend(String name, String domain, String pattern, String token, String value) {}

  private record Bound(String name, String variable, String sort) {}

  record Drawn(String kind, String places, List<Move> moves, String source, String sink) {}

  record Move(
      String name, String pre, String post, String rate, String channel, List<String> clauses) {}

  private final Context context;
  private final String owner;
  private final List<Bound> scope;
  private final List<Addend> addends;

  private MaudeTermTranslator(
      Context context, String owner, List<Bound> scope, List<Addend> addends) {
    this.context = context;
    this.owner = owner;
    this.scope = scope;
    this.addends = addends;
  }

  /** The same translation with one more variable, which hides any earlier one of its name. */
  MaudeTermTranslator with(Expr.Variable variable) {
    String sort = MaudeVariables.sortOf(variable.type());
    List<String> inUse = scope.stream().map(Bound::variable).toList();
    List<Bound> wider = new ArrayList<>(scope);
    wider.add(
        new Bound(
            variable.name(), context.variables().declare(variable.name(), sort, inUse), sort));
    return new MaudeTermTranslator(context, owner, wider, addends);
  }

  /** Those of the sums translated so far. */
  List<Addend> addends() {
    return List.copyOf(addends);
  }

  MaudeTerm of(Expr term) {
    return term.accept(this);
  }

  String text(Expr term) {
    return of(term).text();
  }

  /** One addend of a multiset. */
  String times(Expr multiplicity, String element) {
    return of(multiplicity).under(MaudeTerm.PRODUCT) + " * " + element;
  }

  String marking(List<PlaceAddend> sum, UnaryOperator<String> place) {
    return MaudeSyntax.bag(
        sum.stream().map(m -> times(m.times(), place.apply(m.place()))).toList());
  }

  /** As {@code count(p ; q, S)}, with the given arguments before those two. */
  MaudeTerm overPlaces(String operator, List<String> first, List<SystemPlace> places) {
    List<String> arguments = new ArrayList<>(first);
    arguments.add(MaudeSyntax.set(places.stream().map(context.names()::of).toList()));
    arguments.add(state());
    return MaudeTerm.closed(MaudeSyntax.call(operator, arguments));
  }

  @Override
  public MaudeTerm literal(Expr.Literal literal) {
    Value value = literal.value();
    if (value instanceof Value.Name name) {
      return MaudeTerm.closed(MaudeSyntax.string(name.text()));
    }
    if (value instanceof Value.Truth truth) {
      return MaudeTerm.closed(Boolean.toString(truth.holds()));
    }
    return MaudeTerm.closed(value.equals(Net.BLACK) ? "black" : value.asNumber().toString());
  }

  @Override
  public MaudeTerm variable(Expr.Variable variable) {
    List<Bound> named = scope.stream().filter(b -> b.name().equals(variable.name())).toList();
    return MaudeTerm.closed(named.get(named.size() - 1).variable());
  }

  @Override
  public MaudeTerm apply(Expr.Apply apply) {
    return MaudeOperators.apply(
        apply.operator(), apply.operands().stream().map(this::of).toList(), state());
  }

  @Override
  public MaudeTerm call(Expr.Call call) {
    Definition definition = call.definition();
    String name = context.names().of(definition);
    boolean readsState = definition.body().readsState();
    if (definition.role() == Definition.Role.LABEL) {
      return MaudeTerm.closed(
          MaudeSyntax.call("holds", List.of(name, readsState ? state() : "{empty}")));
    }
    List<String> arguments = new ArrayList<>(call.operands().stream().map(this::text).toList());
    if (readsState) {
      arguments.add(state());
    }
    return MaudeTerm.closed(MaudeSyntax.call(name, arguments));
  }

  @Override
  public MaudeTerm drawing(Expr.Drawing drawing) {
    List<Move> moves =
        drawing.transitions().stream()
            .map(
                t ->
                    new Move(
                        MaudeSyntax.string(t.name()),
                        marking(t.pre(), MaudeSyntax::string),
                        marking(t.post(), MaudeSyntax::string),
                        text(t.rate()),
                        MaudeSyntax.string(t.channel()),
                        clauses(t)))
            .toList();
    Drawn net =
        new Drawn(
            context.names().of(drawing.kind()),
            MaudeSyntax.strings(placesBesideArcs(drawing)),
            moves,
            MaudeSyntax.string(drawing.source()),
            MaudeSyntax.string(drawing.sink()));
    return MaudeTerm.closed(
        context.templates().text("maude/drawing.vm", Map.of("net", net)).strip());
  }

  private List<String> clauses(DrawnTransition transition) {
    List<String> clauses = new ArrayList<>();
    if (!transition.unless().isEmpty()) {
      clauses.add("unless(" + marking(transition.unless(), MaudeSyntax::string) + ")");
    }
    transition.servers().map(this::text).ifPresent(k -> clauses.add(servers(k)));
    transition.priority().map(this::text).ifPresent(n -> clauses.add("priority(" + n + ")"));
    return clauses.isEmpty() ? clauses : List.of(String.join(" ; ", clauses));
  }

  private static String servers(String number) {
    return number.equals(Integer.toString(ObjectTransition.ALL_SERVERS))
        ? "all-servers"
        : "servers(" + number + ")";
  }

  /** The theory finds the places on arcs itself, but not where a weight comes to 0. */
  private static List<String> placesBesideArcs(Expr.Drawing drawing) {
    Set<String> onArcs =
        drawing.transitions().stream()
            .flatMap(t -> Stream.concat(t.pre().stream(), t.post().stream()))
            .filter(m -> m.times() instanceof Expr.Literal n && n.value().asNumber().signum() > 0)
            .map(PlaceAddend::place)
            .collect(toSet());
    return drawing.places().stream().filter(place -> !onArcs.contains(place)).toList();
  }

  @Override
  public MaudeTerm count(Expr.Count count) {
    return overPlaces("count", List.of(), count.places());
  }

  @Override
  public MaudeTerm sum(Expr.Sum sum) {
    String name = context.names().fresh(owner + "-sum", true);
    String pattern = MaudeSyntax.call(name, scope.stream().map(Bound::variable).toList());
    String domain = MaudeSyntax.domain(scope.stream().map(Bound::sort).toList());
    MaudeTermTranslator inside = with(sum.token());
    addends.add(
        new Addend(name, domain, pattern, inside.text(sum.token()), inside.text(sum.addend())));
    return overPlaces("sum", List.of(pattern), sum.places());
  }

  private String state() {
    return context.variables().state();
  }
}
