package hornet.monitoring.log;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads one time in the spellings of standards, databases and spreadsheets. */
final class TimeSpellings {
  /** What a spelling leaves to be decided for the log as a whole. */
  enum Form {
    /** A plain number: epoch seconds, a spreadsheet's days, a step. Only its order matters. */
    NUMBER,
    /** The year comes first, or the month has a name. */
    CLEAR,
    /** Day and month come first, in either order. */
    YEAR_LAST,
    /** As {@link #YEAR_LAST}, but with full stops, which put the day first by custom. */
    DOTTED,
    /** Three pairs of digits with hyphens. */
    ANY_ORDER
  }

  /** A time as one cell spells it. */
  record Reading(LogTimestamp time, Form form, boolean zoned) {}

  private static final String CLOCK =
      "(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,:](?<part>\\d+))?)?"
          + "(?: ?(?<half>[AaPp])\\.?[Mm]\\.?)?";
  private static final String ZONE =
      "(?: ?(?<zone>[A-Z]{1,4}\\b)? ?(?:(?<sign>[-+])(?<east>\\d\\d?):?(?<rest>\\d\\d)?\\b)?"
          + "(?: ?[\\[(].*[\\])])?)";
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{1,4})\\.?(?:[T ,_]+" + CLOCK + ")?" + ZONE);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T _](\\d\\d):?(\\d\\d):?(\\d\\d)?");
  private static final Pattern NUMBER = Pattern.compile("([1-8]?\\d{1,18})(?:[.,](\\d+))?");
  private static final Pattern TIME_OF_DAY = Pattern.compile("(?<!\\d)(?=\\d\\d?:)" + CLOCK + ZONE);
  private static final Pattern DAY_OR_YEAR = Pattern.compile("(\\d{1,4})(?:st|nd|rd|th|er)?");
  private static final Pattern FILLER =
      Pattern.compile("|at|of|de|um|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*");

  /** Hours east of Greenwich. Abbreviations with several meanings are left out. */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          entry("Z", 0),
          entry("UTC", 0),
          entry("GMT", 0),
          entry("WET", 0),
          entry("WEST", 1),
          entry("CET", 1),
          entry("CEST", 2),
          entry("EET", 2),
          entry("EEST", 3),
          entry("EST", -5),
          entry("EDT", -4),
          entry("PST", -8),
          entry("PDT", -7));

  private TimeSpellings() {}

  /** Throws {@link DateTimeException} if the text is in no known spelling. */
  static Reading read(String text) {
    return IsoTimes.read(text).orElseGet(() -> readAny(text));
  }

  static Reading readAny(String text) {
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      return reading(
          formOf(numeric.group(1), numeric.group(2), numeric.group(4)),
          List.of(number(numeric.group(1)), number(numeric.group(3)), number(numeric.group(4))),
          numeric);
    }
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      return ofNumber(number.group(1), number.group(2));
    }
    Matcher compact = COMPACT.matcher(text);
    if (compact.lookingAt()) {
      String seconds = compact.group(6) == null ? "" : ":$6";
      return read(compact.replaceFirst("$1-$2-$3T$4:$5" + seconds));
    }
    Matcher clock = TIME_OF_DAY.matcher(text);
    return clock.find()
        ? reading(
            Form.CLEAR,
            namedDate(text.substring(0, clock.start()) + " " + text.substring(clock.end())),
            clock)
        : reading(Form.CLEAR, namedDate(text), null);
  }

  private static Form formOf(String first, String separator, String third) {
    if (first.length() > 2) {
      return Form.CLEAR;
    }
    if (separator.equals("-") && first.length() == 2 && third.length() == 2) {
      return Form.ANY_ORDER;
    }
    return separator.equals(".") ? Form.DOTTED : Form.YEAR_LAST;
  }

  private static Reading ofNumber(String whole, @Nullable String fraction) {
    LogTimestamp time = new LogTimestamp(1970, 1, 1, false, Long.parseLong(whole), nanos(fraction));
    return new Reading(time, Form.NUMBER, false);
  }

  private static Reading reading(Form form, List<Integer> date, @Nullable Matcher clock) {
    long seconds = clock == null ? 0 : secondOfDay(clock) - offset(clock);
    int nanos = clock == null ? 0 : nanos(clock.group("part"));
    return new Reading(
        new LogTimestamp(date.get(0), date.get(1), date.get(2), form != Form.CLEAR, seconds, nanos),
        form,
        clock != null && (clock.group("zone") != null || clock.group("sign") != null));
  }

  private static int secondOfDay(Matcher clock) {
    int hour = number(clock.group("hour"));
    String half = clock.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    int minute = number(clock.group("minute"));
    int second = number(clock.group("second"));
    boolean endOfDay = hour == 24 && minute == 0 && second == 0;
    return endOfDay ? 24 * 3600 : LocalTime.of(hour, minute, second).toSecondOfDay();
  }

  private static int offset(Matcher clock) {
    if (clock.group("sign") != null) {
      int east = 3600 * number(clock.group("east")) + 60 * number(clock.group("rest"));
      return clock.group("sign").equals("-") ? -east : east;
    }
    Integer hours = ZONES.get(Objects.requireNonNullElse(clock.group("zone"), "Z"));
    if (hours == null) {
      throw new DateTimeException("unknown time zone");
    }
    return 3600 * hours;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static int nanos(@Nullable String fraction) {
    return fraction == null ? 0 : number(StringUtils.rightPad(fraction, 9, '0').substring(0, 9));
  }

  /** Year, month and day of {@code 5 March 2024}, {@code Mar 5, 2024} or {@code 05-Mar-24}. */
  private static List<Integer> namedDate(String text) {
    List<Integer> numbers = new ArrayList<>();
    List<Integer> months = new ArrayList<>();
    for (String word : text.toLowerCase(Locale.ROOT).split("[-/,.: ]+", -1)) {
      Matcher number = DAY_OR_YEAR.matcher(word);
      if (number.matches()) {
        numbers.add(number(number.group(1)));
      } else if (MonthNames.NUMBERS.containsKey(word)) {
        months.add(MonthNames.NUMBERS.get(word));
      } else if (!FILLER.matcher(word).matches()) {
        throw new DateTimeException("unknown word");
      }
    }
    if (months.size() != 1 || numbers.size() != 2) {
      throw new DateTimeException("no date");
    }
    int year = numbers.get(0) > 31 ? 0 : 1;
    return List.of(numbers.get(year), months.get(0), numbers.get(1 - year));
  }

  /** Loaded only for a log that needs it. */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS = new HashMap<>();

    static {
      for (String language : List.of("de", "fr", "es", "it", "nl", "pt", "en")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            NUMBERS.put(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
          }
        }
      }
    }

    private MonthNames() {}
  }
}
