package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.flat.net.TokenLayout;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.rates.RateAssignment;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.InitialTokens;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.PlaceAddend;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A model's initial state, as terms in its constants.
 *
 * @param tokens on each flat place that may be marked, rate variables aside
 * @param rates what the variable rates are at first
 */
public record StartMarking(Map<FlatPlace, FlatTerm> tokens, List<RateAssignment> rates) {
  public static StartMarking of(
      UnfoldingPlan plan, NetStructures structures, TermTranslation translation) {
    TokenLayout layout = plan.layout();
    Map<FlatPlace, FlatTerm> tokens = new TreeMap<>();
    List<RateAssignment> rates = new ArrayList<>();
    for (InitialTokens addend : plan.model().initialTokens()) {
      FlatTerm times = translation.natural(addend.times().term(), TranslationScope.EMPTY);
      if (times.equals(FlatTerm.ZERO)) {
        continue;
      }
      Optional<TokenHolder> holder = layout.countingHolderOf(addend.place());
      Multiset.Builder<String> listed = Multiset.builder();
      for (PlaceAddend marks : addend.marking()) {
        FlatTerm count = translation.natural(marks.times(), TranslationScope.EMPTY);
        if (holder.isPresent()) {
          tokens.merge(new FlatPlace.Counter(holder.get(), marks.place()), count, FlatTerms::sum);
        } else {
          String reason = "it counts the marks of a net-token that is listed marking by marking";
          plan.constants().fix(Subterms.of(count), marks.times().position(), reason);
          listed.add(marks.place(), FlatTerms.value(count).intValueExact());
        }
      }
      PartialValue net = translation.translate(addend.net(), TranslationScope.EMPTY);
      if (net instanceof PartialValue.Split split) {
        Subterms read =
            Subterms.of(List.of(), split.alternatives().stream().map(c -> c.when()).toList());
        plan.constants().fix(read, addend.net().position(), "it chooses an initial net");
      }
      NetOnPlace slot = structures.slot(addend.place(), net.asNet());
      tokens.merge(layout.placeOf(slot.with(listed.build())), times, FlatTerms::sum);
      structures.assignment(slot, net.asNet(), FlatCondition.TRUE).ifPresent(rates::add);
    }
    tokens.values().removeIf(FlatTerm.ZERO::equals);
    return new StartMarking(tokens, rates);
  }

  /** Its bare net-tokens, each once. */
  public List<NetToken> netTokens() {
    return tokens.keySet().stream().flatMap(place -> FlatPlace.tokenOf(place).stream()).toList();
  }
}
