package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatPlace;
import hornet.model.ModelNotation;
import hornet.model.NetLegend;
import hornet.model.Value;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Says in the model's words what some flat transitions do, which one command or branch stands for.
 */
record CommandDescriptions(NetLegend legend) {
  private static final int EVENTS_SHOWN = 2;

  /** The name of their event's transition, and a word if they cut. */
  static String plain(FlatTransition transition) {
    return IdentifierScope.spelt(transition.name()) + (transition.cuts() ? " cut" : "");
  }

  /** Names for them from the plainest on, each qualified by one more thing that they share. */
  List<String> offers(List<FlatTransition> transitions) {
    String name = plain(transitions.get(0));
    List<String> offers = new ArrayList<>(List.of(name));
    List<Function<FlatTransition, String>> qualifiers =
        List.of(
            t -> place(t.event()) + " " + name,
            t -> net(t.event()) + " " + name,
            t -> name + " " + values(t.event()),
            t ->
                place(t.event())
                    + " "
                    + name
                    + " "
                    + (taken(t).isEmpty() ? net(t.event()) : netTokens(taken(t))));
    for (Function<FlatTransition, String> qualifier : qualifiers) {
      List<String> words = transitions.stream().map(qualifier).distinct().toList();
      offers.add(words.size() == 1 ? IdentifierScope.spelt(words.get(0)) : name);
    }
    offers.add(name);
    return offers;
  }

  private String place(Event event) {
    return event instanceof Event.OfObject object ? object.slot().place().name() : "";
  }

  private String net(Event event) {
    return event.moves().support().stream()
        .map(move -> legend.net(move.net()))
        .distinct()
        .collect(joining(" "));
  }

  private String values(Event event) {
    return event instanceof Event.OfSystem system
        ? system.binding().entries().stream()
            .filter(entry -> entry.value() instanceof Value.Numeral)
            .map(entry -> legend.value(entry.value()))
            .collect(joining(" "))
        : "";
  }

  /** Their events, and the net-tokens that they take and give. */
  String describe(List<FlatTransition> transitions) {
    List<String> events =
        transitions.stream().limit(EVENTS_SHOWN).map(this::describe).distinct().toList();
    int hidden = transitions.size() - EVENTS_SHOWN;
    return SafeComments.line(
        String.join("; ", events) + (hidden > 0 ? "; " + hidden + " more" : ""));
  }

  private String describe(FlatTransition transition) {
    String event = transition.event().describe(legend);
    if (transition.cuts()) {
      return event + " would break a bound";
    }
    Multiset<FlatPlace> taken = taken(transition);
    Multiset<FlatPlace> given = transition.output().filter(CommandDescriptions::holdsNetTokens);
    return taken.equals(given)
        ? event
        : event + ": " + netTokens(taken) + " -> " + netTokens(given);
  }

  private static Multiset<FlatPlace> taken(FlatTransition transition) {
    return transition.input().filter(CommandDescriptions::holdsNetTokens);
  }

  private static boolean holdsNetTokens(FlatPlace place) {
    return place instanceof FlatPlace.Whole whole && !whole.token().place().isBlack();
  }

  private String netTokens(Multiset<FlatPlace> places) {
    return places.isEmpty()
        ? "0"
        : places.toString(place -> legend.token(FlatPlace.tokenOf(place).orElseThrow()));
  }

  /** What a name that they {@linkplain #offers offered} leaves unsaid; may be empty. */
  String remark(String identifier, List<FlatTransition> transitions) {
    if (identifier.matches(".*_case\\d+")) {
      return describe(transitions);
    }
    FlatTransition first = transitions.get(0);
    String name = SafeComments.line(ModelNotation.name(first.name()));
    if (first.cuts()) {
      return (identifier.equals("cut") ? "a firing that" : name + ", where it")
          + " would break a bound";
    }
    return first.name().matches("[\\w\\[\\],]+") ? "" : name;
  }
}
