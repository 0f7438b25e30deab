package hornet.load.check;

import com.google.common.base.Suppliers;
import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.family.Conditional;
import hornet.load.family.PossibleValues;
import hornet.load.family.VariableScope;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Earning;
import hornet.model.SystemTransition.Take;
import hornet.model.TermType;
import hornet.model.TransitionVariable;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Checks one system transition. */
final class TransitionChecker {
  /** A clause, in one member of the blocks around it. */
  private record Repeated(ClauseSyntax clause, Conditional<VariableScope> member) {}

  private final CheckingContext context;
  private final WrittenName name;
  private final List<ClauseSyntax> clauses;
  private final Set<String> declared = new HashSet<>();
  private final List<TransitionVariable> binders = new ArrayList<>();
  private VariableScope scope;

  /** The name has its indices written into it, and the scope is that of the blocks around. */
  TransitionChecker(
      CheckingContext context, WrittenName name, List<ClauseSyntax> clauses, VariableScope scope) {
    this.context = context;
    this.name = name;
    this.clauses = clauses;
    this.scope = scope.inTransition();
  }

  SystemTransition check() {
    VariableScope early = scopeBeforeBinding();
    List<Take> takes = clauses(ClauseSyntax.Take.class).stream().map(t -> take(t, early)).toList();
    List<TransitionVariable.NetsOn> arcVariables = arcVariables(early);
    takes.forEach(take -> scope = scope.with(take.token()));
    arcVariables.forEach(variable -> scope = scope.with(variable.variable()));
    binders.addAll(arcVariables);
    clauses(ClauseSyntax.For.class).forEach(this::bind);
    ArcChecker arcs =
        new ArcChecker(
            context,
            Set.copyOf(takes.stream().map(Take::token).toList()),
            Set.copyOf(arcVariables.stream().map(TransitionVariable::variable).toList()));
    List<Repeated> unrolled = unroll(clauses, Conditional.always(scope), clause -> true);
    return new SystemTransition(
        name.text(),
        takes,
        binders,
        each(unrolled, ClauseSyntax.In.class, arcs::arcs),
        each(unrolled, ClauseSyntax.Out.class, arcs::arcs),
        each(unrolled, ClauseSyntax.Sync.class, arcs::syncs),
        single(
                ClauseSyntax.Guard.class,
                ClauseSyntax.Guard::position,
                "guard; join them with 'and'")
            .flatMap(guard -> attempt(guard.condition(), TermType.CONDITION)),
        single(ClauseSyntax.Rate.class, ClauseSyntax.Rate::position, "rate")
            .flatMap(rate -> attempt(rate.value(), TermType.NUMBER)),
        single(ClauseSyntax.Rates.class, ClauseSyntax.Rates::position, "'rates per'")
            .map(ClauseSyntax.Rates::sharing),
        single(ClauseSyntax.Priority.class, ClauseSyntax.Priority::position, "priority")
            .map(this::priority)
            .orElse(0),
        each(unrolled, ClauseSyntax.Reward.class, (reward, member) -> List.of(earning(reward))),
        TransformationComplexity.of(clauses, context.signature()::isBlack),
        name.position());
  }

  /** Enough for the places of the clauses that bind variables, and for an error if they vary. */
  private VariableScope scopeBeforeBinding() {
    VariableScope early = scope;
    for (ClauseSyntax.For clause : clauses(ClauseSyntax.For.class)) {
      early = early.with(TermChecker.variable(clause.variable(), TermType.NUMBER));
    }
    return early;
  }

  private Take take(ClauseSyntax.Take take, VariableScope early) {
    declare(take.variable());
    SystemPlace place = context.signature().place(take.place(), early);
    if (place.isBlack()) {
      throw new BadInputException(
          take.place().position(),
          "'%s' holds black tokens, which have no marks to keep: use an 'in' arc"
              .formatted(place.name()));
    }
    return new Take(
        TermChecker.variable(take.variable(), new TermType.TokenOf(place.kind())), place);
  }

  /** The undeclared names that stand alone as addends of {@code in} arcs. */
  private List<TransitionVariable.NetsOn> arcVariables(VariableScope early) {
    Map<String, Expr.Variable> variables = new HashMap<>();
    Map<Expr.Variable, Set<SystemPlace>> places = new LinkedHashMap<>();
    for (Repeated repeated :
        unroll(clauses, Conditional.always(early), clause -> mayBind(clause, early))) {
      if (repeated.clause instanceof ClauseSyntax.In in) {
        SystemPlace place = context.signature().place(in.place(), repeated.member.value());
        TermType type = new TermType.NetOf(place.kind());
        for (WrittenName item :
            place.isBlack()
                ? List.<WrittenName>of()
                : undeclaredItems(in, repeated.member.value())) {
          Expr.Variable variable =
              variables.computeIfAbsent(item.text(), unused -> TermChecker.variable(item, type));
          places.computeIfAbsent(variable, unused -> new LinkedHashSet<>()).add(place);
        }
      }
    }
    return places.entrySet().stream()
        .map(on -> new TransitionVariable.NetsOn(on.getKey(), List.copyOf(on.getValue())))
        .toList();
  }

