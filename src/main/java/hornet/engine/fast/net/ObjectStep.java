package hornet.engine.fast.net;

import hornet.model.ObjectTransition;
import java.util.function.ToIntFunction;

/**
 * An object transition over numbered places, without its rate.
 *
 * @param index its position among the transitions, and so among the rates, of its net
 * @param change the postset less the preset
 */
public record ObjectStep(int index, PlaceWeights pre, PlaceWeights post, PlaceWeights change) {
  static ObjectStep of(int index, ObjectTransition transition, ToIntFunction<String> numbering) {
    return new ObjectStep(
        index,
        PlaceWeights.of(transition.pre(), numbering),
        PlaceWeights.of(transition.post(), numbering),
        PlaceWeights.difference(transition.post(), transition.pre(), numbering));
  }

  /** The marking after this step, which must be enabled. */
  public int[] fire(int[] marks) {
    int[] after = marks.clone();
    change.putInto(after);
    return after;
  }
}
