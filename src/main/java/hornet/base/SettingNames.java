package hornet.base;

/** What a front end calls the settings: flags on the command line, methods in the API. */
@FunctionalInterface
public interface SettingNames {
  SettingNames PLAIN = Setting::inPlainWords;

  /** The value is empty where any will do. */
  String name(Setting setting, String value);
}
