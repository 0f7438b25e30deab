package hornet.base;

import java.util.Optional;

/**
 * A text that diagnostics point into.
 *
 * @param name a file as the user named it, or which value of the setting is meant
 * @param text its content, or nothing if its lines are not worth showing
 * @param setting present if the text was given as a setting, and not in a file
 */
public record SourceText(String name, String text, Optional<Setting> setting) {
  public SourceText(String name, String text) {
    this(name, text, Optional.empty());
  }

  /** The value of a setting, such as a query. */
  public static SourceText of(Setting setting, String text) {
    return new SourceText("", text, Optional.of(setting));
  }

  String name(SettingNames names) {
    return setting.map(given -> names.name(given, name)).orElse(name);
  }

  /** A position, with line and column counted from 1 and the column in code points. */
  public SourcePosition at(int line, int column) {
    return new SourcePosition(this, line, column);
  }

  /** The source as a whole. */
  public SourcePosition whole() {
    return new SourcePosition(this, 0, 0);
  }

  @Override
  public String toString() {
    return name(SettingNames.PLAIN);
  }
}
