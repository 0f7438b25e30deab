package hornet.report.draw;

import hornet.base.Multiset;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TermPrinter;
import hornet.model.VariableBinding;
import hornet.report.draw.Diagram.Arc;
import hornet.report.draw.Diagram.Node;
import hornet.report.draw.Diagram.Shape;
import hornet.report.draw.Diagram.Tokens;
import hornet.report.draw.TextBlock.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pictures of a model's system net, with an inset for each net-token. */
final class SystemNetPictures {
  private final Model model;
  private final State initial;
  private final NetLegend legend;

  /** In the order of their nodes: the initially marked ones lead. */
  private final List<SystemPlace> places;

  SystemNetPictures(Model model, NetLegend legend) {
    this.model = model;
    this.initial = model.initialState();
    this.legend = legend;
    this.places =
        model.places().stream()
            .sorted(Comparator.comparing(place -> initial.on(List.of(place)).isEmpty()))
            .toList();
  }

  /** The initial state, with the nets and definitions that the transitions name. */
  Picture ofModel() {
    List<NetToken> tokens = netTokens(initial);
    List<ObjectNetInset> insets = insets(initial, tokens, Optional.empty());
    List<String> notes = new ArrayList<>();
    TermEvaluator evaluator = new TermEvaluator();
    for (Definition definition : namedByTransitions()) {
      if (!isDrawn(definition)) {
        notes.add(TermPrinter.definition(definition));
        continue;
      }
      Net net = evaluator.net(definition.body(), VariableBinding.EMPTY);
      String name = ModelNotation.name(definition.name());
      if (!legend.net(net).equals(name)) {
        notes.add(name + " = " + legend.net(net));
      }
      if (tokens.stream().noneMatch(token -> token.net().equals(net))) {
        Diagram diagram =
            ObjectNetDiagrams.diagram(net, Multiset.empty(), leading(net), t -> false);
        insets.add(new ObjectNetInset("net " + legend.net(net), diagram, OptionalInt.empty()));
      }
    }
    Diagram system = diagram(initial, tokens, Optional.empty());
    return new Picture(model.name(), system, insets.stream().distinct().toList(), notes);
  }

  /** A state, in which the transitions of the step that led to it are stressed. */
  Picture ofState(State state, Optional<HighlightedStep> last) {
    List<NetToken> tokens = netTokens(state);
    return new Picture(
        model.name(), diagram(state, tokens, last), insets(state, tokens, last), List.of());
  }

  private static List<NetToken> netTokens(State state) {
    return state.tokens().filter(token -> !token.place().isBlack()).support();
  }

  private Diagram diagram(State state, List<NetToken> tokens, Optional<HighlightedStep> last) {
    List<Node> nodes = new ArrayList<>();
    for (SystemPlace place : places) {
      TextBlock caption =
          TextBlock.of(Role.NAME, place.name()).and(Role.REMARK, place.kind().name());
      nodes.add(new Node(Shape.SYSTEM_PLACE, caption, tokensOn(place, state, tokens), false));
    }
    List<Arc> arcs = new ArrayList<>();
    for (SystemTransition transition : model.transitions()) {
      int index = nodes.size();
      boolean fired = last.filter(step -> step.fired(transition)).isPresent();
      nodes.add(
          new Node(
              Shape.ofTransition(transition.priority()),
              inscription(transition),
              Tokens.NONE,
              fired));
      for (SystemPlace place : sources(transition)) {
        arcs.add(new Arc(places.indexOf(place), index, inputLabel(transition, place)));
      }
      for (SystemPlace place : ends(transition.outputs())) {
        arcs.add(new Arc(index, places.indexOf(place), label(transition.outputs(), place)));
      }
    }
    return Diagram.ofNet(nodes, arcs);
  }

  private static Tokens tokensOn(SystemPlace place, State state, List<NetToken> tokens) {
    Multiset<NetToken> here = state.on(List.of(place));
    return place.isBlack() || here.size() > Tokens.MOST_SHOWN
        ? Tokens.black(here.size())
        : new Tokens(here.size(), here.toList().stream().map(t -> tokens.indexOf(t) + 1).toList());
  }

