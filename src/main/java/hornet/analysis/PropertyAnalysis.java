package hornet.analysis;

import hornet.base.BadInputException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.chain.solver.RequiredAccuracy;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.Query;

/**
 * How to answer a model's properties. It is right for every finite chain, and for step-bounded
 * queries and time-bounded probabilities on infinite ones too. Each value is proven to meet the
 * accuracy; where that fails, the {@link PropertyResults} hold a refusal instead.
 *
 * @param reduces whether the chain is lumped first
 * @param findsWitnesses whether to look for most probable paths to goals and deadlocks
 */
public record PropertyAnalysis(
    Engine engine,
    ExplorationOptions exploration,
    TimeDomain time,
    RequiredAccuracy accuracy,
    boolean reduces,
    boolean findsWitnesses) {

  /** In discrete time, to a relative error of 1e-9. */
  public static PropertyAnalysis using(Engine engine) {
    return new PropertyAnalysis(
        engine,
        ExplorationOptions.defaults(),
        TimeDomain.DISCRETE,
        RequiredAccuracy.DEFAULT,
        false,
        false);
  }

  public PropertyAnalysis withExploration(ExplorationOptions other) {
    return new PropertyAnalysis(engine, other, time, accuracy, reduces, findsWitnesses);
  }

  public PropertyAnalysis withTime(TimeDomain other) {
    return new PropertyAnalysis(engine, exploration, other, accuracy, reduces, findsWitnesses);
  }

  public PropertyAnalysis withPrecision(double relativeError) {
    return with(new RequiredAccuracy(relativeError, accuracy.isExact()));
  }

  public PropertyAnalysis withExact(boolean isExact) {
    return with(new RequiredAccuracy(accuracy.precision(), isExact));
  }

  private PropertyAnalysis with(RequiredAccuracy other) {
    return new PropertyAnalysis(engine, exploration, time, other, reduces, findsWitnesses);
  }

  public PropertyAnalysis withReduction(boolean isOn) {
    return new PropertyAnalysis(engine, exploration, time, accuracy, isOn, findsWitnesses);
  }

  public PropertyAnalysis withWitnesses(boolean isOn) {
    return new PropertyAnalysis(engine, exploration, time, accuracy, reduces, isOn);
  }

  /**
   * Explores as deep as the properties need, and answers them.
   *
   * @throws hornet.base.LimitException if exploring passes a limit and nothing can be answered
   */
  public PropertyResults answer(Model model) {
    return answer(model, ExploredChains.unshared());
  }

  /** The same, with what was explored for other properties of the same chain. */
  public PropertyResults answer(Model model, ExploredChains chains) {
    check(model);
    return new AnalysisRun(this, model, chains).explore();
  }

  /** Answers the properties of a model whose whole state space is at hand. */
  public PropertyResults answer(StateSpace whole) {
    if (!BoundaryStates.frontier(whole).isEmpty()) {
      throw new IllegalArgumentException("the state space is not whole");
    }
    check(whole.model());
    return new AnalysisRun(this, whole.model(), ExploredChains.unshared()).on(whole);
  }

  /**
   * Throws {@link BadInputException} for a projection, or a property that has no meaning in this
   * time mode.
   */
  public void check(Model model) {
    if (model.isProjection()) {
      throw projectionRefusal();
    }
    Property.requireWholeSteps(model.properties(), time);
  }

  /** Whether a query can be answered without the whole chain. */
  public boolean looksOnlySoFar(Query query) {
    return ExplorationDepth.needed(query, time) < ExplorationDepth.WHOLE;
  }

  /** Why a projection has no answers. */
  public static BadInputException projectionRefusal() {
    return new BadInputException(
        "a projection cannot be analysed: it has every step of the model, but not its"
            + " probabilities",
        new Remedy("for a smaller chain with the same answers, use {}", Setting.LUMPING));
  }
}
