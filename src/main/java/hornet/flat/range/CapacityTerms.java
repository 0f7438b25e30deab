package hornet.flat.range;

import hornet.base.Rational;
import hornet.flat.range.IntervalAnalysis.Update;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Comparison;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Finds capacities that are terms in the constants, for places that a guard such as {@code 3*n + 4
 * <= cap} keeps from growing. A place holds no more than the most that an update gives it, or gives
 * to a place from which it is copied.
 */
final class CapacityTerms {
  private final Map<FlatTerm, List<Update>> updates = new HashMap<>();
  private final Map<FlatPlace, FlatTerm> proved;

  /** The capacities are read as they are at each call. */
  CapacityTerms(List<Update> all, Map<FlatPlace, FlatTerm> proved) {
    all.forEach(this::add);
    this.proved = proved;
  }

  /** An update to the greater of two terms, or to one of two, counts as two. */
  private void add(Update update) {
    FlatTerm offset = FlatTerms.of(FlatTerms.offset(update.value()));
    FlatTerm rest = FlatTerms.difference(update.value(), offset);
    BiConsumer<FlatTerm, FlatCondition> alternative =
        (value, where) ->
            add(
                new Update(
                    update.variable(),
                    FlatTerms.sum(value, offset),
                    FlatConditions.all(update.guard(), where)));
    if (rest instanceof FlatTerm.Extremum extremum && extremum.isMaximum()) {
      alternative.accept(extremum.left(), FlatCondition.TRUE);
      alternative.accept(extremum.right(), FlatCondition.TRUE);
    } else if (rest instanceof FlatTerm.Choice choice) {
      alternative.accept(choice.ifTrue(), choice.condition());
      alternative.accept(choice.ifFalse(), choice.condition().negate());
    } else {
      updates.computeIfAbsent(update.variable(), variable -> new ArrayList<>()).add(update);
    }
  }

  Optional<FlatTerm> of(FlatPlace place) {
    Set<FlatTerm> limits = new LinkedHashSet<>();
    Set<FlatTerm> sources = new HashSet<>(List.of(FlatTerms.tokens(place)));
    for (Deque<FlatTerm> left = new ArrayDeque<>(sources); !left.isEmpty(); ) {
      for (Update update : updates.getOrDefault(left.pop(), List.of())) {
        Rational offset = FlatTerms.offset(update.value());
        FlatTerm copied = FlatTerms.difference(update.value(), FlatTerms.of(offset));
        if (offset.signum() <= 0
            && copied instanceof FlatTerm.Tokens on
            && !proved.containsKey(on.place())) {
          if (sources.add(copied)) {
            left.add(copied);
          }
          continue;
        }
        Optional<FlatTerm> most = most(update.value(), update.guard());
        if (most.isEmpty()) {
          return Optional.empty();
        }
        limits.add(most.get());
      }
    }
    return limits.stream().reduce((a, b) -> FlatTerms.extremum(true, a, b));
  }

  private Optional<FlatTerm> most(FlatTerm term, FlatCondition guard) {
    if (FlatTerms.placesIn(term).isEmpty()) {
      return Optional.of(term);
    }
    if (term instanceof FlatTerm.Extremum extremum && !extremum.isMaximum()) {
      return Stream.of(extremum.left(), extremum.right())
          .flatMap(side -> most(side, guard).stream())
          .reduce(TokenCountInvariants::tighter);
    }
    if (term instanceof FlatTerm.Tokens on) {
      return Stream.concat(
              Stream.ofNullable(proved.get(on.place())),
              FlatConditions.conjunctsOf(guard).stream()
                  .flatMap(CapacityTerms::notPositive)
                  .flatMap(form -> solve(form, on).stream()))
          .reduce(TokenCountInvariants::tighter);
    }
    List<FlatTerm> limits = new ArrayList<>();
    for (FlatTerm addend : FlatTerms.addendsOf(term)) {
      FlatTerm amount = FlatTerms.withoutCoefficient(addend);
      Optional<FlatTerm> most =
          !FlatTerms.placesIn(addend).isEmpty()
                  && RangeAnalysis.UNKNOWN.interval(addend).most() <= 0
              ? Optional.of(FlatTerm.ZERO)
              : Optional.of(amount)
                  .filter(part -> !part.equals(term))
                  .filter(
                      part ->
                          FlatTerms.coefficient(addend).signum() > 0
                              || FlatTerms.placesIn(part).isEmpty())
                  .flatMap(part -> most(part, guard));
      if (most.isEmpty()) {
        return most;
      }
      limits.add(FlatTerms.scale(FlatTerms.coefficient(addend), most.get()));
    }
    return Optional.of(underOneFloor(FlatTerms.sum(limits)));
  }

  /** As {@code floor((n - 1) / 3)} for {@code floor((n - 4) / 3) + 1}. */
  private static FlatTerm underOneFloor(FlatTerm sum) {
    FlatTerm offset = FlatTerms.of(FlatTerms.offset(sum));
    return FlatTerms.difference(sum, offset) instanceof FlatTerm.Floor floor
        ? FlatTerms.floor(
            FlatTerms.sum(FlatTerms.quotient(floor.dividend(), floor.divisor()), offset))
        : sum;
  }

  /** Terms that are at most 0 where a condition holds. */
  private static Stream<FlatTerm> notPositive(FlatCondition condition) {
    if (!(condition instanceof Comparison comparison) || !comparison.isWhole()) {
      return Stream.empty();
    }
    FlatTerm excess = FlatTerms.difference(comparison.term(), FlatTerms.of(comparison.number()));
    return switch (comparison.relation()) {
      case AT_MOST -> Stream.of(excess);
      case AT_LEAST -> Stream.of(FlatTerms.difference(FlatTerm.ZERO, excess));
      default -> Stream.empty();
    };
  }

  /** The most tokens with which a sum is not positive. */
  private Optional<FlatTerm> solve(FlatTerm sum, FlatTerm.Tokens tokens) {
    return FlatTerms.addendsOf(sum).stream()
        .filter(addend -> FlatTerms.withoutCoefficient(addend).equals(tokens))
        .filter(addend -> FlatTerms.coefficient(addend).signum() > 0)
        .findFirst()
        .flatMap(
            own ->
                most(FlatTerms.difference(own, sum), FlatCondition.TRUE)
                    .map(
                        room -> FlatTerms.quotient(room, FlatTerms.of(FlatTerms.coefficient(own)))))
        .map(FlatTerms::floor);
  }
}
