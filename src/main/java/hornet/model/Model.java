package hornet.model;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A stochastic eHornet, with the questions asked about it.
 *
 * @param name the name of its file, without folder or extension
 * @param definitions each after those that it uses
 * @param rateSharing that of the events whose transition or kind states none
 * @param rateSharingOfKinds by the name of each kind that states one
 * @param time which chain it is
 * @param unrolledConstants by name, the constants whose values went into a range, an index or a
 *     system transition's priority, each with the first such position. Their other uses are terms.
 * @param gamma the base of the {@code mape} rates, if the model has them
 * @param isProjection whether it is the system net of another model, whose probabilities it lacks
 */
public record Model(
    String name,
    List<Kind> kinds,
    List<Definition> definitions,
    List<SystemPlace> places,
    List<SystemTransition> transitions,
    List<InitialTokens> initialTokens,
    RateSharing rateSharing,
    Map<String, RateSharing> rateSharingOfKinds,
    TimeDomain time,
    Map<String, SourcePosition> unrolledConstants,
    Optional<Expr> gamma,
    List<TruncationBound> bounds,
    List<Reward> rewards,
    List<Property> properties,
    boolean isProjection) {

  public Model {
    kinds = List.copyOf(kinds);
    definitions = List.copyOf(definitions);
    places = List.copyOf(places);
    transitions = List.copyOf(transitions);
    initialTokens = List.copyOf(initialTokens);
    rateSharingOfKinds = Collections.unmodifiableMap(new TreeMap<>(rateSharingOfKinds));
    unrolledConstants = Collections.unmodifiableMap(new TreeMap<>(unrolledConstants));
    bounds = List.copyOf(bounds);
    rewards = List.copyOf(rewards);
    properties = List.copyOf(properties);
  }

  public List<Definition> definitions(Definition.Role role) {
    return definitions.stream().filter(definition -> definition.role() == role).toList();
  }

  public List<Definition> labels() {
    return definitions(Definition.Role.LABEL);
  }

  /** The transition's stated rate, else {@code gamma ^ complexity} under {@code mape}, else 1. */
  public Expr rateOf(SystemTransition transition) {
    return transition
        .statedRate()
        .or(() -> gamma.map(base -> power(base, transition.complexity())))
        .orElse(Expr.number(Rational.ONE));
  }

  public RateSharing rateSharingOf(SystemTransition transition) {
    return transition.statedRateSharing().orElse(rateSharing);
  }

  /** That of the object-autonomous events of the kind's nets. */
  public RateSharing rateSharingOf(Kind kind) {
    return rateSharingOfKinds.getOrDefault(kind.name(), rateSharing);
  }

  /** The parts of the language beyond plain eHornets that it uses. */
  public Set<LanguageFeature> features() {
    return LanguageFeature.usedBy(this);
  }

  private static Expr power(Expr base, int exponent) {
    List<Expr> operands = List.of(base, Expr.number(Rational.of(exponent)));
    return new Expr.Apply(Operator.POWER, operands, TermType.NUMBER, base.position());
  }

  public boolean isEarnedByFirings(Reward reward) {
    return transitions.stream()
        .flatMap(transition -> transition.earnings().stream())
        .anyMatch(earning -> earning.reward().equals(reward.name()));
  }

  /** Every term that the model holds, without their subterms. */
  public Stream<Expr> terms() {
    return Stream.of(
            definitions.stream().map(Definition::body),
            transitions.stream().flatMap(SystemTransition::terms),
            initialTokens.stream().map(InitialTokens::net),
            gamma.stream(),
            bounds.stream().map(TruncationBound::term),
            rewards.stream().flatMap(reward -> reward.inState().stream()),
            properties.stream().flatMap(property -> property.query().conditions().stream()))
        .flatMap(terms -> terms);
  }

  /** Where an object transition of this name is first drawn; nowhere, if an operator makes it. */
  public SourcePosition positionOf(Kind kind, String objectTransition) {
    return definitions.stream()
        .map(Definition::body)
        .flatMap(
            body ->
                body instanceof Expr.Drawing drawing && drawing.kind().equals(kind)
                    ? drawing.transitions().stream()
                    : Stream.empty())
        .filter(drawn -> drawn.name().equals(objectTransition))
        .map(DrawnTransition::position)
        .findFirst()
        .orElse(SourcePosition.NONE);
  }

  public State initialState() {
    TermEvaluator evaluator = new TermEvaluator();
    Multiset.Builder<NetToken> tokens = Multiset.builder();
    for (InitialTokens addend : initialTokens) {
      Net net = evaluator.net(addend.net(), VariableBinding.EMPTY);
      Multiset<String> marking = evaluator.marking(addend.marking(), VariableBinding.EMPTY);
      tokens.add(new NetToken(addend.place(), net, marking), addend.times().value());
    }
    return State.of(tokens.build());
  }

  public Model withProperties(List<Property> others) {
    return with(time, others);
  }

  private Model with(TimeDomain time, List<Property> others) {
    return new Model(
        name,
        kinds,
        definitions,
        places,
        transitions,
        initialTokens,
        rateSharing,
        rateSharingOfKinds,
        time,
        unrolledConstants,
        gamma,
        bounds,
        rewards,
        others,
        isProjection);
  }
}
