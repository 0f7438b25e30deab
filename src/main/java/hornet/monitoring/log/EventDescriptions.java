package hornet.monitoring.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the distinct descriptions of events: an activity, with its word in each column that may
 * turn out to hold the life cycle. A log is read once, so that is known only at its end. A column
 * is given up as soon as it has more than a few words that no life cycle has.
 */
final class EventDescriptions {
  private static final int MOST_UNRECOGNISED_WORDS = 3;

  /** Beyond so many descriptions, a column is kept only for a name or words of a life cycle. */
  private static final int MANY = 10_000;

  private static final int MOST_CANDIDATES = 32;

  private record Cell(String column, String word) {}

  private record Description(String activity, List<Cell> cells) {
    String wordIn(String column) {
      return cells.stream()
          .filter(cell -> cell.column.equals(column))
          .map(Cell::word)
          .findFirst()
          .orElse("");
    }
  }

  /** The words of a column so far. */
  private static final class Column {
    final Map<String, LifecyclePhase> words = new HashMap<>();
    int unrecognised;
    boolean isGivenUp;
  }

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<Description, Integer> numbers = new LinkedHashMap<>();
  private final List<String> named = new ArrayList<>();
  private boolean searches = true;
  private final List<Cell> cells = new ArrayList<>();

  /**
   * Says which columns have a name for a life cycle, the likeliest first.
   *
   * @param andOthers whether another column may hold it all the same
   */
  void expectLifecycleIn(List<String> names, boolean andOthers) {
    named.addAll(names);
    searches = andOthers;
  }

  boolean isNamed(String column) {
    return named.contains(column);
  }

  /** Whether the column's values still matter. */
  boolean watches(String name) {
    Column column = columns.get(name);
    return column == null ? searches || isNamed(name) : !column.isGivenUp;
  }

  /** Takes a cleaned value of a watched column for the next event. */
  void add(String name, String word) {
    Column column = columns.computeIfAbsent(name, key -> new Column());
    if (!column.words.containsKey(word)) {
      LifecyclePhase phase = LifecyclePhase.of(word);
      column.words.put(word, phase);
      column.unrecognised += phase == LifecyclePhase.UNRECOGNISED ? 1 : 0;
    }
    int tolerated = numbers.size() > MANY ? 0 : MOST_UNRECOGNISED_WORDS;
    column.isGivenUp = column.unrecognised > tolerated && !isNamed(name);
    cells.add(new Cell(name, word));
  }

  /** The number for an event with the values that were added since the last. */
  int describe(String activity) {
    Description description = new Description(activity, List.copyOf(cells));
    cells.clear();
    return numbers.computeIfAbsent(description, key -> numbers.size());
  }

  /** The columns that may hold the life cycle, the likeliest first. */
  List<String> candidates() {
    List<String> candidates = new ArrayList<>(named);
    candidates.retainAll(columns.keySet());
    columns.entrySet().stream()
        .filter(column -> !isNamed(column.getKey()) && !column.getValue().isGivenUp)
        .filter(column -> column.getValue().words.size() > 1)
        .sorted((a, b) -> Integer.compare(a.getValue().unrecognised, b.getValue().unrecognised))
        .limit(MOST_CANDIDATES)
        .forEach(column -> candidates.add(column.getKey()));
    return candidates;
  }

  /** The class of each description, by its number, if this column holds the life cycle. */
  List<EventClass> classesBy(String column) {
    Map<List<String>, EventClass> known = new HashMap<>();
    return numbers.keySet().stream()
        .map(description -> List.of(description.activity, description.wordIn(column)))
        .map(pair -> known.computeIfAbsent(pair, key -> new EventClass(key.get(0), key.get(1))))
        .toList();
  }

  /** The class of each description in a log that has no life cycle. */
  List<EventClass> classes() {
    return numbers.keySet().stream().map(each -> new EventClass(each.activity)).toList();
  }
}
