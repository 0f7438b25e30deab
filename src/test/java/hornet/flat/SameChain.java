package hornet.flat;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.chain.InitialDistribution;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.StateEncoding;
import hornet.flat.net.SymbolicNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TermSubstitution;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.NetOnPlace;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.TermEvaluator;
import hornet.model.VariableBinding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a flat net to a model's chain, exactly and state by state. The model may give the net's
 * parameters other values than they have. Immediate transitions are held to the firing rule.
 */
final class SameChain {
  /** What happens in a state: the rate to each successor, and each reward times its rate. */
  private record Row(Map<State, Rational> rates, Map<String, Rational> earned) {
    Row() {
      this(new HashMap<>(), new HashMap<>());
    }

    void earn(String reward, Rational amount) {
      earned.merge(reward, amount, Rational::add);
      earned.remove(reward, Rational.ZERO);
    }
  }

  private final Flattening flattening;
  private final FlatNet net;
  private final StateSpace space;
  private final Map<String, FlatTerm> constants = new HashMap<>();
  private final StateEncoding encoding;

  private SameChain(Flattening flattening, StateSpace space) {
    this.flattening = flattening;
    this.net = flattening.net();
    this.space = space;
    for (Definition constant : space.model().definitions(Definition.Role.CONST)) {
      constants.put(
          constant.name(),
          FlatTerms.of(new TermEvaluator().number(constant.body(), VariableBinding.EMPTY)));
    }
    TermSubstitution values =
        new TermSubstitution(
            leaf -> leaf instanceof FlatTerm.Parameter p ? constants.get(p.name()) : leaf);
    Map<NetOnPlace, SymbolicNet> nets = new HashMap<>();
    for (FlatPlace place : net.places()) {
      FlatPlace.tokenOf(place)
          .ifPresent(t -> nets.put(t.slot(), net.encoding().netOn(t.slot()).map(values::apply)));
    }
    encoding = new StateEncoding(net.encoding().layout(), nets);
  }

  static void check(Flattening flattening, StateSpace space) {
    new SameChain(flattening, space).check();
  }

  private void check() {
    Map<State, Multiset<FlatPlace>> markings = new HashMap<>();
    Deque<Multiset<FlatPlace>> left = new ArrayDeque<>();
    Function<Multiset<FlatPlace>, State> reach =
        marking -> {
          State state = encoding.state(marking);
          if (markings.putIfAbsent(state, marking) == null) {
            left.add(marking);
          }
          assertThat(markings.get(state)).as("one marking for %s", state).isEqualTo(marking);
          return state;
        };
    Map<State, Rational> start = new HashMap<>();
    for (FlatStart first : net.starts()) {
      TermSubstitution none = in(Multiset.<FlatPlace>empty());
      if (value(first.probability(), none).signum() != 0) {
        State state =
            first.isTruncated() ? State.TRUNCATED : reach.apply(marking(first.tokens(), none));
        start.merge(state, value(first.probability(), none), Rational::add);
      }
    }
    boolean keepsImmediates = net.transitions().stream().anyMatch(t -> t.priority() > 0);
    assertThat(start)
        .isEqualTo(keepsImmediates ? Map.of(space.model().initialState(), Rational.ONE) : start());
    Map<State, Row> rows = keepsImmediates ? Map.of() : rows();
    while (!left.isEmpty()) {
      Multiset<FlatPlace> marking = left.pop();
      State state = encoding.state(marking);
      checkMarking(state, marking);
      assertThat(fire(marking, reach))
          .as("the row of %s", state)
          .isEqualTo(keepsImmediates ? rowByRule(state) : rows.get(state));
    }
    checkLabelsAndRewards(markings);
  }

  private void checkMarking(State state, Multiset<FlatPlace> marking) {
    marking.forEach(
        (place, n) ->
            assertThat(Rational.of(n))
                .as("%s", place)
                .isLessThanOrEqualTo(value(net.capacityTerm(place), in(marking))));
    if (net.parameters().stream()
        .allMatch(p -> FlatTerms.of(p.value()).equals(constants.get(p.name())))) {
      assertThat(net.marking(state)).isEqualTo(marking);
    }
  }

