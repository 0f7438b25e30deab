package hornet.flat.coloured;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.coloured.ColouredTransition.Addend;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.flat.term.FlatPlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Folds modes into coloured transitions. Modes that differ only in their colours form a table, with
 * a row for each mode and a column for each addend of its arcs. A column that varies becomes a
 * variable, equal columns the same one, and the rows the guard.
 */
final class ColourFolding {
  /** The most tests of a colour in one guard, so that people and solvers can read it. */
  private static final int MOST_TESTS = 16;

  /** A solver tries a guard on every binding; past so many, transitions without one are quicker. */
  private static final int MOST_BINDINGS = 1000;

  private record Column(Role role, int place, int times) {}

  private record Entry(Column column, int colour) {}

  private record Shape(
      EventName origin, Rational rate, boolean isPerToken, boolean cuts, List<Column> columns) {}

  private final ColourTable palette;
  private final List<ColouredTransition> transitions = new ArrayList<>();

  private ColourFolding(ColourTable palette) {
    this.palette = palette;
  }

  static List<ColouredTransition> of(ColourTable palette, List<ColouredMode> modes) {
    ColourFolding folding = new ColourFolding(palette);
    Map<Shape, List<List<Integer>>> tables = new LinkedHashMap<>();
    for (ColouredMode mode : merged(modes)) {
      List<Entry> entries = folding.entries(mode);
      List<Column> columns = entries.stream().map(Entry::column).toList();
      Shape shape = new Shape(mode.origin(), mode.rate(), mode.isPerToken(), mode.cuts(), columns);
      tables
          .computeIfAbsent(shape, s -> new ArrayList<>())
          .add(entries.stream().map(Entry::colour).toList());
    }
    tables.forEach(folding::fold);
    return List.copyOf(folding.transitions);
  }

  /** A guard holds a binding only once, so the rates of equal modes must be added up. */
  private static List<ColouredMode> merged(List<ColouredMode> modes) {
    Map<ColouredMode, Rational> rates = new LinkedHashMap<>();
    modes.forEach(mode -> rates.merge(mode.withRate(Rational.ONE), mode.rate(), Rational::add));
    return rates.entrySet().stream().map(mode -> mode.getKey().withRate(mode.getValue())).toList();
  }

  private List<Entry> entries(ColouredMode mode) {
    List<Entry> entries = new ArrayList<>(entries(Role.INPUT, mode.input()));
    entries.addAll(entries(Role.OUTPUT, mode.output()));
    entries.addAll(entries(Role.INHIBITOR, mode.inhibitors()));
    return entries;
  }

  private List<Entry> entries(Role role, Multiset<FlatPlace> tokens) {
    List<Entry> entries = new ArrayList<>();
    tokens.forEach(
        (place, times) -> {
          ColourTable.Cell cell = palette.cell(place);
          entries.add(new Entry(new Column(role, cell.place(), times), cell.colour()));
        });
    entries.sort(
        Comparator.comparingInt((Entry entry) -> entry.column.place)
            .thenComparingInt(entry -> entry.column.times));
    return entries;
  }

  private void fold(Shape shape, List<List<Integer>> rows) {
    List<Integer> leaders = new ArrayList<>(); // the first column of each variable
    List<Addend> addends = new ArrayList<>();
    for (int c = 0; c < shape.columns.size(); c++) {
      Column column = shape.columns.get(c);
      boolean varies = values(rows, c).stream().distinct().count() > 1;
      int index = varies ? variable(shape, rows, leaders, c) : rows.get(0).get(c);
      addends.add(new Addend(column.role, column.place, column.times, varies, index));
    }
    List<Column> bound = leaders.stream().map(shape.columns::get).toList();
    boolean needsGuard = rows.size() < enabledBindings(bound);
    if (needsGuard && bindings(bound) > MOST_BINDINGS) {
      partition(rows, leaders.get(0)).forEach(part -> fold(shape, part));
    } else if (needsGuard && rows.size() * leaders.size() > MOST_TESTS) {
      int length = Math.max(1, MOST_TESTS / leaders.size());
      for (int from = 0; from < rows.size(); from += length) {
        fold(shape, rows.subList(from, Math.min(rows.size(), from + length)));
      }
    } else {
      List<List<Integer>> guard =
          rows.stream().map(row -> leaders.stream().map(row::get).toList()).toList();
      transitions.add(
          new ColouredTransition(
              shape.origin,
              shape.rate,
              shape.isPerToken,
              shape.cuts,
              List.copyOf(addends),
              bound.stream().map(this::classOf).toList(),
              needsGuard ? guard : List.of()));
    }
  }

  /** The variable of an earlier column of the same class and colours, or else a new one. */
  private int variable(Shape shape, List<List<Integer>> rows, List<Integer> leaders, int column) {
    int found =
        IntStream.range(0, leaders.size())
            .filter(
                v ->
                    classOf(shape.columns.get(leaders.get(v))) == classOf(shape.columns.get(column))
                        && values(rows, leaders.get(v)).equals(values(rows, column)))
            .findFirst()
            .orElse(leaders.size());
    if (found == leaders.size()) {
      leaders.add(column);
    }
    return found;
  }

  private double bindings(List<Column> variables) {
    return variables.stream()
        .mapToDouble(v -> palette.classSize(v.place))
        .reduce(1, (a, b) -> a * b);
  }

  /** How many bindings the input places can ever enable. They do not restrict other variables. */
  private double enabledBindings(List<Column> variables) {
    return variables.stream()
        .mapToDouble(
            v ->
                v.role == Role.INPUT
                    ? palette.place(v.place).folded().size()
                    : Double.POSITIVE_INFINITY)
        .reduce(1, (a, b) -> a * b);
  }

  private int classOf(Column column) {
    return palette.place(column.place).colourClass().orElseThrow();
  }

  private static List<Integer> values(List<List<Integer>> rows, int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  private static Collection<List<List<Integer>>> partition(List<List<Integer>> rows, int column) {
    return rows.stream()
        .collect(groupingBy(row -> row.get(column), LinkedHashMap::new, toList()))
        .values();
  }
}
