package hornet.base;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a user can set for a task. A message names one through a {@link Remedy}, and each
 * front end has its own {@link SettingNames} for them.
 */
public enum Setting {
  CONSTANT("the constant"),
  OPEN_CONSTANT("the open constant"),
  GAMMA("gamma"),
  TIME("the time mode"),
  QUERY("the query"),
  NET_TERM("the net term"),
  MAX_STATES("the limit on states"),
  MEMORY("the limit on memory"),
  DEPTH("a depth"),
  LUMPING("lumping"),
  SYMMETRY("symmetry reduction"),
  EXACT("exact fractions"),
  PRECISION("a precision"),
  WITNESS("witnesses"),
  SOLVER("the solver"),
  STEPS("a number of steps"),
  END_TIME("an end time"),
  SAMPLING_GAP("the gap between samples"),
  SEED("the seed"),
  RUNS("the number of runs"),
  CONFIDENCE("the confidence"),
  /** Its value is the name of a form of export, such as {@code explicit}. */
  FORM("the form"),
  BACKENDS("the backends"),
  TEMPLATES("the templates"),
  TIMEOUT("the time limit"),
  SILENT_TRANSITION("the silent transition"),
  SKIP_UNKNOWN("skipping unknown activities"),
  CASE_COLUMN("the case column"),
  ACTIVITY_COLUMN("the activity column"),
  TIME_COLUMN("the time column"),
  LIFECYCLE_COLUMN("the life-cycle column"),
  DATE_ORDER("the date order");

  private final String phrase;

  Setting(String phrase) {
    this.phrase = phrase;
  }

  /** Some settings that are on, with this one switched on or off. */
  public Set<Setting> switched(Set<Setting> switches, boolean isOn) {
    return Stream.concat(
            switches.stream().filter(other -> other != this),
            isOn ? Stream.of(this) : Stream.empty())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Its name where no front end is at hand. */
  String inPlainWords(String value) {
    return value.isEmpty() ? phrase : phrase + " " + value;
  }
}
