package hornet.flat;

import static java.util.stream.Collectors.joining;

import hornet.engine.Event;
import hornet.model.Expr;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The net-tokens that a closure has found, in that order, and what keeps making more. */
final class Universe {
  /** The {@link #weight} allowed for each place, on average. */
  static final int WEIGHT_PER_PLACE = 100;

  private static final int MAX_NAMED = 4;

  private record Origin(Event event, boolean isNewNet) {}

  private final int maxPlaces;
  private final List<NetToken> tokens = new ArrayList<>();
  private final Set<NetToken> known = new HashSet<>();
  private final Set<Net> nets = new HashSet<>();
  private final List<Origin> origins = new ArrayList<>();
  private long weight;

  Universe(List<NetToken> initial, int maxPlaces) {
    this.maxPlaces = maxPlaces;
    initial.forEach(this::add);
  }

  /** About the bytes in which a net is written. Time and memory follow it. */
  static long weight(Net net) {
    return net.places().stream().mapToLong(String::length).sum()
        + net.transitions().stream().mapToLong(t -> 1 + t.rate().bitLength() / Byte.SIZE).sum();
  }

  List<NetToken> tokens() {
    return tokens;
  }

  /** Throws an {@link Obstacle} when it grows too large. */
  void add(NetToken token, Event event) {
    if (!known.contains(token)) {
      origins.add(new Origin(event, !nets.contains(token.net())));
      add(token);
      if (tokens.size() > maxPlaces || weight > (long) WEIGHT_PER_PLACE * maxPlaces) {
        throw doesNotClose();
      }
    }
  }

  private void add(NetToken token) {
    known.add(token);
    tokens.add(token);
    if (nets.add(token.net())) {
      weight += weight(token.net());
    }
  }

  /** Blames the events that made the later half. */
  Obstacle doesNotClose() {
    List<Origin> late = origins.subList(origins.size() / 2, origins.size());
    boolean netsGrow = late.stream().anyMatch(Origin::isNewNet);
    String culprits =
        late.stream()
            .filter(origin -> origin.isNewNet == netsGrow)
            .map(origin -> describe(origin.event, netsGrow))
            .distinct()
            .limit(MAX_NAMED)
            .sorted()
            .collect(joining(", "));
    return new Obstacle(
        "the universe does not close after "
            + tokens.size()
            + " net-tokens"
            + (late.isEmpty()
                ? ""
                : ": new " + (netsGrow ? "nets" : "markings") + " keep coming from " + culprits));
  }

  private static String describe(Event event, boolean makesNets) {
    if (event instanceof Event.OfObject object) {
      return "the object transition '" + object.transition().name() + "'";
    }
    SystemTransition transition = ((Event.OfSystem) event).transition();
    String operators = makesNets ? operators(transition).distinct().collect(joining(" and ")) : "";
    return (operators.isEmpty() ? "" : operators + " in ") + "'" + transition.name() + "'";
  }

  /** The user's operators and the built-in ones that make its output nets. */
  private static Stream<String> operators(SystemTransition transition) {
    List<Expr> terms =
        Stream.concat(
                transition.binders().stream().flatMap(binder -> binder.terms().stream()),
                transition.outputs().stream().map(SystemTransition.Arc::net))
            .toList();
    Stream<String> defined =
        terms.stream()
            .flatMap(Expr::subterms)
            .filter(term -> term.type() instanceof Type.NetOf && !term.operands().isEmpty())
            .flatMap(
                t -> t instanceof Expr.Call c ? Stream.of(c.definition().name()) : Stream.of());
    Stream<String> builtIn =
        Stream.of(Operator.values())
            .filter(operator -> operator.result() == Operator.Sort.NET)
            .filter(operator -> terms.stream().anyMatch(term -> uses(term, operator)))
            .map(Operator::symbol);
    return Stream.concat(defined, builtIn);
  }

  /** The operators within a net that takes no arguments have run once and for all. */
  private static boolean uses(Expr term, Operator operator) {
    return term.subterms()
        .anyMatch(
            part ->
                part.applies(operator)
                    || (part instanceof Expr.Call call
                        && !call.definition().isClosed()
                        && call.definition().body().uses(operator)));
  }
}
