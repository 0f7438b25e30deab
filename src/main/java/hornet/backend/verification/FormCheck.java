package hornet.backend.verification;

import hornet.backend.process.ExternalTool;
import hornet.base.BackendException;
import hornet.base.LimitException;

/** Puts one form of export to its tool, and holds what comes back against the engine. */
public interface FormCheck {
  ExternalTool tool();

  /** One word for the form, such as {@code explicit} or {@code coloured}. */
  String form();

  /** Whether the tool gets another export for each reading of time, and not just the rates. */
  default boolean dependsOnTime() {
    return false;
  }

  /** Whether the form is an extra, which may refuse models that the backend's usual form takes. */
  default boolean mayRefuse() {
    return false;
  }

  /**
   * Exports the model, runs the tool through the trial's runner alone, and compares. Throws {@link
   * BackendException} if it does not come to a comparison.
   */
  Verdict compare(CheckContext trial);

  /** As {@link #compare}, with a verdict for every outcome. */
  default Verdict verdict(CheckContext trial) {
    try {
      trial.runner().require(tool());
      return compare(trial);
    } catch (BackendException e) {
      return Verdict.of(e);
    } catch (LimitException e) {

      return Verdict.of(
          new BackendException(BackendException.Reason.UNSUPPORTED, e.problem(), e.remedies()));
    }
  }
}
