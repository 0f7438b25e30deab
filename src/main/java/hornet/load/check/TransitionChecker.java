package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Position;
import hornet.load.syntax.Clause;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.Term;
import hornet.model.Binder;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Earning;
import hornet.model.SystemTransition.Sync;
import hornet.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks one system transition. */
final class TransitionChecker {
  private final Context context;
  private final Declaration.Transition declaration;
  private final List<Binder> binders = new ArrayList<>();
  private Scope scope = Scope.EMPTY;

  private TransitionChecker(Context context, Declaration.Transition declaration) {
    this.context = context;
    this.declaration = declaration;
  }

  static SystemTransition check(Context context, Declaration.Transition declaration) {
    return new TransitionChecker(context, declaration).check();
  }

  private SystemTransition check() {
    arcVariables().forEach(this::bind);
    clauses(Clause.For.class).forEach(clause -> bind(binder(clause)));
    return new SystemTransition(
        declaration.name().text(),
        binders,
        each(Clause.In.class, in -> arcs(in.place(), in.sum())),
        each(Clause.Out.class, out -> arcs(out.place(), out.sum())),
        each(Clause.Sync.class, sync -> Addend.of(sync.sum()).stream().map(this::sync).toList()),
        single(Clause.Guard.class, Clause.Guard::position, "guard; join them with 'and'")
            .flatMap(guard -> attempt(guard.condition(), Type.CONDITION, "a guard")),
        single(Clause.Rate.class, Clause.Rate::position, "rate")
            .flatMap(rate -> attempt(rate.value(), Type.NUMBER, "a rate")),
        each(Clause.Reward.class, reward -> List.of(earning(reward))),
        declaration.name().position());
  }

  /** The undeclared names that stand alone as addends of {@code in} arcs. */
  private List<Binder.NetsOn> arcVariables() {
    Map<String, Binder.NetsOn> found = new LinkedHashMap<>();
    for (Clause.In in : clauses(Clause.In.class)) {
      SystemPlace place = context.signature().place(in.place());
      for (Addend addend : place.isBlack() ? List.<Addend>of() : Addend.of(in.sum())) {
        if (addend.item() instanceof Name name && isVariable(name)) {
          Expr.Variable variable = TermChecker.variable(name, new Type.NetOf(place.kind()));
          found.merge(
              name.text(), new Binder.NetsOn(variable, List.of(place)), TransitionChecker::onBoth);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isVariable(Name name) {
    return Character.isLowerCase(name.text().codePointAt(0))
        && !context.definitions().declaresValue(name.text())
        && clauses(Clause.For.class).stream()
            .noneMatch(f -> f.variable().text().equals(name.text()));
  }

  private static Binder.NetsOn onBoth(Binder.NetsOn first, Binder.NetsOn second) {
    return new Binder.NetsOn(
        first.variable(),
        Stream.concat(first.places().stream(), second.places().stream()).distinct().toList());
  }

  private Binder binder(Clause.For clause) {
    Name name = clause.variable();
    if (scope.find(name.text()).isPresent()) {
      throw new BadInputException(name.position(), "the variable " + name + " is declared twice");
    }
    if (clause instanceof Clause.ForRange range) {
      return new Binder.Range(
          TermChecker.variable(name, Type.NUMBER),
          term(range.first(), Type.NUMBER, "a range"),
          term(range.last(), Type.NUMBER, "a range"));
    }
    List<Term> values = ((Clause.ForEach) clause).values();
    Type type = context.terms().check(values.get(0), scope).type();
    return new Binder.OneOf(
        TermChecker.variable(name, type),
        values.stream().map(value -> term(value, type, "a set")).toList());
  }

  private void bind(Binder binder) {
    binders.add(binder);
    scope = scope.with(binder.variable());
  }

  private List<Arc> arcs(Name name, List<Term> sum) {
    SystemPlace place = context.signature().place(name);
    if (place.isBlack()) {
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new Arc(place, context.sums().blackTokens(name, sum, scope), black));
    }
    return Sums.netAddends(name, sum).stream()
        .map(
            addend ->
                new Arc(
                    place,
                    context.sums().multiplicity(addend.times(), scope),
                    term(addend.item(), new Type.NetOf(place.kind()), "an arc")))
        .toList();
  }

  private Sync sync(Addend addend) {
    if (!(addend.item() instanceof Term.OnChannel call)) {
      throw new BadInputException(
          addend.item().position(), "expected a net and a channel, as in x.go or (x || y).go");
    }
    return new Sync(
        context.sums().multiplicity(addend.times(), scope),
        TermChecker.stateless(context.terms().net(call.net(), scope), "a sync clause"),
        call.channel().text(),
        call.channel().position());
  }

  private Earning earning(Clause.Reward reward) {
    return new Earning(
        reward.name().text(), term(reward.amount(), Type.NUMBER, "a firing's reward"));
  }

  private Expr term(Term term, Type type, String what) {
    return TermChecker.stateless(context.terms().check(term, scope, type), what);
  }

  private Optional<Expr> attempt(Term term, Type type, String what) {
    return context.problems().attempt(term.position(), () -> term(term, type, what));
  }

  /** Checks the clauses of one form apart from each other, so that each can report its error. */
  private <C extends Clause, R> List<R> each(Class<C> form, Function<C, List<R>> check) {
    Position position = declaration.name().position();
    return clauses(form).stream()
        .flatMap(clause -> context.problems().attempt(position, () -> check.apply(clause)).stream())
        .flatMap(List::stream)
        .toList();
  }

  private <C extends Clause> Optional<C> single(
      Class<C> form, Function<C, Position> position, String what) {
    clauses(form).stream()
        .skip(1)
        .forEach(
            c -> context.problems().add(position.apply(c), "a transition has only one " + what));
    return clauses(form).stream().findFirst();
  }

  private <C extends Clause> List<C> clauses(Class<C> form) {
    return declaration.clauses().stream().filter(form::isInstance).map(form::cast).toList();
  }
}
