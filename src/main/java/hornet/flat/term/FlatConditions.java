package hornet.flat.term;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition.Comparison;
import hornet.flat.term.FlatCondition.Relation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Makes conditions, clearing fractions and dropping what is constant or implied. */
public final class FlatConditions {
  private FlatConditions() {}

  public static FlatCondition of(boolean holds) {
    return holds ? FlatCondition.TRUE : FlatCondition.FALSE;
  }

  public static FlatCondition atLeast(FlatTerm term, long number) {
    return compare(term, Relation.AT_LEAST, FlatTerms.of(number));
  }

  public static FlatCondition atMost(FlatTerm term, long number) {
    return compare(term, Relation.AT_MOST, FlatTerms.of(number));
  }

  public static FlatCondition exactly(FlatTerm term, long number) {
    return compare(term, Relation.EQUAL, FlatTerms.of(number));
  }

  /** That a marking has at least these tokens. */
  public static FlatCondition covers(Multiset<FlatPlace> tokens) {
    List<FlatCondition> parts = new ArrayList<>();
    tokens.forEach(
        (place, count) ->
            parts.add(
                new Comparison(FlatTerms.tokens(place), Relation.AT_LEAST, Rational.of(count))));
    return parts.size() == 1 ? parts.get(0) : new FlatCondition.All(List.copyOf(parts));
  }

  public static FlatCondition isPositive(FlatTerm term) {
    return compare(term, Relation.ABOVE, FlatTerm.ZERO);
  }

  public static FlatCondition isNegative(FlatTerm term) {
    return compare(term, Relation.BELOW, FlatTerm.ZERO);
  }

  /** Whether input and inhibitor arcs can say it. */
  public static boolean isArc(FlatCondition condition) {
    return condition instanceof Comparison comparison
        && comparison.term() instanceof FlatTerm.Tokens
        && comparison.relation() != Relation.UNEQUAL
        && comparison.number().signum() >= 0
        && comparison.number().add(Rational.ONE).isInt();
  }

  /** The input arcs that say the same as some conjuncts. */
  public static Multiset<FlatPlace> leastTokens(FlatCondition condition) {
    return arcs(condition, Relation.AT_MOST, 0, Math::max);
  }

  /** The inhibitor arcs that say the same as some conjuncts. */
  public static Multiset<FlatPlace> inhibitors(FlatCondition condition) {
    return arcs(condition, Relation.AT_LEAST, 1, Math::min);
  }

  private static Multiset<FlatPlace> arcs(
      FlatCondition condition, Relation except, int more, BinaryOperator<Integer> stronger) {
    Map<FlatPlace, Integer> weights = new HashMap<>();
    for (FlatCondition part : conjunctsOf(condition)) {
      if (part instanceof Comparison comparison && isArc(part) && comparison.relation() != except) {
        FlatPlace place = ((FlatTerm.Tokens) comparison.term()).place();
        weights.merge(place, comparison.number().intValueExact() + more, stronger);
      }
    }
    Multiset.Builder<FlatPlace> arcs = Multiset.builder();
    weights.forEach(arcs::add);
    return arcs.build();
  }

  public static FlatCondition compare(FlatTerm left, Relation relation, FlatTerm right) {
    if (left instanceof FlatTerm.Constant a && right instanceof FlatTerm.Constant b) {
      return of(new Comparison(a, relation, b.value()).admits(a.value()));
    }
    if (relation == Relation.BELOW || relation == Relation.ABOVE) {
      return compare(left, relation == Relation.BELOW ? Relation.AT_LEAST : Relation.AT_MOST, right)
          .negate();
    }
    FlatTerm difference = FlatTerms.difference(left, right);
    List<FlatTerm> extrema =
        FlatTerms.addendsOf(difference).stream()
            .filter(addend -> FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Extremum)
            .toList();
    if (extrema.size() == 1 && side(relation) != 0) {
      return compareEachSide(difference, extrema.get(0), relation);
    }
    Rational given = FlatTerms.offset(difference);
    if (FlatTerms.difference(difference, FlatTerms.of(given)) instanceof FlatTerm.Choice choice
        && choice.ifTrue() instanceof FlatTerm.Constant
        && choice.ifFalse() instanceof FlatTerm.Constant) {
      FlatCondition ifTrue = compare(choice.ifTrue(), relation, FlatTerms.of(given.negate()));
      FlatCondition ifFalse = compare(choice.ifFalse(), relation, FlatTerms.of(given.negate()));
      return ifTrue.equals(ifFalse)
          ? ifTrue
          : ifTrue.equals(FlatCondition.TRUE) ? choice.condition() : choice.condition().negate();
    }
    return compareCleared(difference, relation);
  }

