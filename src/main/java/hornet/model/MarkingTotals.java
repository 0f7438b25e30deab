package hornet.model;

import hornet.base.Multiset;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import java.util.Map;
import java.util.TreeMap;

/** Adds up a {@link MarkingTerm} for one net. Only the totals must make a marking of that net. */
final class MarkingTotals {
  private final Net net;
  private final SourcePosition position;
  private final Map<String, Rational> totals = new TreeMap<>();

  MarkingTotals(Net net, SourcePosition position) {
    this.net = net;
    this.position = position;
  }

  void addPlace(String name, long times) {
    totals.merge(net.resolve(name).orElse(name), Rational.of(times), Rational::add);
  }

  void addToken(NetToken token, long times) {
    token
        .marking()
        .forEach((place, count) -> totals.merge(place, Rational.of(times * count), Rational::add));
  }

  Multiset<String> marking() {
    Multiset.Builder<String> marking = Multiset.builder();
    totals.forEach((place, total) -> marking.add(place, marks(place, total)));
    return marking.build();
  }

  private int marks(String place, Rational total) {
    if (total.signum() > 0 && !net.hasPlace(place)) {
      throw new UndefinedException(
          position,
          "this puts a mark on '%s', a place that the net lacks".formatted(place)
              + NearestName.suggestion(place, net.places()));
    }
    try {
      return StrictOperations.natural(total, "the total of marks on '" + place + "'");
    } catch (UndefinedException e) {
      throw e.at(position);
    }
  }
}
