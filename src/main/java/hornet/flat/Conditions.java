package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.Condition.Comparison;
import hornet.flat.Condition.Relation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes conditions, clearing fractions and dropping what is constant or implied. */
public final class Conditions {
  private Conditions() {}

  public static Condition of(boolean holds) {
    return holds ? Condition.TRUE : Condition.FALSE;
  }

  public static Condition atLeast(Term term, long number) {
    return compare(term, Relation.AT_LEAST, Terms.of(number));
  }

  public static Condition atMost(Term term, long number) {
    return compare(term, Relation.AT_MOST, Terms.of(number));
  }

  static Condition exactly(Term term, long number) {
    return compare(term, Relation.EQUAL, Terms.of(number));
  }

  /** That a marking has at least these tokens. */
  static Condition covers(Multiset<FlatPlace> tokens) {
    List<Condition> parts = new ArrayList<>();
    tokens.forEach(
        (place, count) ->
            parts.add(new Comparison(Terms.tokens(place), Relation.AT_LEAST, Rational.of(count))));
    return parts.size() == 1 ? parts.get(0) : new Condition.All(List.copyOf(parts));
  }

  static Condition compare(Term left, Relation relation, Term right) {
    Term lead = Fraction.of(Terms.difference(left, right)).numerator();
    if (lead instanceof Term.Constant constant) {
      return of(new Comparison(lead, relation, Rational.ZERO).admits(constant.value()));
    }
    List<Term> addends = Terms.addendsOf(lead);
    Term offset = addends.get(addends.size() - 1) instanceof Term.Constant c ? c : Term.ZERO;
    Term variable = Terms.difference(lead, offset);
    Rational divisor = Rational.of(commonDivisor(variable));
    Relation scaled = divisor.signum() > 0 ? relation : mirrored(relation);
    Term term = Terms.scale(Rational.ONE.divide(divisor), variable);
    Rational number = Terms.coefficient(offset).negate().divide(divisor);
    return switch (scaled) {
      case AT_MOST -> new Comparison(term, scaled, number.floor());
      case AT_LEAST -> new Comparison(term, scaled, number.negate().floor().negate());
      case EQUAL, UNEQUAL ->
          number.isWhole() ? new Comparison(term, scaled, number) : of(scaled == Relation.UNEQUAL);
    };
  }

  /** The greatest common divisor of the coefficients, with the sign of the first. */
  private static BigInteger commonDivisor(Term term) {
    List<BigInteger> coefficients =
        Terms.addendsOf(term).stream().map(part -> Terms.coefficient(part).numerator()).toList();
    BigInteger divisor = coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return coefficients.get(0).signum() < 0 ? divisor.negate() : divisor;
  }

  private static Relation mirrored(Relation relation) {
    return switch (relation) {
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      case EQUAL, UNEQUAL -> relation;
    };
  }

  public static Condition all(Condition left, Condition right) {
    return all(List.of(left, right));
  }

  /** Keeps the order of the parts, since an earlier one may guard a division in a later one. */
  public static Condition all(List<Condition> conditions) {
    Set<Condition> parts = new LinkedHashSet<>();
    for (Condition condition : conditions) {
      parts.addAll(conjunctsOf(condition));
    }
    if (parts.contains(Condition.FALSE) || !dropImplied(parts)) {
      return Condition.FALSE;
    }
    parts.removeIf(
        part ->
            part instanceof Condition.Any any && any.parts().stream().anyMatch(parts::contains));
    return parts.size() == 1 ? parts.iterator().next() : new Condition.All(List.copyOf(parts));
  }

  public static Condition any(List<Condition> conditions) {
    return all(conditions.stream().map(Condition::negate).toList()).negate();
  }

  public static boolean holdsIn(Condition condition, Multiset<FlatPlace> marking) {
    return condition.accept(Substitution.of(marking).onConditions()).equals(Condition.TRUE);
  }

  /** The parts of a conjunction, or else the condition itself. */
  public static List<Condition> conjunctsOf(Condition condition) {
    return condition instanceof Condition.All all ? all.parts() : List.of(condition);
  }

  /** Drops each comparison that another of the same term implies; false if two contradict. */
  private static boolean dropImplied(Set<Condition> parts) {
    Map<Term, List<Comparison>> byTerm = new LinkedHashMap<>();
    for (Condition part : parts) {
      if (part instanceof Comparison comparison) {
        byTerm.computeIfAbsent(comparison.term(), term -> new ArrayList<>()).add(comparison);
      }
    }
    for (List<Comparison> same : byTerm.values()) {
      for (Comparison weak : same) {
        if (same.stream().anyMatch(other -> implies(other, (Comparison) weak.negate()))) {
          return false;
        }
        if (same.stream().anyMatch(other -> !other.equals(weak) && implies(other, weak))) {
          parts.remove(weak);
        }
      }
    }
    return true;
  }

  private static boolean implies(Comparison strong, Comparison weak) {
    int order = strong.number().compareTo(weak.number());
    boolean isUnequal = weak.relation() == Relation.UNEQUAL;
    return switch (strong.relation()) {
      case EQUAL -> weak.admits(strong.number());
      case UNEQUAL -> isUnequal && order == 0;
      case AT_MOST -> isUnequal ? order < 0 : weak.relation() == Relation.AT_MOST && order <= 0;
      case AT_LEAST -> isUnequal ? order > 0 : weak.relation() == Relation.AT_LEAST && order >= 0;
    };
  }
}
