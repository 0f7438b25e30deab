package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.MarkingTerm;
import hornet.model.Model;
import hornet.model.Multiplicity;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import hornet.model.TransitionVariable;
import hornet.model.Value;
import hornet.symmetry.structure.NormalTerm.Part;
import hornet.symmetry.structure.TermNormaliser.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Brings a system transition into normal form. Each binding is an event of its own, so a {@code
 * for} over constants is unrolled into one term for each value.
 */
final class TransitionNormaliser {
  /** The most terms that a transition is unrolled into. Further variables stay variables. */
  private static final int MAX_INSTANCES = 10_000;

  /** The role of what a firing earns. */
  record Earned(String reward) {}

  /** An addend of an arc or a {@code sync}, but for its multiplicity, which is operand 1. */
  private record Addend(Construct head, NormalTerm first, List<NormalTerm> rest) {}

  private final TermTable terms;
  private final TermNormaliser normaliser;
  private final Model model;
  private final SystemTransition transition;
  private final Set<String> rewards;

  /** Only the rewards named count. */
  TransitionNormaliser(
      TermTable terms,
      TermNormaliser normaliser,
      Model model,
      SystemTransition transition,
      Set<String> rewards) {
    this.terms = terms;
    this.normaliser = normaliser;
    this.model = model;
    this.transition = transition;
    this.rewards = rewards;
  }

  /** Without those whose guard is false. */
  List<NormalTerm> instances() {
    Scope scope = Scope.EMPTY;
    List<Part> takes = new ArrayList<>();
    for (SystemTransition.Take take : transition.takes()) {
      NormalTerm token = terms.of(new NormalTerm.Variable());
      scope = scope.with(take.token(), token);
      takes.add(part(terms.of(Construct.TAKE, terms.place(take.place()), token)));
    }
    return bind(0, scope, takes, 1).map(this::withOwnVariables).toList();
  }

  private Stream<NormalTerm> bind(int next, Scope scope, List<Part> declared, int siblings) {
    if (next == transition.binders().size()) {
      return instance(scope, declared).stream();
    }
    TransitionVariable binder = transition.binders().get(next);
    List<NormalTerm> operands = binder.terms().stream().map(t -> normaliser.of(t, scope)).toList();
    Optional<List<NormalTerm>> values = constants(binder, operands, MAX_INSTANCES / siblings);
    if (values.isPresent()) {
      int instances = siblings * values.get().size();
      return values.get().stream()
          .flatMap(v -> bind(next + 1, scope.with(binder.variable(), v), declared, instances));
    }
    NormalTerm variable = terms.of(new NormalTerm.Variable());
    List<Part> more = new ArrayList<>(declared);
    more.add(part(declaration(binder, variable, operands)));
    return bind(next + 1, scope.with(binder.variable(), variable), more, siblings);
  }

  private Optional<List<NormalTerm>> constants(
      TransitionVariable binder, List<NormalTerm> operands, int most) {
    if (binder instanceof TransitionVariable.NetsOn
        || operands.stream().anyMatch(operand -> operand.constant().isEmpty())) {
      return Optional.empty();
    }
    Stream<NormalTerm> values = operands.stream().distinct();
    if (binder instanceof TransitionVariable.Range) {
      Rational first = operands.get(0).number().orElseThrow();
      Rational last = operands.get(1).number().orElseThrow();
      if (!first.isWhole() || !last.isWhole() || last.subtract(first).doubleValue() >= most) {
        return Optional.empty();
      }
      values =
          Stream.iterate(first, n -> n.compareTo(last) <= 0, Rational.ONE::add).map(terms::number);
    }
    return Optional.of(values.toList()).filter(all -> all.size() <= most);
  }

  private NormalTerm declaration(
      TransitionVariable binder, NormalTerm variable, List<NormalTerm> operands) {
    if (binder instanceof TransitionVariable.Range) {
      return terms.of(Construct.BINDER, variable, operands.get(0), operands.get(1));
    }
    List<Part> parts = new ArrayList<>(List.of(new Part(0, variable)));
    (binder instanceof TransitionVariable.NetsOn on
            ? on.places().stream().map(terms::place)
            : operands.stream())
        .distinct()
        .forEach(member -> parts.add(new Part(Construct.MEMBER, member)));
    return terms.of(Construct.BINDER, parts);
  }

