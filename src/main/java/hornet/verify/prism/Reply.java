package hornet.verify.prism;

import java.util.OptionalDouble;

/**
 * What PRISM said to one formula.
 *
 * @param error its words, where it gave no value
 */
record Reply(OptionalDouble value, Method method, String error) {
  /** PRISM takes no negative reward, by any method. */
  boolean isOutOfReach() {
    return error.contains("is negative");
  }
}
