package hornet.cli;

import hornet.base.Setting;
import hornet.base.SettingNames;

/** Calls each setting by its flag, as in {@code --time continuous}. */
enum FlagNames implements SettingNames {
  INSTANCE;

  @Override
  public String name(Setting setting, String value) {
    boolean isOneWord = value.isEmpty() || setting == Setting.FORM;
    return flag(setting) + (isOneWord ? "" : " ") + value;
  }

  static String flag(Setting setting) {
    return switch (setting) {
      case CONSTANT -> "--const";
      case OPEN_CONSTANT -> "--open";
      case GAMMA -> "--mape";
      case TIME -> "--time";
      case QUERY -> "--property";
      case NET_TERM -> "--net";
      case MAX_STATES -> "--max-states";
      case MEMORY -> "--memory";
      case DEPTH -> "--depth";
      case LUMPING -> "--reduce";
      case SYMMETRY -> "--symmetry";
      case EXACT -> "--exact";
      case PRECISION -> "--precision";
      case WITNESS -> "--witness";
      case SOLVER -> "--backend";
      case STEPS -> "--steps";
      case END_TIME -> "--until";
      case SAMPLING_GAP -> "--every";
      case SEED -> "--seed";
      case RUNS -> "--runs";
      case CONFIDENCE -> "--confidence";
      case FORM -> "--";
      case BACKENDS -> "--backends";
      case TEMPLATES -> "--templates";
      case TIMEOUT -> "--timeout";
      case SILENT_TRANSITION -> "--silent";
      case SKIP_UNKNOWN -> "--skip-unknown";
      case CASE_COLUMN -> "--case-column";
      case ACTIVITY_COLUMN -> "--activity-column";
      case TIME_COLUMN -> "--time-column";
      case LIFECYCLE_COLUMN -> "--lifecycle-column";
      case DATE_ORDER -> "--date-order";
    };
  }
}
