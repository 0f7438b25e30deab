package hornet.report;

import hornet.verify.suite.Installation;
import java.nio.file.Path;
import java.util.List;

/** Which backends are there, and what to do about the rest. */
public final class InstallationReport {
  private InstallationReport() {}

  public static String text(List<Installation> installations) {
    List<List<String>> rows =
        installations.stream()
            .map(
                found ->
                    List.of(
                        found.tool().id(),
                        state(found),
                        found.version().orElse(""),
                        found.program().map(Path::toString).orElse("")))
            .toList();
    StringBuilder text = new StringBuilder(new Table(rows).toString());
    for (Installation found : installations) {
      found.problem().ifPresent(problem -> text.append('\n').append(problem).append('\n'));
    }
    return text.toString();
  }

  private static String state(Installation installation) {
    if (installation.program().isEmpty()) {
      return "missing";
    }
    return installation.problem().isEmpty() ? "found" : "broken";
  }
}
