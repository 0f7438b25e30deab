package hornet.backend.maude.theory;

import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import hornet.model.Expr;
import hornet.model.MarkingTerm;
import hornet.model.Multiplicity;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The arcs and syncs of a transition. Each method gives one multiset, or none if it is empty. */
final class MultisetNotation {
  private static final int AT = 27;

  private final MaudeTermTranslator terms;
  private final MaudeNames names;

  MultisetNotation(MaudeTermTranslator terms, MaudeNames names) {
    this.terms = terms;
    this.names = names;
  }

  /** The addends that take part in the pool. */
  List<String> slots(List<SystemTransition.Arc> arcs) {
    return bag(
        arcs.stream()
            .filter(arc -> arc.marking().isEmpty())
            .map(arc -> addend(arc.times(), isSafe(arc.net()), slot(arc))));
  }

  /** The addends that have marks of their own. */
  List<String> tokens(List<SystemTransition.Arc> arcs) {
    return bag(arcs.stream().filter(arc -> arc.marking().isPresent()).map(this::token));
  }

  List<String> poolCalls(List<SystemTransition.Sync> syncs) {
    return bag(
        syncs.stream()
            .filter(sync -> sync.token().isEmpty())
            .map(sync -> addend(sync.times(), isSafe(sync.net()), call(sync))));
  }

  List<String> tokenCalls(List<Expr.Variable> tokens, List<SystemTransition.Sync> syncs) {
    List<String> calls = new ArrayList<>();
    for (Expr.Variable token : tokens) {
      List<String> channels =
          syncs.stream()
              .filter(sync -> sync.token().filter(x -> x.name().equals(token.name())).isPresent())
              .map(sync -> terms.times(sync.times().term(), MaudeSyntax.string(sync.channel())))
              .toList();
      calls.add(terms.text(token) + " @ (" + MaudeSyntax.bag(channels) + ")");
    }
    return calls.isEmpty() ? calls : List.of(MaudeSyntax.set(calls));
  }

  private String slot(SystemTransition.Arc arc) {
    return "< " + names.of(arc.place()) + " | " + terms.text(arc.net()) + " >";
  }

  private String call(SystemTransition.Sync sync) {
    return terms.of(sync.net()).under(AT) + " @ " + MaudeSyntax.string(sync.channel());
  }

  private String token(SystemTransition.Arc arc) {
    String net = terms.text(arc.net());
    String marking = marking(arc.marking().orElseThrow(), net);
    String token = MaudeSyntax.call("token", List.of(names.of(arc.place()), net, marking));
    return arc.times().constant().orElse(0) > 0
        ? terms.times(arc.times().term(), token)
        : lazily(arc.times(), token);
  }

  /** Only the total on a place must not be negative, so all that is subtracted comes last. */
  private String marking(MarkingTerm marking, String net) {
    Map<Boolean, List<String>> isSubtracted =
        marking.addends().stream()
            .collect(
                partitioningBy(
                    MarkingTerm.Addend::isSubtracted, mapping(a -> marks(a, net), toList())));
    String added = MaudeSyntax.bag(isSubtracted.getOrDefault(false, List.of()));
    List<String> subtracted = isSubtracted.getOrDefault(true, List.of());
    return subtracted.isEmpty() ? added : added + " minus " + MaudeSyntax.bag(subtracted);
  }

  private String marks(MarkingTerm.Addend addend, String net) {
    if (addend instanceof MarkingTerm.OfToken marks) {
      String times = terms.text(addend.times().term());
      String token = terms.text(marks.token());
      return MaudeSyntax.call(
          "marking", times.equals("1") ? List.of(token) : List.of(times, token));
    }
    String place = ((MarkingTerm.OnPlace) addend).place();
    String name = MaudeSyntax.string(place);
    boolean mayBeAnEnd = place.equals("source") || place.equals("sink");
    return terms.times(
        addend.times().term(), mayBeAnEnd ? MaudeSyntax.call("place", List.of(net, name)) : name);
  }

  private String addend(Multiplicity times, boolean isSafe, String element) {
    return isSafe || times.isConstant()
        ? terms.times(times.term(), element)
        : lazily(times, element);
  }

  /** An element that is not needed where its multiplicity is 0, and so is no error there. */
  private String lazily(Multiplicity times, String element) {
    return "if %s == 0 then empty else %s fi"
        .formatted(terms.text(times.term()), terms.times(times.term(), element));
  }

  private static boolean isSafe(Expr net) {
    return net instanceof Expr.Variable || net instanceof Expr.Literal;
  }

  private static List<String> bag(Stream<String> addends) {
    List<String> all = addends.toList();
    return all.isEmpty() ? all : List.of(MaudeSyntax.bag(all));
  }
}
