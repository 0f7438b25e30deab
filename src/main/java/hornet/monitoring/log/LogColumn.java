package hornet.monitoring.log;

import hornet.base.Setting;
import java.util.List;
import java.util.Locale;

/** What a log says about an event. */
public enum LogColumn {
  CASE(
      "concept:name",
      "caseconceptname caseid case casename casenumber caseno casekey traceid trace"
          + " processinstanceid processinstance instanceid"),
  ACTIVITY(
      "concept:name", "conceptname activity activityname eventname taskname task event action"),
  TIME(
      "time:timestamp",
      "timetimestamp timestamp completetimestamp completetime completiontime endtimestamp endtime"
          + " eventtimestamp eventtime datetime enddate end complete time date eventdate"
          + " starttimestamp starttime startdate start"),
  LIFECYCLE(
      "lifecycle:transition",
      "lifecycletransition lifecycle lifecyclestate lifecycleid eventtype transition");

  private final String xesKey;
  private final String usualNames;

  LogColumn(String xesKey, String usualNames) {
    this.xesKey = xesKey;
    this.usualNames = usualNames;
  }

  String xesKey() {
    return xesKey;
  }

  /** The likeliest first, in lower case and with letters and digits only. */
  List<String> usualNames() {
    return List.of(usualNames.split(" "));
  }

  String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  Setting setting() {
    return switch (this) {
      case CASE -> Setting.CASE_COLUMN;
      case ACTIVITY -> Setting.ACTIVITY_COLUMN;
      case TIME -> Setting.TIME_COLUMN;
      case LIFECYCLE -> Setting.LIFECYCLE_COLUMN;
    };
  }
}
