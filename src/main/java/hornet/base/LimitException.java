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
}
