package hornet.flat.translation;

import static java.util.Objects.requireNonNull;

import hornet.base.SourcePosition;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.PartialValue.Case;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Translates terms that read the state, for the markings of a flat net. */
public final class StateTranslation extends TermTranslation {
  /** The most combinations of positions that a comparison of fractions is decided for. */
  private static final int MAX_COMBINATIONS = 200_000;

  /** Without fractions, deciding for each combination only makes a condition read better. */
  private static final int FEW_COMBINATIONS = 16;

  private final Model model;
  private final StateView view;
  private final Map<List<SystemPlace>, Boolean> conserved = new HashMap<>();

  /** The holders that sums have ranged over without knowing their position, as they were met. */
  private final List<TokenHolder> summed = new ArrayList<>();

  public StateTranslation(Model model, NamedConstants constants, StateView view) {
    super(constants, view::rangeOf, view::listRate);
    this.model = model;
    this.view = view;
  }

  @Override
  public PartialValue translate(Expr term, TranslationScope scope) {
    if (term instanceof Expr.Count count) {
      return PartialValue.of(count(count.places(), scope));
    }
    if (term instanceof Expr.Sum sum) {
      return PartialValue.of(
          sum(
              sum.places(),
              scope,
              (token, inner) -> translate(sum.addend(), inner.with(sum.token(), token)).asTerm()));
    }
    if (term.applies(Operator.DEADLOCK)) {
      return PartialValue.of(view.enabling().negate());
    }
    if (term.applies(Operator.TRUNCATED)) {
      return PartialValue.of(FlatCondition.FALSE);
    }
    return isDecision(term) ? decide(term, scope) : super.translate(term, scope);
  }

  /** The number of net-tokens on a place that are of a net. */
  public FlatTerm tokensOf(
      PartialValue net, SystemPlace place, TranslationScope scope, SourcePosition at) {
    return sum(
        List.of(place),
        scope,
        (token, inner) -> FlatTerms.oneIf(areEqual(PartialValue.of(token.asNet()), net, at)));
  }

  private static boolean isDecision(Expr term) {
    return term.applies(Operator.FLOOR)
        || (term instanceof Expr.Apply
            && term.type().equals(TermType.CONDITION)
            && term.operands().get(0).type().equals(TermType.NUMBER));
  }

  /**
   * What is compared may be another fraction for each net of a holder. Comparing for each position
   * gives a set of positions, where a common denominator would outgrow any backend.
   */
  private PartialValue decide(Expr term, TranslationScope scope) {
    int before = summed.size();
    PartialValue meaning = super.translate(term, scope);
    List<TokenHolder> holders = summed.subList(before, summed.size()).stream().distinct().toList();
    double combinations = 1;
    for (TokenHolder holder : holders) {
      combinations *= placesOn(holder.places()).size() + (isAlwaysHeld(holder) ? 0 : 1);
    }
    int most = term.uses(Operator.DIVIDE) ? MAX_COMBINATIONS : FEW_COMBINATIONS;
    return holders.isEmpty() || (holders.size() > 1 && combinations > most)
        ? meaning
        : byPosition(holders.get(0), term.type(), scope, fixed -> decide(term, fixed));
  }

  private FlatTerm count(List<SystemPlace> places, TranslationScope scope) {
    if (isConserved(places)) {
      return initialCount(places);
    }
    List<FlatTerm> addends = new ArrayList<>();
    for (SystemPlace place : places) {
      TokenHolder holder = view.layout().holderOf(place).orElse(null);
      Optional<NetToken> known = holder == null ? null : scope.positions().get(holder);
      addends.add(
          known == null
              ? FlatTerms.tokens(view.placesOn(place))
              : FlatTerms.of(
                  known.filter(token -> token.place().equals(place)).isPresent() ? 1 : 0));
    }
    return FlatTerms.sum(addends);
  }

  private FlatTerm initialCount(List<SystemPlace> places) {
    Set<SystemPlace> among = Set.copyOf(places);
    return FlatTerms.sum(
        model.initialTokens().stream()
            .filter(tokens -> among.contains(tokens.place()))
            .map(tokens -> natural(tokens.times().term(), TranslationScope.EMPTY))
            .toList());
  }

