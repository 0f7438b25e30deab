package hornet.load.gspn;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.Orders;
import hornet.base.SourcePosition;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A marked GSPN, with what its file knows besides: labels, final markings and the drawing. Its
 * terms are those of a model, in which {@code count(p)} is the number of tokens on the place p.
 *
 * <p>Of the enabled transitions only those of the highest priority fire. If that is positive they
 * take no time, and their rates are weights. Every term sees the marking before the firing.
 */
public record ImportedGspn(
    String name,
    List<Constant> constants,
    List<Place> places,
    List<Transition> transitions,
    Ends ends,
    RateOrigin rateOrigin,
    SourcePosition position) {

  /** What the file says that the rates come from. */
  public enum RateOrigin {
    /** Nothing: they are 1. */
    DEFAULT,
    /** Weights of choices, with no transition immediate. */
    WEIGHTS,
    /** Exponential delays, and the weights of immediate transitions. */
    DELAYS
  }

  /** A constant. One without a value is a template, which the user must set. */
  public record Constant(WrittenName name, Optional<TermSyntax> value, boolean isWhole) {}

  /** Where a node is drawn, as its file spells it. */
  public record Point(String x, String y) {}

  /** A place, with its initial number of tokens. */
  public record Place(WrittenName name, TermSyntax tokens, Optional<Point> point) {}

  /** What the file states about where a run begins and ends. */
  public record Ends(
      Optional<String> source, Optional<String> sink, List<Multiset<String>> finalMarkings) {
    public static final Ends UNSTATED = new Ends(Optional.empty(), Optional.empty(), List.of());
  }

  /** What an arc does. */
  public enum ArcKind {
    INPUT,
    OUTPUT,
    /** Disables at its weight or more. */
    INHIBITOR,
    /** Empties the place before the outputs arrive. Its weight does not matter. */
    RESET
  }

  /** An arc of a transition. */
  public record Arc(ArcKind kind, String place, TermSyntax weight) {
    /** By place. Parallel arcs add up, and of several inhibitors the lightest counts. */
    public static SortedMap<String, TermSyntax> weights(List<Arc> arcs, ArcKind kind) {
      SortedMap<String, List<TermSyntax>> parallel = new TreeMap<>(Orders.CODE_POINTS);
      arcs.stream()
          .filter(arc -> arc.kind == kind)
          .forEach(
              arc -> parallel.computeIfAbsent(arc.place, p -> new ArrayList<>()).add(arc.weight));
      SortedMap<String, TermSyntax> weights = new TreeMap<>(Orders.CODE_POINTS);
      Operator total = kind == ArcKind.INHIBITOR ? Operator.MIN : Operator.ADD;
      parallel.forEach((place, terms) -> weights.put(place, SyntaxTerms.join(total, terms)));
      if (kind == ArcKind.INPUT || kind == ArcKind.OUTPUT) {
        weights.values().removeIf(weight -> SyntaxTerms.is(0, weight));
      }
      return weights;
    }
  }

  /**
   * When a transition fires.
   *
   * @param servers the most by which the enabling degree multiplies the rate, if there is a most
   */
  public record Timing(TermSyntax rate, TermSyntax priority, Optional<TermSyntax> servers) {
    /** With one server. */
    public static Timing timed(TermSyntax rate) {
      return immediate(rate, SyntaxTerms.number(0, rate.position()));
    }

    public static Timing immediate(TermSyntax weight, TermSyntax priority) {
      return new Timing(weight, priority, Optional.of(SyntaxTerms.number(1, weight.position())));
    }

    public Timing withServers(Optional<TermSyntax> number) {
      return new Timing(rate, priority, number);
    }

    public Timing withRate(TermSyntax other) {
      return new Timing(other, priority, servers);
    }

    public boolean hasOneServer() {
      return servers.filter(number -> SyntaxTerms.is(1, number)).isPresent();
    }
  }

  /**
   * What a transition stands for, which has no effect on the net's own chain.
   *
   * @param label its activity; others may share it, and it may be empty
   * @param silent whether it is known to leave no event in a log
   */
  public record Annotation(
      String label, boolean silent, Optional<String> channel, Optional<Point> point) {
    public static Annotation of(String label) {
      return new Annotation(label, false, Optional.empty(), Optional.empty());
    }
  }

  /** A transition. All its guards must hold. */
  public record Transition(
      WrittenName name,
      List<Arc> arcs,
      List<TermSyntax> guards,
      Timing timing,
      Annotation annotation) {

    public SortedMap<String, TermSyntax> weights(ArcKind kind) {
      return Arc.weights(arcs, kind);
    }

    Transition map(UnaryOperator<TermSyntax> change) {
      return new Transition(
          name,
          arcs.stream().map(arc -> new Arc(arc.kind, arc.place, change.apply(arc.weight))).toList(),
          guards.stream().map(change).toList(),
          new Timing(
              change.apply(timing.rate), change.apply(timing.priority), timing.servers.map(change)),
          annotation);
    }

    Stream<TermSyntax> terms() {
      return Stream.of(
              arcs.stream().map(Arc::weight),
              guards.stream(),
              Stream.of(timing.rate, timing.priority),
              timing.servers.stream())
          .flatMap(terms -> terms);
    }
  }

  public ImportedGspn {
    constants = List.copyOf(constants);
    places = List.copyOf(places);
    transitions = List.copyOf(transitions);
  }

  /** Says so if the rates are only a default. */
  public void tellOfDefaultRates(Consumer<Diagnostic> warnings) {
    if (rateOrigin == RateOrigin.DEFAULT && !transitions.isEmpty()) {
      warnings.accept(
          Diagnostic.warning(
              position, "the file gives no rates or weights, so every rate is taken as 1"));
    }
  }

  public boolean isUnmarked() {
    return places.stream().allMatch(place -> SyntaxTerms.is(0, place.tokens));
  }

  /** As stated; else the one place that arcs only read; else that of the only token. */
  public Optional<String> source() {
    List<Place> marked = places.stream().filter(p -> !SyntaxTerms.is(0, p.tokens)).toList();
    return ends.source
        .or(() -> onlyPlace(ArcKind.INPUT, ArcKind.OUTPUT))
        .or(
            () ->
                marked.size() == 1 && SyntaxTerms.is(1, marked.get(0).tokens)
                    ? Optional.of(marked.get(0).name.text())
                    : Optional.empty());
  }

  /** As stated; else the place of the only final token; else the one that arcs only write. */
  public Optional<String> sink() {
    List<Multiset<String>> finals = ends.finalMarkings;
    return ends.sink
        .or(
            () ->
                finals.size() == 1 && finals.get(0).size() == 1
                    ? Optional.of(finals.get(0).support().get(0))
                    : Optional.empty())
        .or(() -> onlyPlace(ArcKind.OUTPUT, ArcKind.INPUT));
  }

  private Optional<String> onlyPlace(ArcKind with, ArcKind without) {
    Set<String> found = new HashSet<>();
    transitions.forEach(t -> found.addAll(t.weights(with).keySet()));
    transitions.forEach(t -> t.weights(without).keySet().forEach(found::remove));
    return found.size() == 1 ? found.stream().findAny() : Optional.empty();
  }
}