  /** Compares with 0, in whole numbers without a common divisor where the parameters allow. */
  private static FlatCondition compareCleared(FlatTerm difference, Relation relation) {
    TermQuotient cleared = TermQuotient.of(difference);
    boolean isWhole = FlatTerms.isWhole(cleared.numerator());
    FlatTerm lead =
        isWhole || cleared.denominator() instanceof FlatTerm.Constant
            ? cleared.numerator()
            : difference;
    if (lead instanceof FlatTerm.Constant constant) {
      return of(new Comparison(lead, relation, Rational.ZERO).admits(constant.value()));
    }
    Rational offset = FlatTerms.offset(lead);
    FlatTerm variable = FlatTerms.difference(lead, FlatTerms.of(offset));
    Rational divisor = Rational.of(commonDivisor(variable));
    Relation scaled = divisor.signum() > 0 ? relation : mirrored(relation);
    FlatTerm term = FlatTerms.scale(Rational.ONE.divide(divisor), variable);
    Rational number = offset.negate().divide(divisor);
    if (!isWhole || number.isWhole()) {
      return new Comparison(term, scaled, number);
    }
    return switch (scaled) {
      case AT_MOST -> new Comparison(term, scaled, number.floor());
      case AT_LEAST -> new Comparison(term, scaled, number.negate().floor().negate());
      default -> of(scaled == Relation.UNEQUAL);
    };
  }

  /** As {@code a <= 3 and b <= 3} for {@code max(a, b) <= 3}. */
  private static FlatCondition compareEachSide(FlatTerm sum, FlatTerm addend, Relation relation) {
    FlatTerm.Extremum extremum = (FlatTerm.Extremum) FlatTerms.withoutCoefficient(addend);
    Rational factor = FlatTerms.coefficient(addend);
    FlatTerm others = FlatTerms.difference(addend, sum);
    List<FlatCondition> sides =
        Stream.of(extremum.left(), extremum.right())
            .map(side -> compare(FlatTerms.scale(factor, side), relation, others))
            .toList();
    boolean isGreatest = extremum.isMaximum() == (factor.signum() > 0);
    return isGreatest == (relation == Relation.AT_MOST) ? all(sides) : any(sides);
  }

  /** The greatest common divisor of the coefficients, with the sign of the first. */
  private static BigInteger commonDivisor(FlatTerm term) {
    List<BigInteger> coefficients =
        FlatTerms.addendsOf(term).stream()
            .map(part -> FlatTerms.coefficient(part).numerator())
            .toList();
    BigInteger divisor = coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return coefficients.get(0).signum() < 0 ? divisor.negate() : divisor;
  }

  private static Relation mirrored(Relation relation) {
    return switch (relation) {
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      case BELOW -> Relation.ABOVE;
      case ABOVE -> Relation.BELOW;
      case EQUAL, UNEQUAL -> relation;
    };
  }

  public static FlatCondition all(FlatCondition left, FlatCondition right) {
    return all(List.of(left, right));
  }

  /** Keeps the order of the parts, since an earlier one may guard a division in a later one. */
  public static FlatCondition all(List<FlatCondition> conditions) {
    Set<FlatCondition> parts = new LinkedHashSet<>();
    for (FlatCondition condition : conditions) {
      parts.addAll(conjunctsOf(condition));
    }
    if (parts.contains(FlatCondition.FALSE) || !dropImplied(parts)) {
      return FlatCondition.FALSE;
    }
    parts.removeIf(
        part ->
            part instanceof FlatCondition.Any any
                && any.parts().stream().anyMatch(parts::contains));
    return parts.size() == 1 ? parts.iterator().next() : new FlatCondition.All(List.copyOf(parts));
  }

  public static FlatCondition any(List<FlatCondition> conditions) {
    return all(conditions.stream().map(FlatCondition::negate).toList()).negate();
  }

  public static boolean holdsIn(FlatCondition condition, Multiset<FlatPlace> marking) {
    return TermSubstitution.of(marking).apply(condition).equals(FlatCondition.TRUE);
  }

  /** The parts of a conjunction, or else the condition itself. */
  public static List<FlatCondition> conjunctsOf(FlatCondition condition) {
    return condition instanceof FlatCondition.All all ? all.parts() : List.of(condition);
  }

  /** Drops each comparison that another of the same term implies; false if two contradict. */
  private static boolean dropImplied(Set<FlatCondition> parts) {
    Map<FlatTerm, List<Comparison>> byTerm = new LinkedHashMap<>();
    for (FlatCondition part : parts) {
      if (part instanceof Comparison comparison) {
        byTerm.computeIfAbsent(comparison.term(), term -> new ArrayList<>()).add(comparison);
      }
    }
    byTerm.values().removeIf(same -> same.size() == 1);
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
    if (strong.relation() == Relation.EQUAL) {
      return weak.admits(strong.number());
    }
    int side = side(strong.relation());
    if (side == 0 || (side != side(weak.relation()) && weak.relation() != Relation.UNEQUAL)) {
      return strong.equals(weak);
    }
    int lead = side * strong.number().compareTo(weak.number());
    return lead > 0
        || (lead == 0 && (weak.admits(weak.number()) || !strong.admits(strong.number())));
  }

  /** The direction in which the values that it admits go on for ever, if there is just one. */
  private static int side(Relation relation) {
    return switch (relation) {
      case AT_MOST, BELOW -> -1;
      case AT_LEAST, ABOVE -> 1;
      case EQUAL, UNEQUAL -> 0;
    };
  }
}
