package hornet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.State;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.TransitionVariable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A feature counts as covered only where it fires or is reached, not where it is only written. */
class RandomModelsTest {
  private static final List<StateSpace> SPACES =
      LongStream.range(0, 40).mapToObj(RandomModels::model).map(Models::explore).toList();
  private static final Set<SystemTransition> FIRED =
      SPACES.stream()
          .flatMap(space -> fired(space).stream())
          .collect(Collectors.toUnmodifiableSet());

  private static List<SystemTransition> fired(StateSpace space) {
    FiringRule rule = new FiringRule(space.model());
    return states(space).stream()
        .flatMap(state -> rule.firings(state).stream())
        .map(Firing::event)
        .filter(Event.OfSystem.class::isInstance)
        .map(event -> ((Event.OfSystem) event).transition())
        .distinct()
        .toList();
  }

  private static List<State> states(StateSpace space) {
    return IntStream.range(0, space.size()).mapToObj(space::state).toList();
  }

  private static void assertFires(String what, Predicate<SystemTransition> test) {
    assertThat(FIRED.stream().anyMatch(test)).as(what).isTrue();
  }

  private static void assertSome(String what, Predicate<Model> test) {
    assertThat(SPACES.stream().map(StateSpace::model).anyMatch(test)).as(what).isTrue();
  }

  private static int netTokens(List<Arc> arcs) {
    return arcs.stream().filter(a -> !a.place().isBlack()).mapToInt(a -> a.times().value()).sum();
  }

  @Test
  void aSeedFixesTheTextAndSeedsDiffer() {
    assertThat(RandomDraft.text(new Dice(7), new Dice(8)))
        .isEqualTo(RandomDraft.text(new Dice(7), new Dice(8)));
    assertThat(LongStream.range(0, 40).mapToObj(RandomModels::text)).doesNotHaveDuplicates();
  }

  @Test
  void chainsAreOfEveryShape() {
    assertThat(SPACES.stream().filter(space -> space.size() >= 20)).hasSizeGreaterThan(20);
    assertThat(SPACES.stream().map(StateSpace::census))
        .anyMatch(census -> census.truncated())
        .anyMatch(census -> !census.truncated() && census.deadlocks() == 0)
        .anyMatch(census -> census.deadlocks() > 0)
        .anyMatch(census -> census.nets() > 3);
  }

  @Test
  void everyNetOperatorFires() {
    Set<Operator> plain = EnumSet.range(Operator.PARALLEL, Operator.SIZE);
    plain.remove(Operator.SET_PRIORITY);
    for (Operator operator : plain) {
      assertFires(operator.name(), t -> t.terms().anyMatch(term -> term.uses(operator)));
    }
  }

  @Test
  void everyShapeOfTransitionFires() {
    assertFires("split", t -> netTokens(t.inputs()) == 1 && netTokens(t.outputs()) > 1);
    assertFires("merge", t -> netTokens(t.inputs()) > 1 && netTokens(t.outputs()) == 1);
    assertFires("arrival", t -> netTokens(t.inputs()) == 0 && netTokens(t.outputs()) > 0);
    assertFires("black", t -> t.inputs().stream().anyMatch(arc -> arc.place().isBlack()));
    assertFires("2*x.go", t -> t.syncs().stream().anyMatch(sync -> sync.times().value() > 1));
    assertFires("two calls", t -> t.syncs().size() > 1);
    assertFires(
        "set", t -> t.binders().stream().anyMatch(TransitionVariable.OneOf.class::isInstance));
    assertFires(
        "range", t -> t.binders().stream().anyMatch(TransitionVariable.Range.class::isInstance));
    assertFires("reward", t -> !t.earnings().isEmpty());
    assertFires(
        "two kinds",
        t ->
            t.inputs().stream()
                    .filter(a -> !a.place().isBlack())
                    .map(a -> a.place().kind())
                    .distinct()
                    .count()
                > 1);
    assertFires(
        "a call with arguments",
        t ->
            t.terms()
                .flatMap(Expr::subterms)
                .anyMatch(term -> term instanceof Expr.Call && !term.operands().isEmpty()));
  }

  @Test
  void equalNetTokensAndMarksOnAKindsOwnPlaceAreReached() {
    List<State> states = SPACES.stream().flatMap(space -> states(space).stream()).toList();
    Predicate<NetToken> isNet = token -> !token.place().isBlack();
    assertThat(states)
        .anyMatch(s -> s.tokens().filter(isNet).size() > s.tokens().filter(isNet).support().size())
        .anyMatch(s -> s.tokens().support().stream().anyMatch(token -> token.marks("pool") > 0));
  }

  @Test
  void ratesAreReadInEveryWay() {
    assertThat(SPACES.stream().map(space -> space.model().rateSharing()).distinct()).hasSize(2);
    assertSome("mape", model -> model.gamma().isPresent());
    assertSome("no mape", model -> model.gamma().isEmpty());
  }

  @Test
  void eachModelAsksEveryFormOfQuery() {
    for (StateSpace space : SPACES) {
      List<Query> queries = space.model().properties().stream().map(Property::query).toList();
      assertThat(
              queries.stream()
                  .map(query -> query.getClass().getSimpleName() + query.horizon().isPresent())
                  .distinct())
          .hasSize(9);
    }
  }
}
