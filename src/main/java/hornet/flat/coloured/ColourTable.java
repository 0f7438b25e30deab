package hornet.flat.coloured;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.TokenHolder;
import hornet.model.Kind;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * The places and colours of a coloured net, and where each flat place went. The system places come
 * first, at their own indices; then one place for the marks of each {@link TokenHolder}.
 */
public final class ColourTable {
  /** The colours of a kind's net-tokens, or of its marks. It is never empty. */
  public record ColourClass(Kind kind, boolean ofMarks, List<Colour> colours) {}

  /**
   * A place.
   *
   * @param name that of the system place, or of the holder whose marks it holds
   * @param colourClass an index; none for black tokens, and where no token ever lies
   * @param folded the flat places that it stands for, one for each colour that can lie on it
   */
  public record Place(
      String name, boolean holdsMarks, OptionalInt colourClass, List<FlatPlace> folded) {}

  /** A colour on a place, by their indices. A black token has colour 0. */
  public record Cell(int place, int colour) {}

  private record Sort(Kind kind, boolean ofMarks) {}

  private final Map<Sort, Map<Colour, Integer>> colours = new LinkedHashMap<>();
  private final Map<FlatPlace, Cell> cells = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final List<ColourClass> classes = new ArrayList<>();

  ColourTable(FlatNet net) {
    List<List<FlatPlace>> bySystemPlace = new ArrayList<>();
    net.model().places().forEach(place -> bySystemPlace.add(new ArrayList<>()));
    Map<TokenHolder, List<FlatPlace>> counters = new LinkedHashMap<>();
    for (FlatPlace place : net.places()) {
      if (place instanceof FlatPlace.Whole whole) {
        bySystemPlace.get(whole.token().place().index()).add(place);
      } else if (place instanceof FlatPlace.Position position) {
        bySystemPlace.get(position.slot().place().index()).add(place);
      } else {
        TokenHolder holder = ((FlatPlace.Counter) place).holder();
        counters.computeIfAbsent(holder, h -> new ArrayList<>()).add(place);
      }
    }
    for (SystemPlace place : net.model().places()) {
      add(place.name(), new Sort(place.kind(), false), bySystemPlace.get(place.index()));
    }
    counters.forEach((holder, folded) -> add(holder.name(), new Sort(holder.kind(), true), folded));
    colours.forEach(
        (sort, own) ->
            classes.add(new ColourClass(sort.kind, sort.ofMarks, List.copyOf(own.keySet()))));
  }

  private void add(String name, Sort sort, List<FlatPlace> folded) {
    boolean isColoured = !sort.kind.equals(Kind.BLACK) && !folded.isEmpty();
    Map<Colour, Integer> own =
        isColoured ? colours.computeIfAbsent(sort, s -> new LinkedHashMap<>()) : new HashMap<>();
    for (FlatPlace place : folded) {
      own.putIfAbsent(Colour.of(place), own.size());
      cells.put(place, new Cell(places.size(), Objects.requireNonNull(own.get(Colour.of(place)))));
    }
    OptionalInt colourClass =
        isColoured
            ? OptionalInt.of(List.copyOf(colours.keySet()).indexOf(sort))
            : OptionalInt.empty();
    places.add(new Place(name, sort.ofMarks, colourClass, List.copyOf(folded)));
  }

  public List<ColourClass> classes() {
    return List.copyOf(classes);
  }

  public List<Place> places() {
    return List.copyOf(places);
  }

  public Place place(int index) {
    return places.get(index);
  }

  /** The number of colours in the class of a coloured place. */
  int classSize(int place) {
    return classes.get(place(place).colourClass().orElseThrow()).colours().size();
  }

  public Cell cell(FlatPlace place) {
    return Objects.requireNonNull(cells.get(place));
  }
}
