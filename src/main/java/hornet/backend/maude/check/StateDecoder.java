package hornet.backend.maude.check;

import hornet.backend.maude.theory.MaudeNames;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.State;
import hornet.model.SystemPlace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the theory's states. A term that is none is an {@link IllegalArgumentException}. */
final class StateDecoder {
  private final Map<String, SystemPlace> places = new HashMap<>();
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<PrefixTerm, Net> nets = new HashMap<>();

  StateDecoder(Model model, MaudeNames names) {
    model.places().forEach(place -> places.put(names.of(place), place));
    model.kinds().forEach(kind -> kinds.put(names.of(kind), kind));
  }

  State state(PrefixTerm term) {
    return term.is("truncated")
        ? State.TRUNCATED
        : State.of(bag(term.argumentsOf("`{_`}", 1).get(0), this::token));
  }

  private NetToken token(PrefixTerm term) {
    List<PrefixTerm> parts = term.argumentsOf("<_|_|_>", 3);
    Net net = parts.get(1).is("black") ? Net.BLACK : nets.computeIfAbsent(parts.get(1), this::net);
    return new NetToken(named(places, parts.get(0)), net, bag(parts.get(2), PrefixTerm::string));
  }

  private Net net(PrefixTerm term) {
    List<PrefixTerm> parts = term.argumentsOf("net", 5);
    List<String> listed = parts.get(1).elements("_;_", "none").map(PrefixTerm::string).toList();
    Net net =
        Net.of(
            named(kinds, parts.get(0)),
            listed,
            parts.get(2).elements("_;_", "none").map(StateDecoder::transition).toList(),
            name(parts.get(3)),
            name(parts.get(4)));
    if (net.places().size() != listed.size()) { // or Net.of would mend the theory's fault
      throw new IllegalArgumentException("the places " + listed + " for the net " + net);
    }
    return net;
  }

  private static ObjectTransition transition(PrefixTerm term) {
    List<PrefixTerm> sides = term.is("_with_") ? term.argumentsOf("_with_", 2) : List.of(term);
    List<PrefixTerm> parts = sides.get(0).argumentsOf("`[_:_->_rate_on_`]", 5);
    Multiset<String> unless = Multiset.empty();
    int servers = 1;
    int priority = 0;
    for (PrefixTerm clause :
        sides.stream().skip(1).flatMap(c -> c.elements("_;_", "none")).toList()) {
      switch (clause.head()) {
        case "all-servers" -> servers = ObjectTransition.ALL_SERVERS;
        case "servers" ->
            servers = Integer.parseInt(clause.argumentsOf("servers", 1).get(0).head());
        case "priority" ->
            priority = Integer.parseInt(clause.argumentsOf("priority", 1).get(0).head());
        default -> unless = bag(clause.argumentsOf("unless", 1).get(0), PrefixTerm::string);
      }
    }
    return new ObjectTransition(
        parts.get(0).string(),
        bag(parts.get(1), PrefixTerm::string),
        bag(parts.get(2), PrefixTerm::string),
        name(parts.get(4)),
        Rational.parse(parts.get(3).head()),
        unless,
        servers,
        priority);
  }

  private static Optional<String> name(PrefixTerm term) {
    return term.is("none") ? Optional.empty() : Optional.of(term.string());
  }

  private static <T extends Comparable<? super T>> Multiset<T> bag(
      PrefixTerm term, Function<PrefixTerm, T> element) {
    Multiset.Builder<T> bag = Multiset.builder();
    term.elements("_+_", "empty")
        .map(addend -> addend.argumentsOf("_*_", 2))
        .forEach(
            parts -> bag.add(element.apply(parts.get(1)), Long.parseLong(parts.get(0).head())));
    return bag.build();
  }

  private static <T> T named(Map<String, T> declared, PrefixTerm term) {
    T found = declared.get(term.head());
    if (found == null) {
      throw new IllegalArgumentException("the unknown name " + term.head());
    }
    return found;
  }
}
