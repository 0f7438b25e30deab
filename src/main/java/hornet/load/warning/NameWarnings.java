package hornet.load.warning;

import com.google.common.base.CharMatcher;
import hornet.base.Diagnostic;
import hornet.base.NearestName;
import hornet.base.SourcePosition;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.MarkingTerm;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.Property;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Names of object places, object transitions and channels that can match nothing. */
final class NameWarnings {
  /** Each warning costs a search for the nearest name. */
  private static final int MAX_UNMATCHED = 200;

  private final Model model;
  private final boolean hasVaryingIndices;
  private final List<Expr> terms;
  private final Map<Kind, Vocabulary> vocabularies = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<SourcePosition, List<Supplier<String>>> unmatched = new LinkedHashMap<>();
  private final Set<SourcePosition> matched = new HashSet<>();

  /** The names that the nets of one kind can have, and the channels that are asked of them. */
  private static final class Vocabulary {
    final Set<String> places = new HashSet<>(Set.of("source", "sink"));
    final Set<String> unprimedPlaces = new HashSet<>();
    final Set<String> transitions = new HashSet<>();
    final Map<String, SourcePosition> offered = new LinkedHashMap<>();
    final Map<String, SourcePosition> called = new LinkedHashMap<>();
  }

  NameWarnings(Model model, boolean hasVaryingIndices) {
    this.hasVaryingIndices = hasVaryingIndices;
    this.model = model;
    this.terms = model.terms().flatMap(Expr::subterms).toList();
    terms.forEach(this::learn);
    vocabularies
        .values()
        .forEach(known -> known.places.forEach(place -> known.unprimedPlaces.add(unprimed(place))));
    for (SystemTransition transition : model.transitions()) {
      transition.syncs().forEach(s -> of(s.net()).called.putIfAbsent(s.channel(), s.position()));
    }
  }

  List<Diagnostic> warnings() {
    model.kinds().forEach(this::checkChannels);
    for (Expr term : terms) {
      if (term instanceof Expr.Apply apply) {
        checkNames(apply);
      }
    }
    model.properties().forEach(this::checkTruncated);
    model.transitions().forEach(transition -> transition.outputs().forEach(this::checkMarking));
    unmatched.forEach(
        (position, messages) -> {
          // Of the cases of an index that varies, it is enough that one matches.
          if (!(hasVaryingIndices && matched.contains(position))) {
            messages.stream()
                .limit(ModelWarnings.MAX_AT_ONE_POSITION)
                .forEach(message -> warnings.add(Diagnostic.warning(position, message.get())));
          }
        });
    return warnings;
  }

  private void learn(Expr term) {
    if (term instanceof Expr.Drawing drawing) {
      of(term).places.addAll(drawing.places());
      of(term).places.addAll(drawing.kind().places());
      for (DrawnTransition transition : drawing.transitions()) {
        of(term).transitions.add(transition.name());
        transition.channel().ifPresent(c -> of(term).offered.putIfAbsent(c, transition.position()));
      }
    } else if (term.applies(Operator.PARALLEL)) {
      of(term).transitions.addAll(List.of("fork", "join"));
    } else if (term.applies(Operator.LOOP)) {
      of(term).transitions.add("restart");
    } else if (term.applies(Operator.SET_CHANNEL)) {
      Expr channel = term.operands().get(2);
      of(term).offered.putIfAbsent(name(channel), channel.position());
    }
  }

  private void checkChannels(Kind kind) {
    Vocabulary known = of(kind);
    known.called.forEach(
        (channel, position) ->
            expect(
                channel,
                known.offered.keySet(),
                position,
                "no net of kind " + kind.name() + " offers the channel '" + channel + "'"));
    known.offered.forEach(
        (channel, position) ->
            expect(
                channel,
                known.called.keySet(),
                position,
                "no sync calls the channel '" + channel + "', so transitions on it never fire"));
  }

  private void checkNames(Expr.Apply apply) {
    List<Operator.Sort> sorts = apply.operator().operands();
    if (!sorts.contains(Operator.Sort.NAME) || apply.operator() == Operator.PREFIX) {
      return;
    }
    Kind kind = kindOf(apply.operands().get(0));
    Expr operand = apply.operands().get(1);
    String name = name(operand);
    if (apply.operator() == Operator.MARKS) {
      checkPlace(name, kind, operand.position());
    } else {
      expect(
          name,
          of(kind).transitions,
          operand.position(),
          "no net of kind " + kind.name() + " has a transition '" + name + "'");
    }
  }

  private void checkMarking(SystemTransition.Arc arc) {
    for (MarkingTerm.Addend addend : arc.marking().map(MarkingTerm::addends).orElse(List.of())) {
      if (addend instanceof MarkingTerm.OnPlace marks) {
        checkPlace(marks.place(), arc.place().kind(), marks.position());
      }
    }
  }

  private void checkPlace(String name, Kind kind, SourcePosition position) {
    if (mayBeGenerated(name, of(kind).unprimedPlaces)) {
      matched.add(position);
    } else {
      expect(
          name,
          of(kind).places,
          position,
          "no net of kind " + kind.name() + " has a place '" + name + "'");
    }
  }

  /** Whether an operator could make a place of this name, by priming, prefixing or pairing. */
  private static boolean mayBeGenerated(String name, Set<String> unprimedPlaces) {
    String stem = unprimed(name);
    return stem.endsWith(")")
        || IntStream.range(0, stem.length())
            .filter(i -> i == 0 || stem.charAt(i - 1) == '.')
            .anyMatch(i -> unprimedPlaces.contains(stem.substring(i)));
  }

  private static String unprimed(String name) {
    return CharMatcher.is('\'').trimTrailingFrom(name);
  }

  private void checkTruncated(Property property) {
    for (Expr condition : property.query().conditions()) {
      if (condition.uses(Operator.TRUNCATED) && !condition.isBareTruncated()) {
        warnings.add(
            Diagnostic.warning(
                condition.position(),
                "the truncated state satisfies only the bare word 'truncated', so this condition is"
                    + " false there"));
      }
    }
  }

  private void expect(
      String name, Collection<String> known, SourcePosition position, String otherwise) {
    if (known.contains(name)) {
      matched.add(position);
    } else if (unmatched.size() < MAX_UNMATCHED) {
      unmatched
          .computeIfAbsent(position, unused -> new ArrayList<>())
          .add(() -> otherwise + NearestName.suggestion(name, known));
    }
  }

  private Vocabulary of(Expr net) {
    return of(kindOf(net));
  }

  private Vocabulary of(Kind kind) {
    return vocabularies.computeIfAbsent(kind, unused -> new Vocabulary());
  }

  private static Kind kindOf(Expr term) {
    return term.type() instanceof TermType.TokenOf token
        ? token.kind()
        : ((TermType.NetOf) term.type()).kind();
  }

  private static String name(Expr literal) {
    return ((Expr.Literal) literal).value().asName();
  }
}
