package hornet.flat.unfolding;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.engine.Event;
import hornet.flat.firing.FiringMode;
import hornet.flat.firing.FiringMode.Outcome;
import hornet.flat.firing.FlatEvent;
import hornet.flat.firing.NetStructures;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.rates.RateAssignment;
import hornet.flat.rates.RateVariables;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.PositiveRates;
import hornet.model.NetToken;
import hornet.model.TruncationBound;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns modes into drafts of transitions, now that the places and the rate variables are known. */
final class TransitionAssembly {
  /**
   * A transition whose rate lacks the number of its picks. It may never fire.
   *
   * @param facts hold wherever it is enabled in a reachable marking
   */
  record Draft(FiringMode mode, FlatTransition transition, FlatCondition facts) {}

  private final UnfoldingPlan plan;
  private final NetStructures structures;
  private final RateVariables variables;
  private final TermSubstitution rates;
  private final Map<TruncationBound.OnCount, FlatTerm> counts = new HashMap<>();

  /** The net-tokens are all that may occur, bare. */
  TransitionAssembly(
      UnfoldingPlan plan,
      NetStructures structures,
      RateVariables variables,
      Collection<NetToken> tokens) {
    this.plan = plan;
    this.structures = structures;
    this.variables = variables;
    this.rates = variables.substitution();
    List<FlatPlace> places = tokens.stream().map(plan.layout()::placeOf).sorted().toList();
    plan.limits()
        .most()
        .keySet()
        .forEach(b -> counts.put(b, FlatTerms.tokens(FlatPlace.on(b.places(), places))));
  }

  List<Draft> drafts(FlatEvent event) {
    List<Draft> drafts = new ArrayList<>();
    event.modes().forEach(mode -> new Drafting(event.event(), mode, drafts).addAll());
    return drafts;
  }

  /** Adds the drafts of one mode. */
  private final class Drafting {
    private final Event event;
    private final FiringMode mode;
    private final List<Draft> drafts;
    private final FlatCondition guard;
    private final FlatTerm rate;
    private final Map<String, FlatTerm> earnings = new LinkedHashMap<>();

    Drafting(Event event, FiringMode mode, List<Draft> drafts) {
      this.event = event;
      this.mode = mode;
      this.drafts = drafts;
      List<FlatTerm> factors = new ArrayList<>();
      List<FlatCondition> conditions = new ArrayList<>();
      conditions.add(FlatConditions.covers(mode.consumed().map(plan.layout()::placeOf)));
      conditions.add(withRates(mode.guard()));
      for (FlatTerm factor : mode.effect().factors()) {
        factors.add(withRates(factor));
        conditions.add(
            PositiveRates.condition(withRates(factor), plan.constants(), SourcePosition.NONE));
      }
      factors.add(mode.servers());
      guard = FlatConditions.all(conditions);
      rate = FlatTerms.product(factors);
      mode.effect().earnings().forEach((reward, amount) -> earnings.put(reward, withRates(amount)));
    }

    /** Where an outcome breaks a bound, its share of the rate cuts. */
    void addAll() {
      Map<FlatCondition, Rational> cutting = new LinkedHashMap<>();
      Rational missing = Rational.ONE;
      for (Outcome outcome : mode.outcomes()) {
        Map<FlatPlace, FlatTerm> changes = changes(outcome);
        FlatCondition keeps = FlatConditions.all(withRates(outcome.mustKeep()), hasRoom(changes));
        FlatCondition facts =
            FlatConditions.all(withRates(outcome.keepsBounds()), overwriteUnused(changes));
        add(keeps, outcome.probability(), Optional.of(changes), facts);
        cutting.merge(keeps.negate(), outcome.probability(), Rational::add);
        missing = missing.subtract(outcome.probability());
      }
      cutting.merge(FlatCondition.TRUE, missing, Rational::add);
      cutting.forEach((where, share) -> add(where, share, Optional.empty(), FlatCondition.TRUE));
    }

