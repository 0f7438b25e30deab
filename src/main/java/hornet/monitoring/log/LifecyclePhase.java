package hornet.monitoring.log;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * What a word of a life cycle means for counting. The words are the transitions of XES's standard
 * model, the states of BPAF, and what workflow systems commonly write for them.
 */
public enum LifecyclePhase {
  START("start started starts begin begins begun"),
  /** A state, which starts an activity only if it is not under way already. */
  RUNNING("inprogress running ongoing executing openrunning openrunninginprogress"),
  COMPLETE(
      "complete completed completes done end ended ends finish finished closed"
          + " completedsuccess completedfailed"
          + " closedcompleted closedcompletedsuccess closedcompletedfailed"),
  /** Ends an activity that was not done. */
  ABORT(
      "ateabort piabort abortactivity abortcase abort aborted cancel cancelled canceled"
          + " closedcancelled closedcancelledaborted closedcancellederror closedcancelledexited"
          + " closedcancelledobsolete closedcancelledterminated"),
  /** Neither starts nor ends an activity. */
  OTHER(
      "schedule scheduled assign assigned reassign reassigned suspend suspended resume resumed"
          + " withdraw withdrawn autoskip manualskip open opennotrunning opennotrunningassigned"
          + " opennotrunningreserved opennotrunningsuspended opennotrunningsuspendedassigned"
          + " opennotrunningsuspendedreserved openrunningsuspended"),
  /** XES's word for any other step. It counts only in a case that says no more of its activity. */
  UNKNOWN("unknown"),
  /** A word that is in none of the lists. It counts as complete. */
  UNRECOGNISED("");

  private static final Map<String, LifecyclePhase> BY_WORD = new HashMap<>();

  static {
    for (LifecyclePhase phase : values()) {
      for (String word : phase.words.split(" ", -1)) {
        BY_WORD.put(word, phase);
      }
    }
    BY_WORD.put("", COMPLETE);
  }

  private final String words;

  LifecyclePhase(String words) {
    this.words = words;
  }

  /** Case and punctuation do not matter. An event without a word is complete. */
  static LifecyclePhase of(String word) {
    return BY_WORD.getOrDefault(fold(word), UNRECOGNISED);
  }

  /** In lower case, with letters and digits only. */
  static String fold(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  boolean starts() {
    return this == START || this == RUNNING;
  }

  boolean ends() {
    return this == COMPLETE || this == ABORT;
  }
}
