package hornet.flat.plan;

import hornet.flat.range.TokenCountInvariants;
import hornet.flat.range.TokenCountInvariants.Limit;
import hornet.flat.range.TokenCountInvariants.Total;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Model;
import hornet.model.TruncationBound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model's bounds on counts, with their limits as whole terms in the constants. */
public record CountLimits(Map<TruncationBound.OnCount, FlatTerm> most) {
  static CountLimits of(Model model, NamedConstants constants, TermTranslation translation) {
    Map<TruncationBound.OnCount, FlatTerm> most = new LinkedHashMap<>();
    for (TruncationBound bound : model.bounds()) {
      if (bound instanceof TruncationBound.OnCount count) {
        FlatTerm limit = translation.translate(count.limit(), TranslationScope.EMPTY).asTerm();
        constants.requireWhole(limit, count.position());
        most.put(count, FlatTerms.floor(limit));
      }
    }
    return new CountLimits(most);
  }

  public List<Limit> onTotals() {
    List<Limit> limits = new ArrayList<>();
    most.forEach(
        (bound, limit) ->
            limits.add(
                new Limit(
                    bound.places().stream().<Total>map(TokenCountInvariants.TokensOn::new).toList(),
                    limit)));
    return limits;
  }
}
