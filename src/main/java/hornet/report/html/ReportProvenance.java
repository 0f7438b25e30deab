package hornet.report.html;

import static java.util.stream.Collectors.joining;

import hornet.base.Setting;
import hornet.base.SettingNames;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a reader needs to reproduce a report.
 *
 * @param version that of Hornet
 * @param arguments the model's file and the options that change its meaning
 * @param source the text of that file
 * @param names what those commands call the settings
 */
public record ReportProvenance(
    String version, List<String> arguments, String source, SettingNames names) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./=,:+@-]+");

  public ReportProvenance {
    arguments = List.copyOf(arguments);
  }

  String option(Setting setting) {
    return names.name(setting, "");
  }

  /** A command on the same model, for a POSIX shell. */
  String command(String name, String... options) {
    return Stream.of(List.of("hornet", name), arguments, List.of(options))
        .flatMap(List::stream)
        .map(word -> PLAIN_WORD.matcher(word).matches() ? word : quoted(word))
        .collect(joining(" "));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
