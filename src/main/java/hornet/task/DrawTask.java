package hornet.task;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourceText;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Net;
import java.util.Optional;

/** Works out what is to be drawn of a model. */
public record DrawTask(EngineSettings engine) {
  /** What a picture shows. */
  public sealed interface Subject {}

  /** The system net in its initial state. */
  public record SystemNet(Model model) implements Subject {}

  /** The value of a net term. */
  public record ObjectNet(String term, Net net) implements Subject {}

  /** The Markov chain, or its first steps. */
  public record StateGraph(StateSpace space) implements Subject {}

  public Subject systemNet(ModelInput input) {
    return new SystemNet(input.model(engine.listener()));
  }

  public Subject objectNet(ModelInput input, String term) {
    input.model(engine.listener());
    return new ObjectNet(
        term, input.file().net(SourceText.of(Setting.NET_TERM, term), input.overrides()));
  }

  /** Refuses more states than fit, unless the engine's settings allow them. */
  public Subject chain(ModelInput input, Optional<Integer> depth, int statesThatFit) {
    if (depth.orElse(0) < 0) {
      throw new BadInputException(Setting.DEPTH, "a depth must not be negative");
    }
    Model model = input.model(engine.listener());
    ExplorationOptions whole = engine.exploration(statesThatFit);
    try {
      return new StateGraph(
          engine.engine().explore(model, depth.map(whole::withDepth).orElse(whole)));
    } catch (LimitException limit) {
      throw new LimitException(
          "the chain is too large to draw: " + limit.problem().lines().findFirst().orElse(""),
          new Remedy("draw its first steps with {}", Setting.DEPTH),
          new Remedy("shrink it with {}", Setting.CONSTANT),
          new Remedy("raise {}", Setting.MAX_STATES));
    }
  }
}
