package hornet.report.draw;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import hornet.report.draw.Diagram.Arc;
import hornet.report.draw.Diagram.Node;
import hornet.report.draw.Diagram.Shape;
import hornet.report.draw.Diagram.Tokens;
import hornet.report.draw.TextBlock.Role;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Diagrams of object nets. */
final class ObjectNetDiagrams {
  private ObjectNetDiagrams() {}

  /**
   * The net with its marks, rates and channels.
   *
   * @param leading places at which the flow should start, besides the source. They are not taken
   *     from the marking, so that the layout stays still while marks move.
   */
  static Diagram diagram(
      Net net,
      Multiset<String> marking,
      Collection<String> leading,
      Predicate<ObjectTransition> fired) {
    List<String> places =
        Stream.of(net.source().stream().toList(), leading, net.places())
            .flatMap(Collection::stream)
            .filter(net::hasPlace)
            .distinct()
            .toList();
    List<Node> nodes = new ArrayList<>();
    Object2IntMap<String> indices = new Object2IntOpenHashMap<>();
    for (String place : places) {
      indices.put(place, nodes.size());
      Tokens marks = Tokens.black(marking.count(place));
      nodes.add(new Node(Shape.OBJECT_PLACE, caption(net, place), marks, false));
    }
    List<Arc> arcs = new ArrayList<>();
    for (ObjectTransition transition : net.transitions()) {
      int index = nodes.size();
      nodes.add(
          new Node(
              Shape.ofTransition(transition.priority()),
              inscription(transition),
              Tokens.NONE,
              fired.test(transition)));
      transition.pre().forEach((p, n) -> arcs.add(new Arc(indices.getInt(p), index, weight(n))));
      transition
          .unless()
          .forEach(
              (p, n) ->
                  arcs.add(new Arc(indices.getInt(p), index, weight(n), Diagram.Heads.CIRCLE)));
      transition.post().forEach((p, n) -> arcs.add(new Arc(index, indices.getInt(p), weight(n))));
    }
    return Diagram.ofNet(nodes, arcs);
  }

  private static TextBlock caption(Net net, String place) {
    return TextBlock.of(Role.NAME, place)
        .and(Role.REMARK, endName(net.source(), place, "source"))
        .and(Role.REMARK, endName(net.sink(), place, "sink"));
  }

  private static String endName(Optional<String> end, String place, String word) {
    return end.equals(Optional.of(place)) && !place.equals(word) ? word : "";
  }

  private static TextBlock inscription(ObjectTransition transition) {
    Rational rate = transition.rate();
    return TextBlock.of(Role.HEADING, transition.name())
        .and(Role.CHANNEL, transition.channel().map(channel -> "on " + channel).orElse(""))
        .and(Role.RATE, "rate " + TextBlock.number(rate, rate.toReadableString()))
        .and(
            Role.RATE,
            transition.servers() == 1
                ? ""
                : "servers "
                    + (transition.servers() == ObjectTransition.ALL_SERVERS
                        ? "all"
                        : transition.servers()))
        .and(Role.RATE, transition.priority() == 0 ? "" : "priority " + transition.priority());
  }

  private static TextBlock weight(int weight) {
    return TextBlock.of(Role.TERM, weight == 1 ? "" : "" + weight);
  }
}
