package hornet.backend.prism.check;

import hornet.base.BackendException;
import java.util.OptionalDouble;

/**
 * What PRISM said to one formula.
 *
 * @param error its words, where it gave no value
 */
record PrismReply(OptionalDouble value, PrismMethod method, String error) {
  static final String NO_MOVING_STATE = "Overflow: TA parameter qtmax = time * maxExitRate = 0.";

  /** No engine of PRISM's takes a window in a CTMC before which no state may be passed. */
  boolean isDegenerate() {
    return error.equals(NO_MOVING_STATE);
  }

  boolean hasNotConverged() {
    return error.contains("did not converge");
  }

  /** PRISM takes no negative reward, by any method. */
  boolean isOutOfReach() {
    return error.matches(".*[Rr]eward( structure)? is negative.*");
  }

  /** The value. The name says, in an error, what was asked. */
  double orThrow(String name) {
    return value.orElseThrow(
        () ->
            new BackendException(
                BackendException.Reason.FAILED,
                "PRISM could not answer " + name + ":\n  | " + error));
  }
}
