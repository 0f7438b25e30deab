package hornet.engine.fast;

import hornet.model.ObjectTransition;
import java.util.function.ToIntFunction;

/**
 * An object transition over numbered places, without its rate.
 *
 * @param index its position among the transitions, and so among the rates, of its net
 * @param change the postset less the preset
 */
record Step(int index, Arcs pre, Arcs post, Arcs change) {
  static Step of(int index, ObjectTransition transition, ToIntFunction<String> numbering) {
    return new Step(
        index,
        Arcs.of(transition.pre(), numbering),
        Arcs.of(transition.post(), numbering),
        Arcs.difference(transition.post(), transition.pre(), numbering));
  }

  /** The marking after this step, which must be enabled. */
  int[] fire(int[] marks) {
    int[] after = marks.clone();
    change.putInto(after);
    return after;
  }
}
