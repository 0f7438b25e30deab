package hornet.verify.suite;

import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.Verdict;
import java.util.Comparator;
import java.util.List;

/** The verdicts on one model. */
public record Findings(List<Finding> all) {
  /** The verdict on one form of export. */
  public record Finding(Tool tool, String form, Verdict verdict) {}

  public Findings {
    all = List.copyOf(all);
  }

  public List<Tool> tools() {
    return all.stream().map(Finding::tool).distinct().toList();
  }

  public List<Finding> on(Tool tool) {
    return all.stream().filter(finding -> finding.tool == tool).toList();
  }

  /** A tool agrees if one of its forms does, and none differs or fails. */
  public Status status(Tool tool) {
    return on(tool).stream()
        .map(finding -> finding.verdict.status())
        .min(Comparator.naturalOrder())
        .orElse(Status.MISSING);
  }

  /** Whether some tool agrees, and so does every other that is there or was asked for by name. */
  public boolean isConfirmed(boolean needsAll) {
    return someToolHas(Status.AGREES)
        && tools().stream()
            .map(this::status)
            .allMatch(status -> status == Status.AGREES || (status == Status.MISSING && !needsAll));
  }

  public boolean someToolHas(Status status) {
    return tools().stream().anyMatch(tool -> status(tool) == status);
  }
}
