package hornet.backend.verification;

import hornet.base.BackendException;
import hornet.base.Remedy;
import hornet.base.SettingNames;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The outcome of a check.
 *
 * @param summary one line: what was found equal, or what went wrong
 * @param details further lines, such as the path to a state that differs
 */
public record Verdict(
    VerdictStatus status, String summary, List<String> details, List<Remedy> remedies) {
  public Verdict {
    remedies = List.copyOf(remedies);
    details = List.copyOf(details);
  }

  public Verdict(VerdictStatus status, String summary, List<String> details) {
    this(status, summary, details, List.of());
  }

  /** The evidence says what was compared, as in {@code "3 answers"}. */
  public static Verdict agrees(String evidence) {
    return new Verdict(VerdictStatus.AGREES, evidence, List.of());
  }

  /** As {@code "3 answers to 1e-6"}. Where the count is 0, there is no evidence to tell of. */
  public static Verdict agrees(long count, String noun, String manner) {
    String counted = count + " " + noun + (count == 1 ? "" : "s");
    return agrees(count == 0 ? "" : (counted + " " + manner).strip());
  }

  public static Verdict differs(String summary, List<String> details) {
    return new Verdict(VerdictStatus.DIFFERS, summary, details);
  }

  public static Verdict of(BackendException refusal) {
    List<String> lines = refusal.problem().lines().map(String::strip).toList();
    return new Verdict(
        VerdictStatus.of(refusal.reason()),
        lines.get(0),
        lines.subList(1, lines.size()),
        refusal.remedies());
  }

  /** If this agrees, goes on to the next comparison; if that does too, joins their evidence. */
  public Verdict and(Supplier<Verdict> next) {
    if (status != VerdictStatus.AGREES) {
      return this;
    }
    Verdict other = next.get();
    if (other.status != VerdictStatus.AGREES) {
      return other;
    }
    String joint = summary.isEmpty() || other.summary.isEmpty() ? "" : "; ";
    List<String> remarks = Stream.concat(details.stream(), other.details.stream()).toList();
    return new Verdict(VerdictStatus.AGREES, summary + joint + other.summary, remarks);
  }

  /** The summary with its remedies, in the words of a front end. */
  public String summary(SettingNames names) {
    return Remedy.append(summary, remedies, names);
  }

  @Override
  public String toString() {
    return status
        + ": "
        + summary(SettingNames.PLAIN)
        + (details.isEmpty() ? "" : "\n" + String.join("\n", details));
  }
}
