package hornet.model;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.Orders;
import hornet.base.Rational;
import hornet.base.ValueLimits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The operators on nets. Operands are of one kind, which the type checker has seen to. */
public final class NetAlgebra {
  /** The most places and transitions of a computed net. */
  public static final int MAX_NODES = 200_000;

  /** The longest name of a place, which {@code x || x} doubles. */
  public static final int MAX_NAME_LENGTH = 20_000;

  /** The most primes that a place takes to become new. */
  public static final int MAX_PRIMES = 500;

  private NetAlgebra() {}

  /** {@code x || y}: both nets, joined by name, between a fork and a join. */
  public static Net parallel(Net x, Net y) {
    List<String> sources = inOrder(source(x, "||"), source(y, "||"));
    List<String> sinks = inOrder(sink(x, "||"), sink(y, "||"));
    String source = "(" + String.join("|", sources) + ")";
    String sink = "(" + String.join("|", sinks) + ")";
    List<ObjectTransition> glue =
        List.of(plain("fork", List.of(source), sources), plain("join", sinks, List.of(sink)));
    return join(x, y, glue, Optional.of(source), Optional.of(sink));
  }

  /** {@code x >> y}: the source of {@code y} becomes the sink of {@code x}. */
  public static Net sequence(Net x, Net y) {
    requireEnds(x, ">>");
    requireEnds(y, ">>");
    Net second = renameApart(y, x, Map.of(source(y, ">>"), sink(x, ">>")));
    return join(x, second, List.of(), x.source(), second.sink());
  }

  /**
   * {@code xor(x, a, y, b)}: a choice, at rate {@code a} for {@code x} and {@code b} for {@code y}.
   */
  public static Net xor(Net x, Rational a, Net y, Rational b) {
    Map<String, String> ends = new HashMap<>(Map.of(source(y, "xor"), source(x, "xor")));
    String sinkSoFar = ends.put(sink(y, "xor"), sink(x, "xor"));
    if (sinkSoFar != null && !sinkSoFar.equals(sink(x, "xor"))) {
      throw new UndefinedException(
          "xor cannot give two ends to a net whose source is also its sink");
    }
    return union(scaleEntry(x, a), renameApart(scaleEntry(y, b), x, ends));
  }

  /** Adds {@code restart: sink -> source}. */
  public static Net loop(Net x) {
    ObjectTransition restart =
        plain("restart", List.of(sink(x, "loop")), List.of(source(x, "loop")));
    return x.withTransitions(concat(x.transitions(), List.of(restart)));
  }

  /** Both nets, joined by name, with the ends of {@code x}. */
  public static Net union(Net x, Net y) {
    return join(x, y, List.of(), x.source(), x.sink());
  }

  /** Renames each place {@code p}, the kind's own aside, to {@code name.p}. */
  public static Net prefix(Net x, String name) {
    return rename(x, place -> x.kind().owns(place) ? place : name + "." + place);
  }

  /** Without the transitions of that name; places and ends stay. */
  public static Net remove(Net x, String name) {
    return x.withTransitions(x.transitions().stream().filter(named(name).negate()).toList());
  }

  public static Net setRate(Net x, String name, Rational rate) {
    return change(x, named(name), t -> t.withRate(rate));
  }

  public static Net addRate(Net x, String name, Rational increase) {
    return change(x, named(name), t -> withComputedRate(t, t.rate().add(increase)));
  }

  public static Net setChannel(Net x, String name, String channel) {
    return change(x, named(name), t -> t.withChannel(channel));
  }

  public static Net setPriority(Net x, String name, int priority) {
    return change(x, named(name), t -> t.withPriority(priority));
  }

  /** The places where {@code x || y} would join its operands, the kind's own aside. */
  public static List<String> accidentalJoins(Net x, Net y) {
    return x.places().stream().filter(p -> y.hasPlace(p) && !x.kind().owns(p)).toList();
  }

