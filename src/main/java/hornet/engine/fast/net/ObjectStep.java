package hornet.engine.fast.net;

import hornet.model.ObjectTransition;
import java.util.function.ToIntFunction;

/**
 * An object transition over numbered places, without its rate.
 *
 * @param index its position among the transitions, and so among the rates, of its net
 * @param change the postset less the preset
 */
public record ObjectStep(
    int index,
    PlaceWeights pre,
    PlaceWeights post,
    PlaceWeights change,
    PlaceWeights unless,
    int servers,
    int priority) {
  static ObjectStep of(int index, ObjectTransition transition, ToIntFunction<String> numbering) {
    return new ObjectStep(
        index,
        PlaceWeights.of(transition.pre(), numbering),
        PlaceWeights.of(transition.post(), numbering),
        PlaceWeights.difference(transition.post(), transition.pre(), numbering),
        PlaceWeights.of(transition.unless(), numbering),
        transition.servers(),
        transition.priority());
  }

  /** The factor of its rate in marks that hold its preset. It is 0 if they inhibit it. */
  public int busyServers(int[] marks) {
    if (unless.anyIsHeldBy(marks)) {
      return 0;
    }
    return servers <= 1 || pre.places.length == 0
        ? Math.min(servers, 1)
        : pre.timesHeldBy(marks, servers);
  }

  /** Whether marks that hold its preset always give it one busy server. */
  public boolean isPlain() {
    return servers == 1 && unless.places.length == 0;
  }

  /** The marking after this step, which must be enabled. */
  public int[] fire(int[] marks) {
    int[] after = marks.clone();
    change.addTo(after, 1);
    return after;
  }
}
