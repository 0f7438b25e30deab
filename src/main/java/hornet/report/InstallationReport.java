package hornet.report;

import hornet.backend.ToolInstallation;
import java.nio.file.Path;
import java.util.List;

/** Which backends are there, and what to do about the rest. */
public final class InstallationReport {
  private InstallationReport() {}

  public static String text(List<ToolInstallation> installations) {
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
    StringBuilder text = new StringBuilder(new TextTable(rows).toString());
    for (ToolInstallation found : installations) {
      found.problem().ifPresent(problem -> text.append('\n').append(problem).append('\n'));
    }
    return text.toString();
  }

  private static String state(ToolInstallation installation) {
    if (installation.program().isEmpty()) {
      return "missing";
    }
    if (installation.problem().isEmpty()) {
      return "found";
    }
    return installation.version().isPresent() ? "unsuitable" : "broken";
  }
}