  /** Renames the glued places of {@code y}, and primes its others that {@code x} has as well. */
  private static Net renameApart(Net y, Net x, Map<String, String> glued) {
    Map<String, String> renaming = new HashMap<>(glued);
    Set<String> taken = new HashSet<>(concat(x.places(), y.places()));
    for (String place : y.places().stream().sorted(Orders.CODE_POINTS).toList()) {
      if (x.hasPlace(place) && !glued.containsKey(place) && !x.kind().owns(place)) {
        String primed = place + "'";
        while (!taken.add(primed)) {
          primed += "'";
        }
        if (primed.length() - place.length() > MAX_PRIMES) {
          throw new LimitException(
              "a net passes the limit of " + MAX_PRIMES + " copies of one place");
        }
        renaming.put(place, primed);
      }
    }
    return rename(y, place -> renaming.getOrDefault(place, place));
  }

  /** Scales the rates of the transitions that read the source, so that they sum to the total. */
  private static Net scaleEntry(Net x, Rational total) {
    String source = source(x, "xor");
    Predicate<ObjectTransition> isEntry = t -> t.pre().count(source) > 0;
    Rational sum =
        x.transitions().stream()
            .filter(isEntry)
            .map(ObjectTransition::rate)
            .reduce(Rational.ZERO, Rational::add);
    if (sum.signum() == 0) {
      throw new UndefinedException(
          "xor cannot scale the transitions that read the source '"
              + source
              + "': their rates sum to 0");
    }
    return change(x, isEntry, t -> withComputedRate(t, t.rate().multiply(total).divide(sum)));
  }

  private static Net rename(Net x, UnaryOperator<String> renaming) {
    return withinLimit(
        Net.of(
            x.kind(),
            x.places().stream().map(renaming).toList(),
            x.transitions().stream().map(t -> t.renamePlaces(renaming)).toList(),
            x.source().map(renaming),
            x.sink().map(renaming)));
  }

  private static Net join(
      Net x, Net y, List<ObjectTransition> glue, Optional<String> source, Optional<String> sink) {
    List<ObjectTransition> transitions = concat(concat(x.transitions(), y.transitions()), glue);
    return withinLimit(Net.of(x.kind(), concat(x.places(), y.places()), transitions, source, sink));
  }

  private static Net change(
      Net x, Predicate<ObjectTransition> which, UnaryOperator<ObjectTransition> how) {
    return x.withTransitions(
        x.transitions().stream().map(t -> which.test(t) ? how.apply(t) : t).toList());
  }

  private static ObjectTransition withComputedRate(ObjectTransition transition, Rational rate) {
    ValueLimits.requireBits(rate.bitLength());
    return transition.withRate(rate);
  }

  private static Net withinLimit(Net net) {
    if (net.places().size() + net.transitions().size() > MAX_NODES) {
      throw new LimitException(
          "a net passes the limit of " + MAX_NODES + " places and transitions");
    }
    if (net.places().stream().anyMatch(place -> place.length() > MAX_NAME_LENGTH)) {
      throw new LimitException(
          "the name of an object place passes the limit of " + MAX_NAME_LENGTH + " characters");
    }
    return net;
  }

  private static ObjectTransition plain(String name, List<String> pre, List<String> post) {
    return new ObjectTransition(
        name, Multiset.copyOf(pre), Multiset.copyOf(post), Optional.empty(), Rational.ONE);
  }

  private static Predicate<ObjectTransition> named(String name) {
    return t -> t.name().equals(name);
  }

  private static void requireEnds(Net x, String operator) {
    if (x.source().isEmpty() || x.sink().isEmpty()) {
      throw new UndefinedException(
          "'"
              + operator
              + "' needs nets with both ends, and this one has no "
              + (x.source().isEmpty() ? "source" : "sink")
              + ": "
              + x);
    }
  }

  private static String source(Net x, String operator) {
    requireEnds(x, operator);
    return x.source().orElseThrow();
  }

  private static String sink(Net x, String operator) {
    requireEnds(x, operator);
    return x.sink().orElseThrow();
  }

  private static List<String> inOrder(String a, String b) {
    return Stream.of(a, b).sorted(Orders.CODE_POINTS).toList();
  }

  private static <T> List<T> concat(List<T> a, List<T> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }
}
