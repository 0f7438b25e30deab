package hornet.base;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * What a user can change so that a refusal or a warning goes away.
 *
 * @param advice a phrase in which <code>{}</code> stands for the setting, as in <code>try {}</code>
 * @param value what to set it to, or empty
 */
public record Remedy(String advice, Setting setting, String value) {
  public Remedy(String advice, Setting setting) {
    this(advice, setting, "");
  }

  /** Adds the remedies, as alternatives, to a message, before any indented lines of detail. */
  public static String append(String message, List<Remedy> remedies, SettingNames names) {
    if (remedies.isEmpty()) {
      return message;
    }
    int end = (message + "\n ").indexOf("\n ");
    return remedies.stream()
        .map(remedy -> remedy.advice.replace("{}", names.name(remedy.setting, remedy.value)))
        .collect(joining(", or ", message.substring(0, end) + "; ", message.substring(end)));
  }
}
