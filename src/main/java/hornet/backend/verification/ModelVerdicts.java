package hornet.backend.verification;

import hornet.backend.process.ExternalTool;
import java.util.Comparator;
import java.util.List;

/** The verdicts on one model. */
public record ModelVerdicts(List<Finding> all) {
  /** The verdict on one form of export. */
  public record Finding(ExternalTool tool, String form, Verdict verdict) {}

  public ModelVerdicts {
    all = List.copyOf(all);
  }

  public List<ExternalTool> tools() {
    return all.stream().map(Finding::tool).distinct().toList();
  }

  public List<Finding> on(ExternalTool tool) {
    return all.stream().filter(finding -> finding.tool.equals(tool)).toList();
  }

  /** A tool agrees if one of its forms does, and none differs or fails. */
  public VerdictStatus status(ExternalTool tool) {
    return on(tool).stream()
        .map(finding -> finding.verdict.status())
        .min(Comparator.naturalOrder())
        .orElse(VerdictStatus.MISSING);
  }

  /** Whether some tool agrees, and so does every other that is there or was asked for by name. */
  public boolean isConfirmed(boolean needsAll) {
    return someToolHas(VerdictStatus.AGREES)
        && tools().stream()
            .map(this::status)
            .allMatch(
                status ->
                    status == VerdictStatus.AGREES
                        || (status == VerdictStatus.MISSING && !needsAll));
  }

  public boolean someToolHas(VerdictStatus status) {
    return tools().stream().anyMatch(tool -> status(tool) == status);
  }
}
