package hornet.backend.prism.language;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Relation;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes conditions as a PRISM user would: {@code x>0}, {@code a>4*b}, {@code phase!=2}. */
final class PrismConditionPrinter implements FlatCondition.Visitor<PrismExpression> {
  /** A condition that holds for some codes of an enumeration, and reads nothing else. */
  private record Selection(PlaceEnumeration enumeration, BitSet codes) {}

  private final PrismVariables variables;
  private final NamedFormulas formulas;
  private final PrismTermPrinter terms;

  PrismConditionPrinter(PrismVariables variables, NamedFormulas formulas, PrismTermPrinter terms) {
    this.formulas = formulas;
    this.variables = variables;
    this.terms = terms;
  }

  @Override
  public PrismExpression comparison(FlatCondition.Comparison comparison) {
    return selection(comparison)
        .map(some -> some.enumeration.isOneOf(some.codes))
        .or(() -> asJunction(comparison).map(junction -> junction.accept(this)))
        .orElseGet(() -> arithmetic(comparison));
  }

  /**
   * Present if it counts conditions only to ask whether none or all of them hold, or the opposite.
   */
  private Optional<FlatCondition> asJunction(FlatCondition.Comparison comparison) {
    List<FlatCondition> counted = new ArrayList<>();
    for (FlatTerm addend : FlatTerms.addendsOf(comparison.term())) {
      if (addend instanceof FlatTerm.Choice choice
          && choice.ifTrue().equals(FlatTerm.ONE)
          && choice.ifFalse().equals(FlatTerm.ZERO)) {
        counted.add(choice.condition());
      } else if (addend instanceof FlatTerm.Tokens tokens
          && variables.enumerationOf(tokens.place()).isPresent()) {
        counted.add(FlatConditions.atLeast(addend, 1));
      } else {
        return Optional.empty();
      }
    }
    for (int end : List.of(0, counted.size())) {
      boolean holdsThere = comparison.admits(Rational.of(end));
      if (IntStream.rangeClosed(0, counted.size())
          .allMatch(n -> n == end || comparison.admits(Rational.of(n)) != holdsThere)) {
        FlatCondition isThere =
            end == 0 ? FlatConditions.any(counted).negate() : FlatConditions.all(counted);
        return Optional.of(holdsThere ? isThere : isThere.negate());
      }
    }
    return Optional.empty();
  }

  private PrismExpression arithmetic(FlatCondition.Comparison comparison) {
    FlatTerm term = comparison.term();
    Relation relation = comparison.relation();
    FlatTerm difference = FlatTerms.difference(term, FlatTerms.of(comparison.number()));
    if (!comparison.isWhole()) {
      return sides(difference, relation);
    }
    terms.requireWithin(term, ValueRange.EXACT);
    if (term instanceof FlatTerm.Sum) {
      difference = formulas.inTermsOfFormulas(difference);
    }
    if (relation != Relation.AT_MOST && relation != Relation.AT_LEAST) {
      return sides(difference, relation);
    }
    boolean isUpward = relation == Relation.AT_LEAST;
    ValueRange range = terms.range(term);
    double number = comparison.number().doubleValue();
    if (range.least() >= 0 && number == (isUpward ? range.most() : range.least())) {
      return sides(difference, Relation.EQUAL);
    }
    // The strict form, where that leaves no number or names the model's own limit.
    FlatTerm strict = FlatTerms.sum(difference, FlatTerms.of(isUpward ? 1 : -1));
    Rational offset = FlatTerms.offset(strict);
    boolean isPlainer =
        offset.signum() == 0
            || (isUpward
                ? offset.compareTo(Rational.ONE) > 0 && !Subterms.of(term).parameters().isEmpty()
                : number + 1 == range.most());
    return isPlainer
        ? sides(strict, isUpward ? Relation.ABOVE : Relation.BELOW)
        : sides(difference, relation);
  }

