package hornet.model;

import hornet.base.Multiset;
import hornet.base.Orders;
import hornet.base.Rational;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A transition of an object net. With a channel it fires only when a system transition asks.
 *
 * @param unless its inhibitors: it is disabled if any of these places has that many marks
 * @param servers the most by which its enabling degree multiplies its rate
 * @param priority positive if it is immediate
 */
public record ObjectTransition(
    String name,
    Multiset<String> pre,
    Multiset<String> post,
    Optional<String> channel,
    Rational rate,
    Multiset<String> unless,
    int servers,
    int priority)
    implements Comparable<ObjectTransition> {

  /** {@code servers all}: no place holds more marks than this. */
  public static final int ALL_SERVERS = Integer.MAX_VALUE;

  private static final Comparator<ObjectTransition> ORDER =
      Comparator.comparing(ObjectTransition::name)
          .thenComparing(ObjectTransition::pre)
          .thenComparing(ObjectTransition::post)
          .thenComparing(ObjectTransition::channel, Orders::emptyFirst)
          .thenComparing(ObjectTransition::unless)
          .thenComparingInt(ObjectTransition::servers)
          .thenComparingInt(ObjectTransition::priority)
          .thenComparing(
              ObjectTransition::rate); // last, so that a net keeps its shape as rates change

  /** A timed transition with one server and no inhibitor. */
  public ObjectTransition(
      String name,
      Multiset<String> pre,
      Multiset<String> post,
      Optional<String> channel,
      Rational rate) {
    this(name, pre, post, channel, rate, Multiset.<String>empty(), 1, 0);
  }

  /** Whether the marks hold its preset and none of its inhibitors, whatever its rate. */
  public boolean isEnabledBy(Multiset<String> marks) {
    return marks.covers(pre) && !isInhibitedBy(marks);
  }

  public boolean isInhibitedBy(Multiset<String> marks) {
    return unless.support().stream().anyMatch(place -> marks.count(place) >= unless.count(place));
  }

  /** The factor of its rate: the smaller of its servers and its enabling degree in the marks. */
  public int busyServers(Multiset<String> marks) {
    int degree =
        pre.support().stream().mapToInt(p -> marks.count(p) / pre.count(p)).min().orElse(1);
    return Math.min(servers, degree);
  }

  /** The places of its arcs, inhibitors included; perhaps with repetitions. */
  public Stream<String> places() {
    return Stream.of(pre, post, unless).flatMap(side -> side.support().stream());
  }

  public ObjectTransition withRate(Rational newRate) {
    return new ObjectTransition(name, pre, post, channel, newRate, unless, servers, priority);
  }

  ObjectTransition withChannel(String newChannel) {
    return new ObjectTransition(
        name, pre, post, Optional.of(newChannel), rate, unless, servers, priority);
  }

  ObjectTransition withPriority(int newPriority) {
    return new ObjectTransition(name, pre, post, channel, rate, unless, servers, newPriority);
  }

  ObjectTransition renamePlaces(UnaryOperator<String> renaming) {
    return new ObjectTransition(
        name,
        pre.map(renaming),
        post.map(renaming),
        channel,
        rate,
        unless.map(renaming),
        servers,
        priority);
  }

  @Override
  public int compareTo(ObjectTransition other) {
    return ORDER.compare(this, other);
  }
}
