package hornet.backend.prism.language;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatCondition.Relation;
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

/** Writes conditions as a PRISM user would: {@code x>0}, {@code a>4*b}, {@code phase!=2}. */
final class PrismConditionPrinter implements FlatCondition.Visitor<PrismExpression> {
  /** A condition that holds for some codes of an enumeration, and reads nothing else. */
  private record Selection(PlaceEnumeration enumeration, BitSet codes) {}

  private final PrismVariables variables;
  private final PrismTermPrinter terms;

  PrismConditionPrinter(PrismVariables variables, PrismTermPrinter terms) {
    this.variables = variables;
    this.terms = terms;
  }

  @Override
  public PrismExpression comparison(FlatCondition.Comparison comparison) {
    return selection(comparison)
        .map(some -> some.enumeration.isOneOf(some.codes))
        .orElseGet(() -> arithmetic(comparison));
  }

  private PrismExpression arithmetic(FlatCondition.Comparison comparison) {
    FlatTerm term = comparison.term();
    if (comparison.isWhole()) {
      terms.requireWithin(term, ValueRange.EXACT);
    }
    Relation relation = comparison.relation();
    Rational number = comparison.number();
    ValueRange range = terms.range(term);
    boolean isOneSided =
        FlatTerms.addendsOf(term).stream().allMatch(a -> FlatTerms.coefficient(a).signum() > 0);
    if (comparison.isWhole() && (relation == Relation.AT_MOST || relation == Relation.AT_LEAST)) {
      boolean isUpward = relation == Relation.AT_LEAST;
      if (isOneSided && number.doubleValue() == (isUpward ? range.most() : range.least())) {
        relation = Relation.EQUAL;
      } else if (number.equals(Rational.of(isUpward ? 1 : -1))) {
        relation = isUpward ? Relation.ABOVE : Relation.BELOW;
        number = Rational.ZERO;
      } else if (!isUpward && number.doubleValue() + 1 == range.most()) {
        relation = Relation.BELOW;
        number = number.add(Rational.ONE);
      }
    }
    return sides(FlatTerms.difference(term, FlatTerms.of(number)), relation);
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
