package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Earning;
import hornet.model.SystemTransition.Sync;
import hornet.model.TermType;
import hornet.model.TransitionVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks one system transition. */
final class TransitionChecker {
  private final CheckingContext context;
  private final DeclarationSyntax.Transition declaration;
  private final List<TransitionVariable> binders = new ArrayList<>();
  private VariableScope scope = VariableScope.EMPTY;

  private TransitionChecker(CheckingContext context, DeclarationSyntax.Transition declaration) {
    this.context = context;
    this.declaration = declaration;
  }

  static SystemTransition check(CheckingContext context, DeclarationSyntax.Transition declaration) {
    return new TransitionChecker(context, declaration).check();
  }

  private SystemTransition check() {
    arcVariables().forEach(this::bind);
    clauses(ClauseSyntax.For.class).forEach(clause -> bind(binder(clause)));
    List<Arc> inputs = each(ClauseSyntax.In.class, in -> arcs(in.place(), in.sum()));
    List<Arc> outputs = each(ClauseSyntax.Out.class, out -> arcs(out.place(), out.sum()));
    Optional<Expr> guard =
        single(
                ClauseSyntax.Guard.class,
                ClauseSyntax.Guard::position,
                "guard; join them with 'and'")
            .flatMap(g -> attempt(g.condition(), TermType.CONDITION, "a guard"));
    return new SystemTransition(
        declaration.name().text(),
        List.of(),
        binders,
        inputs,
        outputs,
        each(
            ClauseSyntax.Sync.class,
            sync -> WrittenAddend.of(sync.sum()).stream().map(this::sync).toList()),
        guard,
        single(ClauseSyntax.Rate.class, ClauseSyntax.Rate::position, "rate")
            .flatMap(rate -> attempt(rate.value(), TermType.NUMBER, "a rate")),
        Optional.empty(),
        0,
        each(ClauseSyntax.Reward.class, reward -> List.of(earning(reward))),
        (int)
            Stream.concat(
                    guard.stream(), Stream.concat(inputs.stream(), outputs.stream()).map(Arc::net))
                .flatMap(Expr::subterms)
                .filter(term -> !term.operands().isEmpty())
                .count(),
        declaration.name().position());
  }

  /** The undeclared names that stand alone as addends of {@code in} arcs. */
  private List<TransitionVariable.NetsOn> arcVariables() {
    Map<String, TransitionVariable.NetsOn> found = new LinkedHashMap<>();
    for (ClauseSyntax.In in : clauses(ClauseSyntax.In.class)) {
      SystemPlace place = context.signature().place(in.place());
      for (WrittenAddend addend :
          place.isBlack() ? List.<WrittenAddend>of() : WrittenAddend.of(in.sum())) {
        if (addend.item() instanceof WrittenName name && isVariable(name)) {
          Expr.Variable variable = TermChecker.variable(name, new TermType.NetOf(place.kind()));
          found.merge(
              name.text(),
              new TransitionVariable.NetsOn(variable, List.of(place)),
              TransitionChecker::onBoth);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isVariable(WrittenName name) {
    return Character.isLowerCase(name.text().codePointAt(0))
        && !context.definitions().declaresValue(name.text())
        && clauses(ClauseSyntax.For.class).stream()
            .noneMatch(f -> f.variable().text().equals(name.text()));
  }

  private static TransitionVariable.NetsOn onBoth(
      TransitionVariable.NetsOn first, TransitionVariable.NetsOn second) {
    return new TransitionVariable.NetsOn(
        first.variable(),
        Stream.concat(first.places().stream(), second.places().stream()).distinct().toList());
  }

  private TransitionVariable binder(ClauseSyntax.For clause) {
    WrittenName name = clause.variable();
    if (scope.find(name.text()).isPresent()) {
      throw new BadInputException(name.position(), "the variable " + name + " is declared twice");
    }
    if (clause instanceof ClauseSyntax.ForRange range) {
      return new TransitionVariable.Range(
          TermChecker.variable(name, TermType.NUMBER),
          term(range.first(), TermType.NUMBER, "a range"),
          term(range.last(), TermType.NUMBER, "a range"));
    }
    List<TermSyntax> values = ((ClauseSyntax.ForEach) clause).values();
    TermType type = context.terms().check(values.get(0), scope).type();
    return new TransitionVariable.OneOf(
        TermChecker.variable(name, type),
        values.stream().map(value -> term(value, type, "a set")).toList());
  }

  private void bind(TransitionVariable binder) {
    binders.add(binder);
    scope = scope.with(binder.variable());
  }

  private List<Arc> arcs(WrittenName name, List<TermSyntax> sum) {
    SystemPlace place = context.signature().place(name);
    if (place.isBlack()) {
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new Arc(place, context.sums().blackTokens(name, sum, scope), black));
    }
    return SumChecker.netAddends(name, sum).stream()
        .map(
            addend ->
                new Arc(
                    place,
                    context.sums().multiplicity(addend.times(), scope),
                    term(addend.item(), new TermType.NetOf(place.kind()), "an arc")))
        .toList();
  }

  private Sync sync(WrittenAddend addend) {
    if (!(addend.item() instanceof TermSyntax.OnChannel call)) {
      throw new BadInputException(
          addend.item().position(), "expected a net and a channel, as in x.go or (x || y).go");
    }
    return new Sync(
        context.sums().multiplicity(addend.times(), scope),
        TermChecker.stateless(context.terms().net(call.net(), scope), "a sync clause"),
        call.channel().text(),
        call.channel().position());
  }

  private Earning earning(ClauseSyntax.Reward reward) {
    return new Earning(
        reward.name().text(), term(reward.amount(), TermType.NUMBER, "a firing's reward"));
  }

  private Expr term(TermSyntax term, TermType type, String what) {
    return TermChecker.stateless(context.terms().check(term, scope, type), what);
  }

  private Optional<Expr> attempt(TermSyntax term, TermType type, String what) {
    return context.problems().attempt(term.position(), () -> term(term, type, what));
  }

  /** Checks the clauses of one form apart from each other, so that each can report its error. */
  private <C extends ClauseSyntax, R> List<R> each(Class<C> form, Function<C, List<R>> check) {
    SourcePosition position = declaration.name().position();
    return clauses(form).stream()
        .flatMap(clause -> context.problems().attempt(position, () -> check.apply(clause)).stream())
        .flatMap(List::stream)
        .toList();
  }

  private <C extends ClauseSyntax> Optional<C> single(
      Class<C> form, Function<C, SourcePosition> position, String what) {
    clauses(form).stream()
        .skip(1)
        .forEach(
            c -> context.problems().add(position.apply(c), "a transition has only one " + what));
    return clauses(form).stream().findFirst();
  }

  private <C extends ClauseSyntax> List<C> clauses(Class<C> form) {
    return declaration.clauses().stream().filter(form::isInstance).map(form::cast).toList();
  }
}
