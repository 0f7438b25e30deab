package hornet.monitoring.log;

/**
 * The events of one activity at one step of its life cycle.
 *
 * @param word the step as the log spells it, or empty
 */
public record EventClass(String activity, String word, LifecyclePhase phase) {
  public EventClass(String activity, String word) {
    this(activity, word, LifecyclePhase.of(word));
  }

  /** The events that stand for the whole activity. */
  public EventClass(String activity) {
    this(activity, "", LifecyclePhase.COMPLETE);
  }
}
