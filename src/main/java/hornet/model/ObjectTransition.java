package hornet.model;

import hornet.base.Multiset;
import hornet.base.Orders;
import hornet.base.Rational;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A transition of an object net. With a channel it fires only when a system transition asks. */
public record ObjectTransition(
    String name,
    Multiset<String> pre,
    Multiset<String> post,
    Optional<String> channel,
    Rational rate)
    implements Comparable<ObjectTransition> {

  private static final Comparator<ObjectTransition> ORDER =
      Comparator.comparing(ObjectTransition::name)
          .thenComparing(ObjectTransition::pre)
          .thenComparing(ObjectTransition::post)
          .thenComparing(ObjectTransition::channel, Orders::emptyFirst)
          .thenComparing(ObjectTransition::rate);

  public ObjectTransition withRate(Rational newRate) {
    return new ObjectTransition(name, pre, post, channel, newRate);
  }

  ObjectTransition withChannel(String newChannel) {
    return new ObjectTransition(name, pre, post, Optional.of(newChannel), rate);
  }

  ObjectTransition renamePlaces(UnaryOperator<String> renaming) {
    return new ObjectTransition(name, pre.map(renaming), post.map(renaming), channel, rate);
  }

  @Override
  public int compareTo(ObjectTransition other) {
    return ORDER.compare(this, other);
  }
}
