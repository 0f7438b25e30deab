package hornet.flat.unfolding;

import static java.util.stream.Collectors.joining;

import hornet.engine.Event;
import hornet.flat.translation.UnfoldingObstacle;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.SystemTransition;
import hornet.model.TruncationBound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The net-tokens that a closure has found, in that order, and what keeps making more. */
final class DiscoveredTokens {
  /** The {@link #weight} allowed for each place, on average. */
  private static final int WEIGHT_PER_PLACE = 100;

  /** A net that no guard or bound has checked counts as so many, since it hardly is the last. */
  private static final int PLACES_PER_UNCHECKED_NET = 20;

  private static final int WEIGHT_FACTOR_OF_UNCHECKED_NET = 4;
  private static final int BITS_PER_DIGIT = 3;
  private static final int MAX_NAMED = 4;

  private record Origin(Event event, boolean isNewNet) {}

  private final List<NetToken> tokens = new ArrayList<>();
  private final Set<NetToken> known = new HashSet<>();
  private final Set<Net> nets = new HashSet<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Set<String> uncheckedMakers = new HashSet<>();
  private long placesLeft;
  private long weightLeft;

  DiscoveredTokens(Model model, List<NetToken> initial, int maxPlaces) {
    tokens.addAll(initial);
    known.addAll(initial);
    initial.forEach(token -> nets.add(token.net()));
    placesLeft = (long) maxPlaces - initial.size();
    weightLeft = (long) WEIGHT_PER_PLACE * maxPlaces;
    if (model.bounds().stream().noneMatch(TruncationBound.OnEach.class::isInstance)) {
      model.transitions().stream()
          .filter(transition -> new NetProducer(transition).isUnchecked())
          .map(SystemTransition::name)
          .forEach(uncheckedMakers::add);
    }
  }

  /** About the characters in which a net is written. Time and memory follow it. */
  static long weight(Net net) {
    return net.places().stream().mapToLong(String::length).sum()
        + net.transitions().stream()
            .mapToLong(transition -> 1 + transition.rate().bitLength() / BITS_PER_DIGIT)
            .sum();
  }

  List<NetToken> tokens() {
    return tokens;
  }

  /** Throws an {@link UnfoldingObstacle} when it grows too large. */
  void add(NetToken token, Event event) {
    if (!known.add(token)) {
      return;
    }
    tokens.add(token);
    boolean isNewNet = nets.add(token.net());
    origins.add(new Origin(event, isNewNet));
    boolean isUnchecked =
        isNewNet
            && event instanceof Event.OfSystem system
            && uncheckedMakers.contains(system.transition().name());
    placesLeft -= isUnchecked ? PLACES_PER_UNCHECKED_NET : 1;
    if (isNewNet) {
      weightLeft -= weight(token.net()) * (isUnchecked ? WEIGHT_FACTOR_OF_UNCHECKED_NET : 1);
    }
    if (placesLeft < 0 || weightLeft < 0) {
      throw doesNotClose();
    }
  }

  /** Blames the events that made the later half. */
  UnfoldingObstacle doesNotClose() {
    List<Origin> late = origins.subList(origins.size() / 2, origins.size());
    boolean netsGrow = late.stream().anyMatch(Origin::isNewNet);
    Set<String> named = new HashSet<>();
    String culprits =
        late.stream()
            .filter(origin -> origin.isNewNet == netsGrow)
            .map(Origin::event)
            .filter(event -> named.add(name(event)))
            .limit(MAX_NAMED)
            .map(
                event ->
                    netsGrow && event instanceof Event.OfSystem system
                        ? new NetProducer(system.transition()).describe()
                        : name(event))
            .sorted()
            .collect(joining(", "));
    String source = ": new " + (netsGrow ? "nets" : "markings") + " keep coming from " + culprits;
    return new UnfoldingObstacle(
        "its structure allows more than "
            + (tokens.size() - 1)
            + " different net-tokens"
            + (late.isEmpty() ? "" : source));
  }

  private static String name(Event event) {
    return event instanceof Event.OfSystem system
        ? "'" + system.transition().name() + "'"
        : "the object transition '" + ((Event.OfObject) event).transition().name() + "'";
  }
}
