package hornet.monitoring.log;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An event of a case. Its activity is an index into {@link EventLog#activities}. */
record LogEvent(int activity, Phase phase, @Nullable LogTimestamp time) {
  /** What a lifecycle transition of the XES standard means for counting. */
  enum Phase {
    START,
    COMPLETE,
    /** Ends a started activity that was not done. */
    ABORT,
    /** Neither starts nor ends an activity. */
    OTHER;

    /** An event with no lifecycle transition, or with one that is not standard, is complete. */
    static Phase of(String transition) {
      return switch (transition.toLowerCase(Locale.ROOT)) {
        case "start", "started", "begin" -> START;
        case "ate_abort", "pi_abort" -> ABORT;
        case "schedule", "assign", "reassign", "suspend", "resume" -> OTHER;
        case "withdraw", "autoskip", "manualskip" -> OTHER;
        default -> COMPLETE;
      };
    }
  }
}
