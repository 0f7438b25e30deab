package hornet.report.draw;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.engine.Event;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.rule.FiringRule;
import hornet.model.NetLegend;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.report.draw.Diagram.Arc;
import hornet.report.draw.Diagram.Node;
import hornet.report.draw.Diagram.Shape;
import hornet.report.draw.Diagram.Tokens;
import hornet.report.draw.TextBlock.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pictures of chains: states with their markings and labels, edges with their weights. */
final class ChainPictures {
  /** Narrow, since the labels of a chain stand side by side. */
  private static final double EVENT_WIDTH = 100;

  private ChainPictures() {}

  static Picture picture(StateSpace space, TimeDomain time) {
    NetLegend legend = new NetLegend(space.model());
    FiringRule rule = new FiringRule(space.model());
    Map<String, BitSet> labels = new LinkedHashMap<>();
    space.model().labels().forEach(l -> labels.put(l.name(), space.satisfying(l.body())));
    List<Node> nodes = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    for (int index = 0; index < space.size(); index++) {
      State state = space.state(index);
      boolean isOpen = state.isTruncated() || index >= space.expanded();
      TextBlock text = describe(state, legend).and(Role.CHANNEL, holding(labels, index));
      Rational chance = space.chain().start().probabilities().get(index);
      if (chance != null && !chance.equals(Rational.ONE)) {
        text = text.and(Role.RATE, "initial with " + TextBlock.number(chance, chance.toString()));
      }
      nodes.add(
          new Node(isOpen ? Shape.OPEN_STATE : Shape.STATE, text, Tokens.NONE, chance != null));
      if (!space.chain().hasEmptyRow(index)) {
        arcs.addAll(row(space, index, time, rule));
      } else if (time == TimeDomain.DISCRETE && (state.isTruncated() || space.isDeadlock(index))) {
        arcs.add(arc(index, index, "", Rational.ONE));
      }
    }
    return new Picture(space.model().name(), new Diagram(nodes, arcs), List.of(), legend.lines());
  }

  private static TextBlock describe(State state, NetLegend legend) {
    TextBlock text = TextBlock.of(Role.TERM, state.tokens().isEmpty() ? legend.state(state) : "");
    for (SystemPlace place : state.tokens().map(NetToken::place).support()) {
      text = text.and(Role.TERM, legend.state(State.of(state.on(List.of(place)))));
    }
    return text;
  }

  private static String holding(Map<String, BitSet> labels, int state) {
    List<String> names = new ArrayList<>();
    labels.forEach(
        (name, states) -> {
          if (states.get(state)) {
            names.add(name);
          }
        });
    return names.isEmpty() ? "" : "{" + String.join(", ", names) + "}";
  }

  private static List<Arc> row(StateSpace space, int state, TimeDomain time, FiringRule rule) {
    List<Firing> firings = rule.firings(space.state(state));
    MarkovChain chain = space.chain();
    Rational unit = time == TimeDomain.DISCRETE ? chain.exitRate(state) : Rational.ONE;
    List<Arc> arcs = new ArrayList<>();
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      State target = space.state(chain.target(edge));
      String events =
          firings.stream()
              .flatMap(firing -> nameOfWay(firing, target, rule).stream())
              .distinct()
              .collect(joining("; "));
      arcs.add(arc(state, chain.target(edge), events, chain.rate(edge).divide(unit)));
    }
    return arcs;
  }

  /** Empty unless the firing leads to the target, at once or through vanishing states. */
  private static Optional<String> nameOfWay(Firing firing, State target, FiringRule rule) {
    if (firing.successor().equals(target)) {
      return Optional.of(name(firing.event()));
    }
    return rule.isVanishing(firing.successor())
        ? ExamplePaths.between(rule, firing.successor(), target)
            .map(
                rest ->
                    name(firing.event())
                        + ", "
                        + name(rest.head())
                        + (rest.length() > 1 ? ", …" : ""))
        : Optional.empty();
  }

  private static String name(Event event) {
    String moves = event.moves().toString(move -> move.transition().name());
    return event instanceof Event.OfSystem system
        ? system.transition().name() + (event.moves().isEmpty() ? "" : " with " + moves)
        : moves;
  }

  private static Arc arc(int from, int to, String events, Rational weight) {
    return new Arc(
        from,
        to,
        TextBlock.NONE
            .and(Role.REMARK, events, EVENT_WIDTH)
            .and(Role.RATE, TextBlock.number(weight, weight.toString())));
  }
}
