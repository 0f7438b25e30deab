package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.TruncationBound;
import java.util.function.Function;

/** A model's bounds, as conditions on what a firing makes. */
record BoundConditions(UnfoldingPlan plan, TermTranslation translation) {
  /** Whether so many tokens break a bound on counts, even if there are no others. */
  boolean areBrokenBy(Multiset<SystemPlace> tokens) {
    return plan.limits().most().entrySet().stream()
        .anyMatch(
            limit ->
                limit.getValue() instanceof FlatTerm.Constant most
                    && Rational.of(tokens.filter(limit.getKey().places()::contains).size())
                            .compareTo(most.value())
                        > 0);
  }

  /** A bound without a value counts as broken, as the engine stops at the first that is. */
  FlatCondition areKeptBy(
      TranslationScope scope, Multiset<NetToken> made, Function<NetToken, PartialValue> value) {
    FlatCondition kept = FlatCondition.TRUE;
    for (TruncationBound bound : plan.model().bounds()) {
      for (NetToken token : made.support()) {
        if (bound instanceof TruncationBound.OnEach each
            && each.places().contains(token.place())
            && !kept.equals(FlatCondition.FALSE)) {
          TranslationScope inner = scope.given(kept).with(each.token(), value.apply(token));
          FlatCondition holds = translation.translate(each.condition(), inner).asCondition();
          kept = FlatConditions.all(kept, holds);
        }
      }
    }
    return kept;
  }
}