    private void add(
        FlatCondition where,
        Rational probability,
        Optional<Map<FlatPlace, FlatTerm>> changes,
        FlatCondition facts) {
      FlatCondition enabling = FlatConditions.all(guard, where);
      if (probability.signum() > 0 && !enabling.equals(FlatCondition.FALSE)) {
        FlatRate share = FlatRate.of(FlatTerms.scale(probability, rate));
        drafts.add(
            new Draft(
                mode,
                FlatTransition.of(event, enabling, changes, share, event.priority(), earnings),
                facts));
      }
    }

    private Map<FlatPlace, FlatTerm> changes(Outcome outcome) {
      Map<FlatPlace, FlatTerm> changes = mode.changes(outcome, plan.layout());
      changes.replaceAll((place, change) -> withRates(change));
      for (NetToken token : mode.consumed().support()) {
        for (FlatPlace place :
            structures.variableRatesOf(token.slot()).map(variables::placesOf).orElse(List.of())) {
          changes.put(place, FlatTerms.difference(FlatTerm.ZERO, FlatTerms.tokens(place)));
        }
      }
      for (RateAssignment assignment : mode.rates()) {
        variables
            .tokensAfter(assignment)
            .forEach((place, n) -> changes.merge(place, n, FlatTerms::sum));
      }
      return changes;
    }

    /**
     * Variables that none of the net-tokens that it takes has a use for are 0. One that gets a term
     * is set to that, rather than raised by it. Returns what is so known.
     */
    private FlatCondition overwriteUnused(Map<FlatPlace, FlatTerm> changes) {
      Set<TokenHolder> emptied = new HashSet<>();
      Set<FlatPlace> used = new HashSet<>();
      for (NetToken token : mode.consumed().support()) {
        plan.layout().holderOf(token.place()).ifPresent(emptied::add);
        structures.variableRatesOf(token.slot()).map(variables::placesOf).ifPresent(used::addAll);
      }
      List<FlatCondition> facts = new ArrayList<>();
      for (Map.Entry<FlatPlace, FlatTerm> change : changes.entrySet()) {
        FlatPlace place = change.getKey();
        if (place instanceof FlatPlace.Counter counter
            ? !emptied.contains(counter.holder())
            : place instanceof FlatPlace.RateVariable && !used.contains(place)) {
          facts.add(FlatConditions.atMost(FlatTerms.tokens(place), 0));
          if (!(change.getValue() instanceof FlatTerm.Constant)) {
            change.setValue(FlatTerms.difference(change.getValue(), FlatTerms.tokens(place)));
          }
        }
      }
      return FlatConditions.all(facts);
    }

    /** Where the changes keep the bounds on counts. */
    private FlatCondition hasRoom(Map<FlatPlace, FlatTerm> changes) {
      List<FlatCondition> parts = new ArrayList<>();
      plan.limits()
          .most()
          .forEach(
              (bound, most) -> {
                FlatTerm growth =
                    FlatTerms.sum(
                        FlatPlace.on(bound.places(), changes.keySet()).stream()
                            .map(changes::get)
                            .toList());
                if (RangeAnalysis.UNKNOWN.interval(growth).most() > 0) {
                  FlatTerm after = FlatTerms.sum(requireNonNull(counts.get(bound)), growth);
                  parts.add(FlatConditions.compare(after, FlatCondition.Relation.AT_MOST, most));
                }
              });
      return FlatConditions.all(parts);
    }
  }

  private FlatTerm withRates(FlatTerm term) {
    FlatTerm result = variables.isEmpty() ? term : rates.apply(term);
    requireWholeComparisons(Subterms.of(result));
    return result;
  }

  private FlatCondition withRates(FlatCondition condition) {
    FlatCondition result = variables.isEmpty() ? condition : rates.apply(condition);
    requireWholeComparisons(Subterms.of(result));
    return result;
  }

  /**
   * A variable rate may bring a constant into a comparison. Only an open one's sign may be asked.
   */
  private void requireWholeComparisons(Subterms subterms) {
    for (FlatCondition.Comparison comparison : subterms.comparisons()) {
      boolean isSignOfOpenConstant =
          comparison.term() instanceof FlatTerm.Parameter constant
              && constant.isOpen()
              && comparison.number().signum() == 0;
      if (!isSignOfOpenConstant && !comparison.isWhole()) {
        plan.constants().requireWhole(comparison.term(), SourcePosition.NONE);
      }
    }
  }
}