  private Optional<NormalTerm> instance(Scope scope, List<Part> declared) {
    NormalTerm guard = normaliser.of(transition.guard().orElse(Expr.truth(true)), scope);
    if (guard.is(Value.of(false))) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>(declared);
    parts.add(new Part(Construct.GUARD, guard));
    parts.add(new Part(Construct.RATE, normaliser.of(model.rateOf(transition), scope)));
    addends(scope)
        .forEach(
            (addend, times) ->
                parts.add(
                    part(
                        terms.of(
                            addend.head,
                            Stream.concat(Stream.of(addend.first, times), addend.rest.stream())
                                .toArray(NormalTerm[]::new)))));
    LinearSum.OfMultiplicities<Earned> earnings = new LinearSum.OfMultiplicities<>(terms);
    transition.earnings().stream()
        .filter(earning -> rewards.contains(earning.reward()))
        .forEach(
            e ->
                earnings.add(
                    new Earned(e.reward()), Rational.ONE, normaliser.of(e.amount(), scope)));
    earnings.forEach((reward, amount) -> parts.add(new Part(reward, amount)));
    NormalTerm.Firing head =
        new NormalTerm.Firing(transition.priority(), model.rateSharingOf(transition));
    return Optional.of(terms.of(head, parts));
  }

  private LinearSum.OfMultiplicities<Addend> addends(Scope scope) {
    LinearSum.OfMultiplicities<Addend> addends = new LinearSum.OfMultiplicities<>(terms);
    BiConsumer<Addend, Multiplicity> add =
        (addend, times) -> addends.add(addend, Rational.ONE, normaliser.of(times.term(), scope));
    transition.inputs().forEach(arc -> add.accept(addend(Construct.IN, arc, scope), arc.times()));
    transition.outputs().forEach(arc -> add.accept(addend(Construct.OUT, arc, scope), arc.times()));
    for (SystemTransition.Sync sync : transition.syncs()) {
      Kind kind = ((TermType.NetOf) sync.net().type()).kind();
      Addend addend =
          new Addend(
              sync.token().isPresent() ? Construct.TOKEN_SYNC : Construct.POOL_SYNC,
              normaliser.of(sync.token().map(Expr.class::cast).orElse(sync.net()), scope),
              List.of(terms.name(kind, ObjectName.Sort.CHANNEL, sync.channel())));
      add.accept(addend, sync.times());
    }
    return addends;
  }

  private Addend addend(Construct head, SystemTransition.Arc arc, Scope scope) {
    List<NormalTerm> rest = new ArrayList<>();
    if (!arc.place().isBlack()) {
      rest.add(normaliser.of(arc.net(), scope));
      arc.marking().ifPresent(marks -> rest.add(marking(marks, arc.place().kind(), scope)));
    }
    return new Addend(head, terms.place(arc.place()), rest);
  }

  private NormalTerm marking(MarkingTerm marking, Kind kind, Scope scope) {
    LinearSum.OfMultiplicities<NormalTerm> totals = new LinearSum.OfMultiplicities<>(terms);
    for (MarkingTerm.Addend addend : marking.addends()) {
      totals.add(
          addend instanceof MarkingTerm.OnPlace marks
              ? terms.name(kind, ObjectName.Sort.PLACE, marks.place())
              : normaliser.of(((MarkingTerm.OfToken) addend).token(), scope),
          addend.isSubtracted() ? Rational.ONE.negate() : Rational.ONE,
          normaliser.of(addend.times().term(), scope));
    }
    List<NormalTerm> addends = new ArrayList<>();
    totals.forEach((marks, times) -> addends.add(terms.of(Construct.ADDEND, marks, times)));
    return terms.unordered(Construct.MARKING, addends);
  }

  /** Instances that shared a variable could not be renamed apart. */
  private NormalTerm withOwnVariables(NormalTerm instance) {
    return new TermRewriting(terms).of(instance);
  }

  /** A clause, whose role is its head. */
  private static Part part(NormalTerm clause) {
    return new Part(clause.head, clause);
  }
}