  /** Compares a term with 0, with no subtraction on either side and the variables on the left. */
  private PrismExpression sides(FlatTerm difference, Relation relation) {
    List<FlatTerm> left = new ArrayList<>();
    List<FlatTerm> right = new ArrayList<>();
    for (FlatTerm addend : FlatTerms.addendsOf(difference)) {
      if (FlatTerms.coefficient(addend).signum() > 0) {
        left.add(addend);
      } else {
        right.add(FlatTerms.difference(FlatTerm.ZERO, addend));
      }
    }
    boolean isTurned =
        Subterms.of(left, List.of()).places().isEmpty()
            && !Subterms.of(right, List.of()).places().isEmpty();
    String sign =
        switch (relation) {
          case AT_MOST -> isTurned ? ">=" : "<=";
          case AT_LEAST -> isTurned ? "<=" : ">=";
          case BELOW -> isTurned ? ">" : "<";
          case ABOVE -> isTurned ? "<" : ">";
          case EQUAL -> "=";
          case UNEQUAL -> "!=";
        };
    return terms
        .plainSum(isTurned ? right : left)
        .compared(sign, terms.plainSum(isTurned ? left : right));
  }

  @Override
  public PrismExpression all(FlatCondition.All all) {
    return PrismExpression.all(parts(all.parts(), BitSet::and));
  }

  @Override
  public PrismExpression any(FlatCondition.Any any) {
    return PrismExpression.any(parts(any.parts(), BitSet::or));
  }

  /** In the order of the variables, with all that read one enumeration made into one. */
  private List<PrismExpression> parts(
      List<FlatCondition> conditions, BiConsumer<BitSet, BitSet> junction) {
    Map<PlaceEnumeration, BitSet> selected = new HashMap<>();
    SortedMap<Integer, List<Supplier<PrismExpression>>> byRank = new TreeMap<>();
    for (FlatCondition condition : conditions) {
      List<Supplier<PrismExpression>> peers =
          byRank.computeIfAbsent(rank(condition), unused -> new ArrayList<>());
      Selection some = selection(condition).orElse(null);
      if (some == null) {
        peers.add(() -> condition.accept(this));
      } else if (selected.putIfAbsent(some.enumeration, some.codes) == null) {
        peers.add(() -> some.enumeration.isOneOf(some.codes));
      } else {
        junction.accept(selected.get(some.enumeration), some.codes);
      }
    }
    return byRank.values().stream().flatMap(List::stream).map(Supplier::get).toList();
  }

  /** What is asked of enumerations, then the tokens that are needed, then the rest. */
  private int rank(FlatCondition condition) {
    List<FlatPlace> places = Subterms.of(condition).places();
    boolean asksForTokens =
        condition instanceof FlatCondition.Comparison comparison
            && comparison.term() instanceof FlatTerm.Tokens
            && comparison.relation() == Relation.AT_LEAST;
    int section =
        places.stream().allMatch(place -> variables.enumerationOf(place).isPresent())
            ? 0
            : asksForTokens ? 1 : 2;
    return section * variables.all().size()
        + places.stream().mapToInt(place -> variables.of(place).rank()).max().orElse(0);
  }

  /** Present if it compares a weighted sum of the places of one enumeration. */
  private Optional<Selection> selection(FlatCondition condition) {
    if (!(condition instanceof FlatCondition.Comparison comparison)) {
      return Optional.empty();
    }
    Selection selection = null;
    for (FlatTerm addend : FlatTerms.addendsOf(comparison.term())) {
      if (!(FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Tokens tokens)) {
        return Optional.empty();
      }
      PlaceEnumeration enumeration = variables.enumerationOf(tokens.place()).orElse(null);
      if (enumeration == null
          || (selection != null && !selection.enumeration.equals(enumeration))) {
        return Optional.empty();
      }
      if (selection == null) {
        selection = new Selection(enumeration, new BitSet());
        selection.codes.set(0, enumeration.size(), comparison.admits(Rational.ZERO));
      }
      selection.codes.set(
          enumeration.code(tokens.place()), comparison.admits(FlatTerms.coefficient(addend)));
    }
    return Optional.ofNullable(selection);
  }
}
