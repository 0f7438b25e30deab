package hornet.api;

import hornet.base.BackendException;
import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.RefusalException;
import java.util.function.Supplier;

/** A refusal. Its message gives the cause and, where a setting would help, the method for it. */
public final class HornetException extends RuntimeException {
  /** What stood in the way. Later releases may add reasons. */
  public enum Reason {
    /** The model, a query or a path is at fault. */
    BAD_INPUT,
    /** A limit on size, memory or accuracy was reached. */
    LIMIT,
    /** The target cannot express the model exactly. */
    UNSUPPORTED
  }

  private final Reason reason;

  private HornetException(Reason reason, RefusalException cause) {
    super(cause.message(MethodNames.INSTANCE), cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  /** Does some work, and keeps the internal exceptions out of the API. */
  static <T> T around(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new HornetException(Reason.BAD_INPUT, e);
    } catch (LimitException e) {
      throw new HornetException(Reason.LIMIT, e);
    } catch (BackendException e) {
      throw new HornetException(Reason.UNSUPPORTED, e);
    } catch (StackOverflowError e) {
      String advice = "the model's terms nest too deeply for this thread; raise -Xss";
      throw new HornetException(Reason.LIMIT, new LimitException(advice));
    }
  }
}
