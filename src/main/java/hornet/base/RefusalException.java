package hornet.base;

import java.util.List;

/** Hornet declines to answer, and says why. Any other exception is a fault of ours. */
public abstract sealed class RefusalException extends RuntimeException
    permits BadInputException, LimitException, BackendException {
  private final String problem;
  private final transient List<Remedy> remedies;

  RefusalException(String problem, List<Remedy> remedies) {
    this.problem = problem;
    this.remedies = List.copyOf(remedies);
  }

  /** What stands in the way, without what to do about it. */
  public String problem() {
    return problem;
  }

  public List<Remedy> remedies() {
    return remedies;
  }

  /** The problem and its remedies, in the words of a front end. */
  public String message(SettingNames names) {
    return Remedy.append(problem, remedies, names);
  }

  @Override
  public String getMessage() {
    return message(SettingNames.PLAIN);
  }
}
