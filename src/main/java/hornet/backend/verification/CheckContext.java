package hornet.backend.verification;

import hornet.backend.process.ToolRunner;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.template.Templates;

/**
 * What a {@link FormCheck} works with.
 *
 * @param space the engine's whole chain
 * @param time the reading that the user asked for; a tool that knows only one keeps to that
 */
public record CheckContext(
    StateSpace space, TimeDomain time, Templates templates, ToolRunner runner) {
  public Model model() {
    return space.model();
  }
}