  private boolean mayBind(ClauseSyntax clause, VariableScope early) {
    if (clause instanceof ClauseSyntax.Block block) {
      VariableScope inner =
          early.with(TermChecker.variable(block.range().variable(), TermType.NUMBER));
      return block.clauses().stream().anyMatch(part -> mayBind(part, inner));
    }
    return clause instanceof ClauseSyntax.In in && !undeclaredItems(in, early).isEmpty();
  }

  private List<WrittenName> undeclaredItems(ClauseSyntax.In in, VariableScope known) {
    return SumChecker.items(in.sum()).stream()
        .filter(WrittenName.class::isInstance)
        .map(WrittenName.class::cast)
        .filter(
            item ->
                Character.isLowerCase(item.text().codePointAt(0))
                    && !context.definitions().declaresValue(item.text())
                    && !declared.contains(item.text())
                    && known.find(item.text()).isEmpty())
        .toList();
  }

  private void bind(ClauseSyntax.For clause) {
    WrittenName variable = clause.variable();
    declare(variable);
    VariableScope outer = scope;
    TransitionVariable binder;
    if (clause instanceof ClauseSyntax.ForRange range) {
      binder =
          new TransitionVariable.Range(
              TermChecker.variable(variable, TermType.NUMBER),
              term(range.first(), TermType.NUMBER),
              term(range.last(), TermType.NUMBER));
    } else {
      List<TermSyntax> values = ((ClauseSyntax.ForEach) clause).values();
      TermType type = context.terms().check(values.get(0), scope).type();
      binder =
          new TransitionVariable.OneOf(
              TermChecker.variable(variable, type),
              values.stream().map(value -> term(value, type)).toList());
    }
    binders.add(binder);
    scope =
        scope.with(
            variable.text(),
            new VariableScope.Choice(
                binder.variable(), Suppliers.memoize(() -> possibleValues(binder, outer))));
  }

  /** Asked for only if an index or a range depends on the variable. */
  private PossibleValues possibleValues(TransitionVariable binder, VariableScope outer) {
    binder.terms().forEach(term -> context.dependencies().consume(term, term.position()));
    if (binder instanceof TransitionVariable.Range range) {
      return PossibleValues.of(range.first(), outer, context.evaluator())
          .upTo(PossibleValues.of(range.last(), outer, context.evaluator()));
    }
    return PossibleValues.ofAny(binder.terms(), outer, context.evaluator());
  }

  private void declare(WrittenName variable) {
    if (!declared.add(variable.text())) {
      throw new BadInputException(
          variable.position(), "the variable " + variable + " is declared twice");
    }
  }

  /** The clauses that pass the filter, and those in the blocks that do. */
  private List<Repeated> unroll(
      List<ClauseSyntax> written,
      Conditional<VariableScope> outer,
      Predicate<ClauseSyntax> filter) {
    List<Repeated> unrolled = new ArrayList<>();
    for (ClauseSyntax clause : written.stream().filter(filter).toList()) {
      context.unroller().charge(outer.value(), name.position());
      if (clause instanceof ClauseSyntax.Block block) {
        for (Conditional<VariableScope> member :
            context.unroller().members(block.range(), outer.value())) {
          unrolled.addAll(unroll(block.clauses(), outer.and(member), filter));
        }
      } else {
        unrolled.add(new Repeated(clause, outer));
      }
    }
    return unrolled;
  }

  private int priority(ClauseSyntax.Priority clause) {
    Expr priority = term(clause.value(), TermType.NUMBER);
    if (!priority.isConstant()) {
      throw new BadInputException(
          clause.value().position(),
          "a priority cannot depend on a transition's variables or on the state");
    }
    context.dependencies().consume(priority, clause.value().position());
    return context.evaluator().natural(priority, VariableBinding.EMPTY, "a priority");
  }

  private Earning earning(ClauseSyntax.Reward reward) {
    return new Earning(reward.name().text(), term(reward.amount(), TermType.NUMBER));
  }

  private Expr term(TermSyntax term, TermType type) {
    return TermChecker.inTransition(context.terms().check(term, scope, type));
  }

  private Optional<Expr> attempt(TermSyntax term, TermType type) {
    return context.problems().attempt(term.position(), () -> term(term, type));
  }

  /** Checks the clauses of one form apart from each other, so that each can report its error. */
  private <C extends ClauseSyntax, R> List<R> each(
      List<Repeated> unrolled,
      Class<C> form,
      BiFunction<? super C, Conditional<VariableScope>, List<R>> check) {
    List<R> results = new ArrayList<>();
    for (Repeated one : unrolled) {
      if (form.isInstance(one.clause)) {
        context
            .problems()
            .attempt(name.position(), () -> check.apply(form.cast(one.clause), one.member))
            .ifPresent(results::addAll);
      }
    }
    return results;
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
    return clauses.stream().filter(form::isInstance).map(form::cast).toList();
  }
}
