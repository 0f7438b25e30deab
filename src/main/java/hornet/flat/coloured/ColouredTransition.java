package hornet.flat.coloured;

import hornet.base.Rational;
import java.util.List;

/**
 * A transition of a symmetric net. Each binding of its variables fires at the same rate.
 *
 * @param isPerToken whether each token of its one input has that rate: an infinite server
 * @param cuts whether it leads to the truncated state, whatever else the marking holds
 * @param variables the colour class of each
 * @param bindings its guard: the colours that the variables may take together. Empty if the input
 *     arcs alone decide.
 */
public record ColouredTransition(
    EventName origin,
    Rational rate,
    boolean isPerToken,
    boolean cuts,
    List<Addend> addends,
    List<Integer> variables,
    List<List<Integer>> bindings) {

  /** What an arc does with its tokens. */
  public enum Role {
    INPUT,
    OUTPUT,
    /** Disables the transition if the place holds as many of that colour. */
    INHIBITOR
  }

  /**
   * Some tokens of one colour on an arc. No two addends of an arc have the same colour.
   *
   * @param index of a variable, or else of a colour
   */
  public record Addend(Role role, int place, int times, boolean isVariable, int index) {}
}
