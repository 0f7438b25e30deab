package hornet.base;

/** A limit on size, memory or accuracy was reached. The command line exits with 3. */
public final class LimitException extends RuntimeException {
  public LimitException(String message) {
    super(message);
  }
}
