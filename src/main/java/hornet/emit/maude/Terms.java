package hornet.emit.maude;

import static java.util.stream.Collectors.toSet;

import hornet.emit.Templates;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Marks;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Translates the terms of one declaration, with the variables that are bound around them. */
final class Terms implements Expr.Visitor<Term> {
  /** What all declarations of a theory share. */
  record Context(MaudeNames names, Variables variables, Templates templates) {
    /** For a declaration of that name, with no variable bound yet. */
    Terms termsOf(String owner) {
      return new Terms(this, owner, List.of(), new ArrayList<>());
    }
  }

  /** The body of a {@code sum}. Maude has no lambdas, so it becomes an operator of its own. */
  record Addend(String name, String domain, String pattern, String token, String value) {}

  private record Bound(String name, String variable, String sort) {}

  record Drawn(String kind, String places, List<Move> moves, String source, String sink) {}

  record Move(String name, String pre, String post, String rate, String channel) {}

  private final Context context;
  private final String owner;
  private final List<Bound> scope;
  private final List<Addend> addends;

  private Terms(Context context, String owner, List<Bound> scope, List<Addend> addends) {
    this.context = context;
    this.owner = owner;
    this.scope = scope;
    this.addends = addends;
  }

  /** The same translation with one more variable, which hides any earlier one of its name. */
  Terms with(Expr.Variable variable) {
    String sort = Variables.sortOf(variable.type());
    List<String> inUse = scope.stream().map(Bound::variable).toList();
    List<Bound> wider = new ArrayList<>(scope);
    wider.add(
        new Bound(
            variable.name(), context.variables().declare(variable.name(), sort, inUse), sort));
    return new Terms(context, owner, wider, addends);
  }

  /** Those of the sums translated so far. */
  List<Addend> addends() {
    return List.copyOf(addends);
  }

  Term of(Expr term) {
    return term.accept(this);
  }

  String text(Expr term) {
    return of(term).text();
  }

  /** One addend of a multiset. */
  String times(Expr multiplicity, String element) {
    return of(multiplicity).under(Term.PRODUCT) + " * " + element;
  }

  String marking(List<Marks> sum, UnaryOperator<String> place) {
    return Syntax.bag(sum.stream().map(m -> times(m.times(), place.apply(m.place()))).toList());
  }

  /** As {@code count(p ; q, S)}, with the given arguments before those two. */
  Term overPlaces(String operator, List<String> first, List<SystemPlace> places) {
    List<String> arguments = new ArrayList<>(first);
    arguments.add(Syntax.set(places.stream().map(context.names()::of).toList()));
    arguments.add(state());
    return Term.closed(Syntax.call(operator, arguments));
  }

  @Override
  public Term literal(Expr.Literal literal) {
    Value value = literal.value();
    if (value instanceof Value.Name name) {
      return Term.closed(Syntax.string(name.text()));
    }
    if (value instanceof Value.Truth truth) {
      return Term.closed(Boolean.toString(truth.holds()));
    }
    return Term.closed(value.equals(Net.BLACK) ? "black" : value.asNumber().toString());
  }

  @Override
  public Term variable(Expr.Variable variable) {
    List<Bound> named = scope.stream().filter(b -> b.name().equals(variable.name())).toList();
    return Term.closed(named.get(named.size() - 1).variable());
  }

  @Override
  public Term apply(Expr.Apply apply) {
    return Operators.apply(
        apply.operator(), apply.operands().stream().map(this::of).toList(), state());
  }

  @Override
  public Term call(Expr.Call call) {
    Definition definition = call.definition();
    String name = context.names().of(definition);
    boolean readsState = definition.body().readsState();
    if (definition.role() == Definition.Role.LABEL) {
      return Term.closed(Syntax.call("holds", List.of(name, readsState ? state() : "{empty}")));
    }
    List<String> arguments = new ArrayList<>(call.operands().stream().map(this::text).toList());
    if (readsState) {
      arguments.add(state());
    }
    return Term.closed(Syntax.call(name, arguments));
  }

  @Override
  public Term drawing(Expr.Drawing drawing) {
    List<Move> moves =
        drawing.transitions().stream()
            .map(
                t ->
                    new Move(
                        Syntax.string(t.name()),
                        marking(t.pre(), Syntax::string),
                        marking(t.post(), Syntax::string),
                        text(t.rate()),
                        Syntax.string(t.channel())))
            .toList();
    Drawn net =
        new Drawn(
            context.names().of(drawing.kind()),
            Syntax.strings(placesBesideArcs(drawing)),
            moves,
            Syntax.string(drawing.source()),
            Syntax.string(drawing.sink()));
    return Term.closed(context.templates().text("maude/drawing.vm", Map.of("net", net)).strip());
  }

  /** The theory finds the places on arcs itself, but not where a weight comes to 0. */
  private static List<String> placesBesideArcs(Expr.Drawing drawing) {
    Set<String> onArcs =
        drawing.transitions().stream()
            .flatMap(t -> Stream.concat(t.pre().stream(), t.post().stream()))
            .filter(m -> m.times() instanceof Expr.Literal n && n.value().asNumber().signum() > 0)
            .map(Marks::place)
            .collect(toSet());
    return drawing.places().stream().filter(place -> !onArcs.contains(place)).toList();
  }

  @Override
  public Term count(Expr.Count count) {
    return overPlaces("count", List.of(), count.places());
  }

  @Override
  public Term sum(Expr.Sum sum) {
    String name = context.names().fresh(owner + "-sum", true);
    String pattern = Syntax.call(name, scope.stream().map(Bound::variable).toList());
    String domain = Syntax.domain(scope.stream().map(Bound::sort).toList());
    Terms inside = with(sum.token());
    addends.add(
        new Addend(name, domain, pattern, inside.text(sum.token()), inside.text(sum.addend())));
    return overPlaces("sum", List.of(pattern), sum.places());
  }

  private String state() {
    return context.variables().state();
  }
}
