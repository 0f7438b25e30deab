package hornet.analysis;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.chain.Time;
import hornet.chain.solver.Accuracy;
import hornet.engine.Engine;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import java.util.List;

/**
 * How to answer a model's properties. It is right for every finite chain, and for step-bounded
 * queries and time-bounded probabilities on infinite ones too. Each value is proven to meet the
 * accuracy; where that fails, the {@link Results} hold a refusal instead.
 *
 * @param reduces whether the chain is lumped first
 * @param findsWitnesses whether to look for most probable paths to goals and deadlocks
 */
public record Analysis(
    Engine engine,
    Exploration exploration,
    Time time,
    Accuracy accuracy,
    boolean reduces,
    boolean findsWitnesses) {

  /** In discrete time, to a relative error of 1e-9. */
  public static Analysis using(Engine engine) {
    return new Analysis(
        engine, Exploration.defaults(), Time.DISCRETE, Accuracy.DEFAULT, false, false);
  }

  public Analysis withExploration(Exploration other) {
    return new Analysis(engine, other, time, accuracy, reduces, findsWitnesses);
  }

  public Analysis withTime(Time other) {
    return new Analysis(engine, exploration, other, accuracy, reduces, findsWitnesses);
  }

  public Analysis withPrecision(double relativeError) {
    return with(new Accuracy(relativeError, accuracy.isExact()));
  }

  public Analysis withExact(boolean isExact) {
    return with(new Accuracy(accuracy.precision(), isExact));
  }

  private Analysis with(Accuracy other) {
    return new Analysis(engine, exploration, time, other, reduces, findsWitnesses);
  }

  public Analysis withReduction(boolean isOn) {
    return new Analysis(engine, exploration, time, accuracy, isOn, findsWitnesses);
  }

  public Analysis withWitnesses(boolean isOn) {
    return new Analysis(engine, exploration, time, accuracy, reduces, isOn);
  }

  /**
   * Explores as deep as the properties need, and answers them.
   *
   * @throws hornet.base.LimitException if exploring passes a limit and nothing can be answered
   */
  public Results answer(Model model) {
    check(model);
    return new Inquiry(this, model).explore();
  }

  /** Answers the properties of a model whose whole state space is at hand. */
  public Results answer(StateSpace whole) {
    if (!Landmarks.frontier(whole).isEmpty()) {
      throw new IllegalArgumentException("the state space is not whole");
    }
    check(whole.model());
    return new Inquiry(this, whole.model()).on(whole);
  }

  /**
   * Throws {@link BadInputException} for a projection, or a property that has no meaning in this
   * time mode.
   */
  public void check(Model model) {
    if (model.isProjection()) {
      throw projectionRefusal();
    }
    List<Diagnostic> errors =
        model.properties().stream()
            .filter(property -> property.query().horizon().filter(k -> !k.isWhole()).isPresent())
            .map(Analysis::brokenStep)
            .toList();
    if (time == Time.DISCRETE && !errors.isEmpty()) {
      throw new BadInputException(errors);
    }
  }

  /** Why a projection has no answers. */
  public static BadInputException projectionRefusal() {
    return new BadInputException(
        "a projection cannot be analysed: it has every step of the model, but not its"
            + " probabilities; for a smaller chain with the same answers, use --reduce");
  }

  private static Diagnostic brokenStep(Property property) {
    return Diagnostic.error(
        property.position(),
        "in discrete time a query's bound counts steps, and "
            + property.query().horizon().orElseThrow().toReadableString()
            + " is not whole; for a time, use --time continuous");
  }
}
