package hornet.flat.coloured;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatPlace;

/** One binding of a coloured transition: arcs and a constant rate, and no other condition. */
record ColouredMode(
    EventName origin,
    Multiset<FlatPlace> input,
    Multiset<FlatPlace> output,
    Multiset<FlatPlace> inhibitors,
    Rational rate,
    boolean isPerToken,
    boolean cuts) {

  ColouredMode withRate(Rational other) {
    return new ColouredMode(origin, input, output, inhibitors, other, isPerToken, cuts);
  }
}
