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

  public boolean someToolHas(Status status) {
    return tools().stream().anyMatch(tool -> status(tool) == status);
  }
}
