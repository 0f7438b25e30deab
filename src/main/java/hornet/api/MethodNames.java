package hornet.api;

import hornet.base.Setting;
import hornet.base.SettingNames;
import java.util.Locale;

/** Calls each setting by the method that sets it, or in plain words if a program has none. */
enum MethodNames implements SettingNames {
  INSTANCE;

  @Override
  public String name(Setting setting, String value) {
    return switch (setting) {
      case CONSTANT -> call("withConstant", value);
      case OPEN_CONSTANT -> call("withOpenConstant", value);
      case TIME -> call("withTime", value.toUpperCase(Locale.ROOT));
      case MAX_STATES -> call("withMaxStates", value);
      case MEMORY -> "java -Xmx" + value;
      case LUMPING -> "withLumping";
      case SYMMETRY -> "withSymmetry";
      case EXACT -> "withExact";
      case PRECISION -> "withPrecision";
      case QUERY -> "withQueries";
      case NET_TERM -> "withNet";
      case CASE_COLUMN, ACTIVITY_COLUMN, TIME_COLUMN, LIFECYCLE_COLUMN -> "withColumn";
      case RUNS -> "withRuns";
      case CONFIDENCE -> "withConfidence";
      case FORM -> "the " + value + " Exporter.Target";
      case BACKENDS -> "withBackends";
      case TEMPLATES -> "withTemplates";
      case TIMEOUT -> "withTimeout";
      case SILENT_TRANSITION -> "withSilentTransition";
      case SKIP_UNKNOWN -> "withUnknownActivitiesSkipped";
      case DATE_ORDER -> call("withDateOrder", value);
      default -> SettingNames.PLAIN.name(setting, value);
    };
  }

  private static String call(String method, String argument) {
    return argument.isEmpty() ? method : method + "(" + argument + ")";
  }
}
