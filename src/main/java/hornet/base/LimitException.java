package hornet.base;

import java.util.List;

/** A limit on size, memory or accuracy was reached. The command line exits with 3. */
public final class LimitException extends RefusalException {
  public LimitException(String problem, Remedy... remedies) {
    this(problem, List.of(remedies));
  }

  public LimitException(String problem, List<Remedy> remedies) {
    super(problem, remedies);
  }

  /** The same limit with the same remedies, after some words on where it was met. */
  public LimitException within(String context) {
    return new LimitException(context + problem(), remedies());
  }
}
