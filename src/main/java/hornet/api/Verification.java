package hornet.api;

import hornet.backend.verification.ModelVerdicts;
import hornet.report.VerificationReport;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the backends made of one model. */
public final class Verification {
  /** How a backend's checks ended. Later releases may add statuses. */
  public enum Status {
    /** The tool ran, and all that it built and answered equals the engine's. */
    AGREES,
    /** It built another chain, or gave another answer. */
    DIFFERS,
    /** It complained, crashed or ran out of time. */
    FAILED,
    /** The model cannot be put to it exactly. */
    UNSUPPORTED,
    MISSING
  }

  private final ModelVerdicts verdicts;
  private final boolean needsAll;

  Verification(ModelVerdicts verdicts, boolean needsAll) {
    this.verdicts = verdicts;
    this.needsAll = needsAll;
  }

  /** Whether some backend agrees, and so does each other that is installed or was named. */
  public boolean isConfirmed() {
    return verdicts.isConfirmed(needsAll);
  }

  /** By the backend's name. */
  public Map<String, Status> statuses() {
    Map<String, Status> statuses = new LinkedHashMap<>();
    verdicts
        .tools()
        .forEach(tool -> statuses.put(tool.id(), Status.valueOf(verdicts.status(tool).name())));
    return Collections.unmodifiableMap(statuses);
  }

  /** What was compared in each form, and where a tool differs, the path to the difference. */
  @Override
  public String toString() {
    return VerificationReport.text(verdicts, MethodNames.INSTANCE);
  }
}
