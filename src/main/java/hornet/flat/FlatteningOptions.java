package hornet.flat;

import java.util.List;

/**
 * What a flat net may use, beyond places for whole net-tokens and arcs of constant weight.
 *
 * @param counters whether marks may be counted on places of their own
 * @param variables whether rates may be variables, and a net-token's counters may move with it
 * @param namedConstants whether constants keep their names, where the net's shape allows
 * @param openConstants the constants that must keep their names, since a tool will set them
 * @param immediates which immediate transitions stay
 * @param maxPlaces how many net-tokens are tried before they are taken to be without end
 */
public record FlatteningOptions(
    boolean counters,
    boolean variables,
    boolean namedConstants,
    List<String> openConstants,
    Immediates immediates,
    int maxPlaces) {
  private static final int MAX_PLACES = 25_000;

  /** The smallest and most readable net, with its immediate transitions. */
  public static final FlatteningOptions SYMBOLIC =
      new FlatteningOptions(true, true, true, List.of(), Immediates.KEPT, MAX_PLACES);

  /** Every net is unfolded and every constant is a number, as a P/T net or a coloured one needs. */
  public static final FlatteningOptions UNFOLDED =
      new FlatteningOptions(true, false, false, List.of(), Immediates.KEPT, MAX_PLACES);

  /** What becomes of immediate transitions. */
  public enum Immediates {
    /** All stay, and the start may be a vanishing marking. */
    KEPT,
    /** As {@link #KEPT}, unless vanishing markings may form a loop: then as {@link #ELIMINATED}. */
    WITHOUT_LOOPS,
    /** None stays, every reachable marking is tangible, and the start is a distribution. */
    ELIMINATED
  }

  public FlatteningOptions {
    openConstants = openConstants.stream().distinct().toList();
  }

  public FlatteningOptions withoutCounters() {
    return new FlatteningOptions(
        false, false, namedConstants, openConstants, immediates, maxPlaces);
  }

  public FlatteningOptions withOpenConstants(List<String> names) {
    return new FlatteningOptions(counters, variables, namedConstants, names, immediates, maxPlaces);
  }

  public FlatteningOptions withNamedConstants(boolean keepsNames) {
    return new FlatteningOptions(
        counters, variables, keepsNames, openConstants, immediates, maxPlaces);
  }

  public FlatteningOptions withImmediates(Immediates how) {
    return new FlatteningOptions(
        counters, variables, namedConstants, openConstants, how, maxPlaces);
  }

  public FlatteningOptions withMaxPlaces(int most) {
    return new FlatteningOptions(
        counters, variables, namedConstants, openConstants, immediates, most);
  }
}
