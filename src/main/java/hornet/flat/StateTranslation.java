package hornet.flat;

import hornet.flat.Meaning.Case;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Operator;
import hornet.model.Slot;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.Type;
import hornet.projection.Projection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Translates labels and state rewards, for the markings of a flat net. */
final class StateTranslation extends Translation {
  /** The most combinations of solo net-tokens' positions that one comparison is decided for. */
  private static final int MAX_COMBINATIONS = 200_000;

  private final FlatNet net;
  private final List<Kind> soloKinds;

  /** The solo kinds that sums have ranged over without knowing their position, as they were met. */
  private final List<Kind> summed = new ArrayList<>();

  private long combinations = 1;

  StateTranslation(FlatNet net) {
    super(net.ranges());
    this.net = net;
    this.soloKinds = net.soloKinds();
  }

  @Override
  Meaning translate(Expr term, Scope scope) {
    if (term instanceof Expr.Count count) {
      return Meaning.of(count(count.places(), scope));
    }
    if (term instanceof Expr.Sum sum) {
      return sum(sum, scope);
    }
    if (term.applies(Operator.DEADLOCK)) {
      return Meaning.of(net.enabling().negate());
    }
    if (term.applies(Operator.TRUNCATED)) {
      return Meaning.of(Condition.FALSE);
    }
    return isDecision(term) ? decide(term, scope) : super.translate(term, scope);
  }

  private static boolean isDecision(Expr term) {
    return term.applies(Operator.FLOOR)
        || (term instanceof Expr.Apply
            && term.type().equals(Type.CONDITION)
            && term.operands().get(0).type().equals(Type.NUMBER));
  }

  /**
   * What is compared may be another fraction for each net of a solo kind. Comparing for each
   * position gives a set of positions, where a common denominator would outgrow any backend.
   */
  private Meaning decide(Expr term, Scope scope) {
    int before = summed.size();
    Meaning meaning = super.translate(term, scope);
    if (summed.size() == before) {
      return meaning;
    }
    Kind kind = summed.get(before);
    long outer = combinations;
    combinations *= positions(kind).size() + 1L;
    if (outer == 1 || combinations <= MAX_COMBINATIONS) {
      meaning = byPosition(kind, term.type(), scope, fixed -> decide(term, fixed));
    }
    combinations = outer;
    return meaning;
  }

  private Term count(List<SystemPlace> places, Scope scope) {
    if (isConserved(places)) {
      return Terms.of(net.model().initialState().on(places).size());
    }
    Optional<Slot> position = scope.positions().get(places.get(0).kind());
    return position == null
        ? Terms.tokens(FlatPlace.on(places, net.places()))
        : Terms.of(position.filter(slot -> places.contains(slot.place())).isPresent() ? 1 : 0);
  }

  private boolean isConserved(List<SystemPlace> places) {
    Function<List<SystemTransition.Arc>, Long> tokens =
        arcs -> Projection.tokens(arcs).filter(places::contains).size();
    return net.model().transitions().stream()
        .allMatch(t -> tokens.apply(t.inputs()).equals(tokens.apply(t.outputs())));
  }

  private Meaning sum(Expr.Sum sum, Scope scope) {
    if (sum.places().isEmpty() || !soloKinds.contains(sum.places().get(0).kind())) {
      return Meaning.of(
          Terms.sum(
              FlatPlace.on(sum.places(), net.places()).stream()
                  .map(place -> addend(sum, (FlatPlace.Whole) place, scope))
                  .toList()));
    }
    Kind kind = sum.places().get(0).kind();
    Optional<Slot> position = scope.positions().get(kind);
    if (position == null) {
      summed.add(kind);
      return byPosition(kind, Type.NUMBER, scope, fixed -> sum(sum, fixed));
    }
    return position
        .filter(slot -> sum.places().contains(slot.place()))
        .map(slot -> new Meaning.Token(slot, place -> marks(new FlatPlace.Counter(kind, place))))
        .map(token -> translate(sum.addend(), scope.with(sum.token(), token)))
        .orElse(Meaning.of(Term.ZERO));
  }

  private Term marks(FlatPlace counter) {
    return net.capacity(counter) == 0 ? Term.ZERO : Terms.tokens(counter);
  }

  private Term addend(Expr.Sum sum, FlatPlace.Whole place, Scope scope) {
    Condition isMarked = Conditions.atLeast(Terms.tokens(place), 1);
    Scope inner = scope.given(isMarked).with(sum.token(), new Meaning.Known(place.token()));
    Term each = translate(sum.addend(), inner).asTerm();
    Term all = Terms.product(Terms.tokens(place), each);
    return each instanceof Term.Constant ? all : Terms.choice(isMarked, all, Term.ZERO);
  }

  /** Translates once for each position of a solo kind, and once for its absence. */
  private Meaning byPosition(Kind kind, Type type, Scope scope, Function<Scope, Meaning> body) {
    List<FlatPlace.Position> positions = positions(kind);
    Map<Meaning, List<FlatPlace>> groups = new LinkedHashMap<>();
    for (FlatPlace.Position position : positions) {
      Meaning meaning = body.apply(scope.at(kind, Optional.of(position.slot())));
      groups.computeIfAbsent(meaning, same -> new ArrayList<>()).add(position);
    }
    List<Case> cases = new ArrayList<>();
    groups.forEach(
        (then, group) -> cases.add(new Case(Conditions.atLeast(Terms.tokens(group), 1), then)));
    if (!count(SoloKinds.placesOf(kind, net.model()), Scope.EMPTY).equals(Term.ONE)) {
      Condition isAbsent = Conditions.atMost(Terms.tokens(positions), 0);
      cases.add(new Case(isAbsent, body.apply(scope.given(isAbsent).at(kind, Optional.empty()))));
    }
    return Meaning.join(type, cases);
  }

  private List<FlatPlace.Position> positions(Kind kind) {
    return net.places().stream()
        .filter(place -> place instanceof FlatPlace.Position && place.kind().equals(kind))
        .map(FlatPlace.Position.class::cast)
        .toList();
  }
}