  private TextBlock inscription(SystemTransition transition) {
    TextBlock text = TextBlock.of(Role.HEADING, transition.name());
    for (String clause :
        transition.binders().stream().flatMap(b -> TermPrinter.binder(b).stream()).toList()) {
      text = text.and(Role.TERM, clause);
    }
    String syncs = TermPrinter.syncs(transition.syncs());
    return text.and(
            Role.TERM, transition.guard().map(g -> "guard " + TermPrinter.term(g)).orElse(""))
        .and(Role.CHANNEL, syncs.isEmpty() ? "" : "sync " + syncs)
        .and(Role.RATE, "rate " + TermPrinter.term(model.rateOf(transition)))
        .and(
            Role.RATE,
            transition
                .statedRateSharing()
                .map(
                    sharing -> "rates " + sharing.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .orElse(""))
        .and(Role.RATE, transition.priority() == 0 ? "" : "priority " + transition.priority());
  }

  private static List<SystemPlace> sources(SystemTransition transition) {
    return Stream.concat(
            transition.takes().stream().map(SystemTransition.Take::place),
            ends(transition.inputs()).stream())
        .distinct()
        .toList();
  }

  private static TextBlock inputLabel(SystemTransition transition, SystemPlace place) {
    String taken =
        transition.takes().stream()
            .filter(take -> take.place().equals(place))
            .map(take -> TermPrinter.term(take.token()))
            .collect(Collectors.joining(", "));
    TextBlock picked =
        ends(transition.inputs()).contains(place)
            ? label(transition.inputs(), place)
            : TextBlock.NONE;
    return picked.and(Role.TERM, taken.isEmpty() ? "" : "take " + taken);
  }

  private static List<SystemPlace> ends(List<SystemTransition.Arc> addends) {
    return addends.stream().map(SystemTransition.Arc::place).distinct().toList();
  }

  private static TextBlock label(List<SystemTransition.Arc> addends, SystemPlace place) {
    String sum =
        TermPrinter.arc(addends.stream().filter(arc -> arc.place().equals(place)).toList());
    return TextBlock.of(Role.TERM, sum.equals("1") ? "" : sum);
  }

  private List<ObjectNetInset> insets(
      State state, List<NetToken> tokens, Optional<HighlightedStep> last) {
    List<ObjectNetInset> insets = new ArrayList<>();
    for (NetToken token : tokens) {
      int count = state.tokens().count(token);
      String title =
          (count == 1 ? "" : count + " × ")
              + legend.net(token.net())
              + " on "
              + token.place().name();
      Diagram diagram =
          ObjectNetDiagrams.diagram(
              token.net(),
              token.marking(),
              leading(token.net()),
              transition -> last.filter(step -> step.fired(transition, token)).isPresent());
      insets.add(new ObjectNetInset(title, diagram, OptionalInt.of(places.indexOf(token.place()))));
    }
    return insets;
  }

  private List<String> leading(Net net) {
    return initial
        .tokens()
        .filter(token -> token.net().kind().equals(net.kind()))
        .support()
        .stream()
        .flatMap(token -> token.marking().support().stream())
        .toList();
  }

  /** The definitions that a reader needs for the transitions. A closed net is drawn, not read. */
  private List<Definition> namedByTransitions() {
    Set<Definition> named = new HashSet<>();
    for (SystemTransition transition : model.transitions()) {
      Stream.concat(transition.terms(), Stream.of(model.rateOf(transition)))
          .forEach(term -> addCalls(term, named));
    }
    List<Definition> usersFirst = new ArrayList<>(model.definitions());
    Collections.reverse(usersFirst);
    for (Definition definition : usersFirst) {
      if (named.contains(definition) && !isDrawn(definition)) {
        addCalls(definition.body(), named);
      }
    }
    return model.definitions().stream().filter(named::contains).toList();
  }

  private static boolean isDrawn(Definition definition) {
    return definition.role() == Definition.Role.NET && definition.isClosed();
  }

  private static void addCalls(Expr term, Set<Definition> named) {
    term.subterms()
        .filter(Expr.Call.class::isInstance)
        .forEach(call -> named.add(((Expr.Call) call).definition()));
  }
}
