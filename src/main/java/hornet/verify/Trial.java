package hornet.verify;

import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.engine.StateSpace;
import hornet.model.Model;

/**
 * What a {@link Check} works with.
 *
 * @param space the engine's whole chain
 * @param time the reading that the user asked for; a tool that knows only one keeps to that
 */
public record Trial(StateSpace space, Time time, Templates templates, Runner runner) {
  public Model model() {
    return space.model();
  }
}
