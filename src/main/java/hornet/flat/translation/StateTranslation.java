package hornet.flat.translation;

import hornet.flat.net.FlatNet;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.PartialValue.Case;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.NetOnPlace;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import hornet.projection.SystemNetProjection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Translates labels and state rewards, for the markings of a flat net. */
public final class StateTranslation extends TermTranslation {
  /** The most combinations of solo net-tokens' positions that one comparison is decided for. */
  private static final int MAX_COMBINATIONS = 200_000;

  private final FlatNet net;
  private final List<Kind> soloKinds;

  /** The solo kinds that sums have ranged over without knowing their position, as they were met. */
  private final List<Kind> summed = new ArrayList<>();

  private long combinations = 1;

  public StateTranslation(FlatNet net) {
    super(net.ranges());
    this.net = net;
    this.soloKinds = net.soloKinds();
  }

  @Override
  public PartialValue translate(Expr term, TranslationScope scope) {
    if (term instanceof Expr.Count count) {
      return PartialValue.of(count(count.places(), scope));
    }
    if (term instanceof Expr.Sum sum) {
      return sum(sum, scope);
    }
    if (term.applies(Operator.DEADLOCK)) {
      return PartialValue.of(net.enabling().negate());
    }
    if (term.applies(Operator.TRUNCATED)) {
      return PartialValue.of(FlatCondition.FALSE);
    }
    return isDecision(term) ? decide(term, scope) : super.translate(term, scope);
  }

  private static boolean isDecision(Expr term) {
    return term.applies(Operator.FLOOR)
        || (term instanceof Expr.Apply
            && term.type().equals(TermType.CONDITION)
            && term.operands().get(0).type().equals(TermType.NUMBER));
  }

  /**
   * What is compared may be another fraction for each net of a solo kind. Comparing for each
   * position gives a set of positions, where a common denominator would outgrow any backend.
   */
  private PartialValue decide(Expr term, TranslationScope scope) {
    int before = summed.size();
    PartialValue meaning = super.translate(term, scope);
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

  private FlatTerm count(List<SystemPlace> places, TranslationScope scope) {
    if (isConserved(places)) {
      return FlatTerms.of(net.model().initialState().on(places).size());
    }
    Optional<NetOnPlace> position = scope.positions().get(places.get(0).kind());
    return position == null
        ? FlatTerms.tokens(FlatPlace.on(places, net.places()))
        : FlatTerms.of(position.filter(slot -> places.contains(slot.place())).isPresent() ? 1 : 0);
  }

  private boolean isConserved(List<SystemPlace> places) {
    Function<List<SystemTransition.Arc>, Long> tokens =
        arcs -> SystemNetProjection.tokens(arcs).filter(places::contains).size();
    return net.model().transitions().stream()
        .allMatch(t -> tokens.apply(t.inputs()).equals(tokens.apply(t.outputs())));
  }

  private PartialValue sum(Expr.Sum sum, TranslationScope scope) {
    if (sum.places().isEmpty() || !soloKinds.contains(sum.places().get(0).kind())) {
      return PartialValue.of(
          FlatTerms.sum(
              FlatPlace.on(sum.places(), net.places()).stream()
                  .map(place -> addend(sum, (FlatPlace.Whole) place, scope))
                  .toList()));
    }
    Kind kind = sum.places().get(0).kind();
    Optional<NetOnPlace> position = scope.positions().get(kind);
    if (position == null) {
      summed.add(kind);
      return byPosition(kind, TermType.NUMBER, scope, fixed -> sum(sum, fixed));
    }
    return position
        .filter(slot -> sum.places().contains(slot.place()))
        .map(
            slot ->
                new PartialValue.Token(
                    slot,
                    place ->
                        marks(
                            new FlatPlace.Counter(
                                new TokenHolder(SingleTokenKinds.placesOf(kind, net.model()), true),
                                place))))
        .map(token -> translate(sum.addend(), scope.with(sum.token(), token)))
        .orElse(PartialValue.of(FlatTerm.ZERO));
  }

  private FlatTerm marks(FlatPlace counter) {
    return net.capacity(counter) == 0 ? FlatTerm.ZERO : FlatTerms.tokens(counter);
  }

  private FlatTerm addend(Expr.Sum sum, FlatPlace.Whole place, TranslationScope scope) {
    FlatCondition isMarked = FlatConditions.atLeast(FlatTerms.tokens(place), 1);
    TranslationScope inner =
        scope.given(isMarked).with(sum.token(), new PartialValue.Known(place.token()));
    FlatTerm each = translate(sum.addend(), inner).asTerm();
    FlatTerm all = FlatTerms.product(FlatTerms.tokens(place), each);
    return each instanceof FlatTerm.Constant ? all : FlatTerms.choice(isMarked, all, FlatTerm.ZERO);
  }

  /** Translates once for each position of a solo kind, and once for its absence. */
  private PartialValue byPosition(
      Kind kind,
      TermType type,
      TranslationScope scope,
      Function<TranslationScope, PartialValue> body) {
    List<FlatPlace.Position> positions = positions(kind);
    Map<PartialValue, List<FlatPlace>> groups = new LinkedHashMap<>();
    for (FlatPlace.Position position : positions) {
      PartialValue meaning = body.apply(scope.at(kind, Optional.of(position.slot())));
      groups.computeIfAbsent(meaning, same -> new ArrayList<>()).add(position);
    }
    List<Case> cases = new ArrayList<>();
    groups.forEach(
        (then, group) ->
            cases.add(new Case(FlatConditions.atLeast(FlatTerms.tokens(group), 1), then)));
    if (!count(SingleTokenKinds.placesOf(kind, net.model()), TranslationScope.EMPTY)
        .equals(FlatTerm.ONE)) {
      FlatCondition isAbsent = FlatConditions.atMost(FlatTerms.tokens(positions), 0);
      cases.add(new Case(isAbsent, body.apply(scope.given(isAbsent).at(kind, Optional.empty()))));
    }
    return PartialValue.join(type, cases);
  }

  private List<FlatPlace.Position> positions(Kind kind) {
    return net.places().stream()
        .filter(place -> place instanceof FlatPlace.Position && place.kind().equals(kind))
        .map(FlatPlace.Position.class::cast)
        .toList();
  }
}
