package hornet.model;

import static java.util.stream.Collectors.joining;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes names, markings and nets for people, as a model would. */
public final class ModelNotation {
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*'*");
  private static final Pattern INDEXED_NAME =
      Pattern.compile(PLAIN_NAME + "\\[(0|-?[1-9]\\d*)(,(0|-?[1-9]\\d*)){0,20}]");

  private ModelNotation() {}

  /** The name of a place, transition or channel, as {@code w[2]} or in quotes if it needs them. */
  public static String name(String name) {
    return INDEXED_NAME.matcher(name).matches() ? name : identifier(name);
  }

  /** A name where no indices may stand, in quotes if it needs them. */
  public static String identifier(String name) {
    return PLAIN_NAME.matcher(name).matches() ? name : '"' + name + '"';
  }

  public static String names(Collection<String> names) {
    return names.stream().map(ModelNotation::name).collect(joining(", "));
  }

  /** As {@code a + 2*b}, or {@code 0}. */
  public static String marking(Multiset<String> marking) {
    return marking.toString(ModelNotation::name);
  }

  /** As {@code t: a -> b rate 2 on go}. */
  public static String transition(ObjectTransition t) {
    return name(t.name())
        + ": "
        + marking(t.pre())
        + " -> "
        + marking(t.post())
        + (t.rate().equals(Rational.ONE) ? "" : " rate " + t.rate().toReadableString())
        + t.channel().map(channel -> " on " + name(channel)).orElse("")
        + (t.unless().isEmpty() ? "" : " unless " + marking(t.unless()))
        + (t.servers() == 1 ? "" : " servers " + servers(Integer.toString(t.servers())))
        + (t.priority() == 0 ? "" : " priority " + t.priority());
  }

  /** A written number of servers, or the word that stands for it. */
  static String servers(String number) {
    return number.equals(Integer.toString(ObjectTransition.ALL_SERVERS)) ? "all" : number;
  }

  /** The body of a net declaration, braces included, on one line. */
  public static String drawing(Net net) {
    List<String> parts = new ArrayList<>();
    Set<String> onArcs = new HashSet<>();
    for (ObjectTransition transition : net.transitions()) {
      parts.add(transition(transition));
      transition.places().forEach(onArcs::add);
    }
    List<String> isolated = net.places().stream().filter(p -> !onArcs.contains(p)).toList();
    if (!isolated.isEmpty()) {
      parts.add("places " + names(isolated));
    }
    net.source().ifPresent(source -> parts.add("source " + name(source)));
    net.sink().ifPresent(sink -> parts.add("sink " + name(sink)));
    return "{ " + String.join("; ", parts) + " }";
  }
}
