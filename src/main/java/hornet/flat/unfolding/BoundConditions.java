package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Model;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TruncationBound;
import hornet.model.VariableBinding;
import hornet.projection.SystemNetProjection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A model's bounds, as conditions on what a firing makes. A bound without a value counts as broken,
 * which is right where the engine has found no error: it stops at the first bound that is broken.
 */
final class BoundConditions {
  /** The places hold at most so many tokens together. */
  record Limit(List<SystemPlace> places, Rational most) {
    long among(Multiset<SystemPlace> tokens) {
      return tokens.filter(places::contains).size();
    }
  }

  private final List<Limit> limits = new ArrayList<>();
  private final List<TruncationBound.OnEach> onEach = new ArrayList<>();
  private final TermTranslation translation;

  BoundConditions(Model model, RangeAnalysis ranges) {
    translation = new TermTranslation(ranges);
    for (TruncationBound bound : model.bounds()) {
      if (bound instanceof TruncationBound.OnCount count) {
        Rational most = new TermEvaluator().number(count.limit(), VariableBinding.EMPTY).floor();
        limits.add(new Limit(count.places(), most));
      } else {
        onEach.add((TruncationBound.OnEach) bound);
      }
    }
  }

  /** Whether a bound may have lacked a value for one of the net-tokens so far. */
  boolean areDoubtful() {
    return translation.isDoubtful();
  }

  List<Limit> limits() {
    return limits;
  }

  boolean areKeptBy(NetToken token) {
    return kept(token.place(), new PartialValue.Known(token), Multiset.<FlatPlace>empty())
        .equals(FlatCondition.TRUE);
  }

  /** Where, among the markings that have the marks it takes, a solo net-token keeps the bounds. */
  FlatCondition areKeptBy(PartialValue.Token token, Multiset<FlatPlace> taken) {
    return kept(token.slot().place(), token, taken);
  }

  private FlatCondition kept(SystemPlace place, PartialValue token, Multiset<FlatPlace> taken) {
    FlatCondition kept = FlatCondition.TRUE;
    for (TruncationBound.OnEach bound : onEach) {
      if (bound.places().contains(place) && !kept.equals(FlatCondition.FALSE)) {
        TranslationScope scope =
            TranslationScope.EMPTY
                .with(bound.token(), token)
                .given(FlatConditions.all(FlatConditions.covers(taken), kept));
        kept =
            FlatConditions.all(kept, translation.translate(bound.condition(), scope).asCondition());
      }
    }
    return kept;
  }

  /** Whether these net-tokens keep the bounds on counts, if there are no others. */
  boolean haveRoomFor(Multiset<NetOnPlace> slots) {
    return limits.stream()
        .allMatch(
            limit ->
                Rational.of(limit.among(slots.map(NetOnPlace::place))).compareTo(limit.most) <= 0);
  }

  /** Where a firing of the transition keeps the bounds on counts. */
  FlatCondition haveRoomFor(SystemTransition transition, Collection<FlatPlace> places) {
    List<FlatCondition> parts = new ArrayList<>();
    for (Limit limit : limits) {
      long growth =
          limit.among(SystemNetProjection.tokens(transition.outputs()))
              - limit.among(SystemNetProjection.tokens(transition.inputs()));
      if (growth > 0) {
        FlatTerm after =
            FlatTerms.sum(
                FlatTerms.tokens(FlatPlace.on(limit.places, places)), FlatTerms.of(growth));
        parts.add(
            FlatConditions.compare(
                after, FlatCondition.Relation.AT_MOST, FlatTerms.of(limit.most)));
      }
    }
    return FlatConditions.all(parts);
  }
}
