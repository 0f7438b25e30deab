package hornet.backend.prism.variables;

import static java.util.Objects.requireNonNull;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.flat.term.FlatPlace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says which of some {@link ExclusivePlaces} is marked. Each has a code, counted from 0; if all may
 * be empty, 0 stands for that. The code is the value of one variable or, for a net-token that may
 * have any of several nets on any of several places, of two: its place and its net.
 */
public final class PlaceEnumeration {
  private final List<FlatPlace> places;
  private final boolean isAlwaysMarked;
  private final Map<FlatPlace, Integer> codes = new HashMap<>();
  private final List<PrismVariable> variables;

  /** With two variables, the places are listed row by row, and the second numbers the columns. */
  PlaceEnumeration(List<FlatPlace> places, boolean isAlwaysMarked, List<PrismVariable> variables) {
    this.places = List.copyOf(places);
    this.isAlwaysMarked = isAlwaysMarked;
    this.variables = List.copyOf(variables);
    places.forEach(place -> codes.put(place, codes.size() + (isAlwaysMarked ? 0 : 1)));
  }

  public List<FlatPlace> places() {
    return places;
  }

  public List<PrismVariable> variables() {
    return variables;
  }

  public boolean isAlwaysMarked() {
    return isAlwaysMarked;
  }

  public int code(FlatPlace place) {
    return requireNonNull(codes.get(place));
  }

  /** How many codes there are. */
  public int size() {
    return places.size() + (isAlwaysMarked ? 0 : 1);
  }

  /** The value of each variable, for a code. */
  public Map<PrismVariable, Integer> values(int code) {
    return variables.size() == 1
        ? Map.of(variables.get(0), code)
        : Map.of(variables.get(0), code / columns(), variables.get(1), code % columns());
  }

  private int columns() {
    return variables.get(1).values().size();
  }

  /** That the code is one of these. */
  public PrismExpression isOneOf(BitSet some) {
    if (variables.size() == 1) {
      return variables.get(0).isOneOf(some);
    }
    Map<BitSet, BitSet> rowsWith = new LinkedHashMap<>();
    for (int row = 0; row * columns() < size(); row++) {
      BitSet columns = some.get(row * columns(), (row + 1) * columns());
      rowsWith.computeIfAbsent(columns, unused -> new BitSet()).set(row);
    }
    List<PrismExpression> cases = new ArrayList<>();
    rowsWith.forEach(
        (columns, rows) ->
            cases.add(
                PrismExpression.all(
                    List.of(variables.get(0).isOneOf(rows), variables.get(1).isOneOf(columns)))));
    return PrismExpression.any(cases);
  }
}