  private boolean isConserved(List<SystemPlace> places) {
    return conserved.computeIfAbsent(
        places,
        unused -> {
          Set<SystemPlace> among = Set.copyOf(places);
          return model.transitions().stream().allMatch(t -> conserves(t, among));
        });
  }

  /** Constants in multiplicities keep no names, so their values may be used. */
  private static boolean conserves(SystemTransition transition, Set<SystemPlace> places) {
    long growth = -transition.takes().stream().filter(t -> places.contains(t.place())).count();
    for (int sign : new int[] {-1, 1}) {
      for (SystemTransition.Arc arc : sign < 0 ? transition.inputs() : transition.outputs()) {
        if (places.contains(arc.place())) {
          if (!arc.times().isConstant()) {
            return false;
          }
          growth += (long) sign * arc.times().value();
        }
      }
    }
    return growth == 0;
  }

  private boolean isAlwaysHeld(TokenHolder holder) {
    return isConserved(holder.places()) && initialCount(holder.places()).equals(FlatTerm.ONE);
  }

  private FlatTerm sum(
      List<SystemPlace> places,
      TranslationScope scope,
      BiFunction<PartialValue, TranslationScope, FlatTerm> addend) {
    List<FlatTerm> addends = new ArrayList<>();
    Set<TokenHolder> holders = new LinkedHashSet<>();
    TokenLayout layout = view.layout();
    for (SystemPlace place : places) {
      if (layout.hasCounters(place) || !layout.variableRates(place).isEmpty()) {
        holders.add(layout.holderOf(place).orElseThrow());
      } else {
        view.placesOn(place).forEach(whole -> addends.add(sumOver(whole, scope, addend)));
      }
    }
    Set<SystemPlace> among = Set.copyOf(places);
    for (TokenHolder holder : holders) {
      Function<TranslationScope, PartialValue> ofItsToken =
          fixed ->
              PartialValue.of(
                  requireNonNull(fixed.positions().get(holder))
                      .filter(token -> among.contains(token.place()))
                      .map(token -> addend.apply(view.token(token), fixed))
                      .orElse(FlatTerm.ZERO));
      if (scope.positions().containsKey(holder)) {
        addends.add(ofItsToken.apply(scope).asTerm());
      } else {
        summed.add(holder);
        addends.add(byPosition(holder, TermType.NUMBER, scope, ofItsToken).asTerm());
      }
    }
    return FlatTerms.sum(addends);
  }

  private FlatTerm sumOver(
      FlatPlace whole,
      TranslationScope scope,
      BiFunction<PartialValue, TranslationScope, FlatTerm> addend) {
    FlatCondition isMarked = FlatConditions.atLeast(FlatTerms.tokens(whole), 1);
    FlatTerm each =
        addend.apply(view.token(FlatPlace.tokenOf(whole).orElseThrow()), scope.given(isMarked));
    FlatTerm all = FlatTerms.product(FlatTerms.tokens(whole), each);
    return FlatTerms.placesIn(each).isEmpty()
        ? all
        : FlatTerms.choice(isMarked, all, FlatTerm.ZERO);
  }

  /** Translates once for each position of a holder's net-token, and once for its absence. */
  private PartialValue byPosition(
      TokenHolder holder,
      TermType type,
      TranslationScope scope,
      Function<TranslationScope, PartialValue> body) {
    List<FlatPlace> positions = placesOn(holder.places());
    Map<PartialValue, List<FlatPlace>> groups = new LinkedHashMap<>();
    for (FlatPlace position : positions) {
      PartialValue meaning = body.apply(scope.at(holder, FlatPlace.tokenOf(position)));
      groups.computeIfAbsent(meaning, same -> new ArrayList<>()).add(position);
    }
    List<Case> cases = new ArrayList<>();
    groups.forEach(
        (then, group) ->
            cases.add(new Case(FlatConditions.atLeast(FlatTerms.tokens(group), 1), then)));
    if (!isAlwaysHeld(holder)) {
      FlatCondition isAbsent = FlatConditions.atMost(FlatTerms.tokens(positions), 0);
      cases.add(new Case(isAbsent, body.apply(scope.given(isAbsent).at(holder, Optional.empty()))));
    }
    return PartialValue.join(type, cases);
  }

  private List<FlatPlace> placesOn(List<SystemPlace> places) {
    return places.stream().flatMap(place -> view.placesOn(place).stream()).toList();
  }
}
