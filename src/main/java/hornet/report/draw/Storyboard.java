package hornet.report.draw;

import hornet.base.LimitException;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.report.svg.SvgElement;
import java.util.Optional;

/** Draws the states of a run, so that whatever has not changed stays where it was. */
public final class Storyboard {
  /** Fewer than in a single picture, since every step may need a layout of its own. */
  private static final int MOST_ELEMENTS = 500;

  private final int nodes;
  private final SystemNetPictures system;
  private final SvgPainter painter = new SvgPainter(MOST_ELEMENTS);

  /** The legend names the nets. */
  public Storyboard(Model model, NetLegend legend) {
    this.nodes = model.places().size() + model.transitions().size();
    this.system = new SystemNetPictures(model, legend);
  }

  /**
   * A state, in which the transitions of the step that led to it are stressed. Throws {@link
   * LimitException} if it is too large to draw.
   */
  public SvgElement frame(State state, Optional<HighlightedStep> last) {
    if (nodes > MOST_ELEMENTS) {
      throw new LimitException(
          "the system net has " + nodes + " nodes, and the limit for a run is " + MOST_ELEMENTS);
    }
    return painter.paint(system.ofState(state, last));
  }
}