  private Row fire(Multiset<FlatPlace> marking, Function<Multiset<FlatPlace>, State> reach) {
    TermSubstitution values = in(marking);
    List<FlatTransition> enabled =
        net.transitions().stream()
            .filter(
                t ->
                    marking.covers(t.input())
                        && values.apply(t.enabling()).equals(FlatCondition.TRUE))
            .toList();
    int highest = enabled.stream().mapToInt(FlatTransition::priority).max().orElse(0);
    Row row = new Row();
    for (FlatTransition t : enabled.stream().filter(some -> some.priority() == highest).toList()) {
      Rational rate = value(t.rate().term(), values);
      assertThat(rate.signum()).isPositive();
      Map<FlatPlace, FlatTerm> after = new HashMap<>();
      Stream.concat(marking.support().stream(), t.changed().stream())
          .forEach(p -> after.put(p, t.after(p)));
      row.rates.merge(
          t.cuts() ? State.TRUNCATED : reach.apply(marking(after, values)), rate, Rational::add);
      t.earnings()
          .forEach((reward, amount) -> row.earn(reward, rate.multiply(value(amount, values))));
    }
    return row;
  }

  private Map<State, Rational> start() {
    InitialDistribution start = space.chain().start();
    Map<State, Rational> states = new HashMap<>();
    start.probabilities().forEach((state, p) -> states.put(space.state(state), p));
    return states;
  }

  private Map<State, Row> rows() {
    Map<State, Row> rows = new HashMap<>();
    MarkovChain chain = space.chain();
    for (int state = 0; state < space.size(); state++) {
      Row row = rows.computeIfAbsent(space.state(state), unused -> new Row());
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        row.rates.put(space.state(chain.target(edge)), chain.rate(edge));
      }
    }
    for (Reward reward : space.model().rewards()) {
      RewardStructure earned = space.rewards(reward);
      IntStream.range(0, space.size())
          .forEach(s -> rows.get(space.state(s)).earn(reward.name(), earned.byFiring().get(s)));
    }
    return rows;
  }

  private Row rowByRule(State state) {
    FiringRule rule = new FiringRule(space.model());
    Row row = new Row();
    for (Firing firing : rule.firings(state)) {
      row.rates.merge(firing.successor(), firing.rate(), Rational::add);
      for (Reward reward : space.model().rewards()) {
        row.earn(reward.name(), firing.rate().multiply(rule.earned(reward, state, firing.event())));
      }
    }
    return row;
  }

  private void checkLabelsAndRewards(Map<State, Multiset<FlatPlace>> markings) {
    Map<Integer, TermSubstitution> tangible = new HashMap<>();
    IntStream.range(0, space.size())
        .filter(state -> !space.state(state).isTruncated())
        .forEach(state -> tangible.put(state, in(markings.get(space.state(state)))));
    List<Expr> own = conditions(net.model());
    for (int i = 0; i < own.size(); i++) {
      FlatCondition flat = flattening.condition(own.get(i));
      BitSet expected = space.satisfying(conditions(space.model()).get(i));
      SourcePosition at = own.get(i).position();
      tangible.forEach(
          (state, values) ->
              assertThat(values.apply(flat))
                  .as("the condition at %s", at)
                  .isEqualTo(FlatConditions.of(expected.get(state))));
    }
    for (int i = 0; i < net.model().rewards().size(); i++) {
      FlatTerm flat = flattening.stateReward(net.model().rewards().get(i));
      RewardStructure expected = space.rewards(space.model().rewards().get(i));
      tangible.forEach(
          (state, values) ->
              assertThat(value(flat, values)).isEqualTo(expected.inState().get(state)));
    }
  }

  private TermSubstitution in(Multiset<FlatPlace> marking) {
    return new TermSubstitution(
        leaf ->
            leaf instanceof FlatTerm.Tokens on
                ? FlatTerms.of(marking.count(on.place()))
                : constants.get(((FlatTerm.Parameter) leaf).name()));
  }

  private static Rational value(FlatTerm term, TermSubstitution values) {
    return ((FlatTerm.Constant) values.apply(term)).value();
  }

  private static Multiset<FlatPlace> marking(
      Map<FlatPlace, FlatTerm> tokens, TermSubstitution values) {
    Multiset.Builder<FlatPlace> marking = Multiset.builder();
    tokens.forEach((place, term) -> marking.add(place, value(term, values).intValueExact()));
    return marking.build();
  }

  private static List<Expr> conditions(Model model) {
    List<Expr> conditions = new ArrayList<>(model.labels().stream().map(Definition::body).toList());
    model.properties().forEach(property -> conditions.addAll(property.query().conditions()));
    return conditions;
  }
}
