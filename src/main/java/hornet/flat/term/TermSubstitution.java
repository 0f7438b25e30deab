package hornet.flat.term;

import hornet.base.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Rebuilds terms and conditions with other terms for their places and parameters, simplified. */
public final class TermSubstitution {
  private final UnaryOperator<FlatTerm> leaves;
  private final UnaryOperator<FlatCondition> decision;
  private final Rebuilding rebuilding = new Rebuilding();

  /**
   * @param leaves gives what stands for each {@link FlatTerm.Tokens} and {@link FlatTerm.Parameter}
   */
  public TermSubstitution(UnaryOperator<FlatTerm> leaves) {
    this(leaves, UnaryOperator.identity());
  }

  /** The decision may replace each rebuilt comparison by something simpler. */
  TermSubstitution(UnaryOperator<FlatTerm> leaves, UnaryOperator<FlatCondition> decision) {
    this.leaves = leaves;
    this.decision = decision;
  }

  /** Replaces the tokens on each place, and keeps the parameters. */
  public static TermSubstitution ofPlaces(Function<FlatPlace, FlatTerm> tokens) {
    return new TermSubstitution(
        leaf -> leaf instanceof FlatTerm.Tokens on ? tokens.apply(on.place()) : leaf);
  }

  /** Replaces some parameters by their values. */
  public static TermSubstitution ofValues(Predicate<FlatTerm.Parameter> which) {
    return new TermSubstitution(
        leaf ->
            leaf instanceof FlatTerm.Parameter parameter && which.test(parameter)
                ? FlatTerms.of(parameter.value())
                : leaf);
  }

  /** Leaves only numbers. */
  static TermSubstitution of(Multiset<FlatPlace> marking) {
    return new TermSubstitution(
        leaf ->
            leaf instanceof FlatTerm.Tokens on
                ? FlatTerms.of(marking.count(on.place()))
                : FlatTerms.of(((FlatTerm.Parameter) leaf).value()));
  }

  public FlatTerm apply(FlatTerm term) {
    return term.accept(rebuilding);
  }

  public FlatCondition apply(FlatCondition condition) {
    return condition.accept(rebuilding);
  }

  private final class Rebuilding
      implements FlatTerm.Visitor<FlatTerm>, FlatCondition.Visitor<FlatCondition> {
    @Override
    public FlatTerm constant(FlatTerm.Constant constant) {
      return constant;
    }

    @Override
    public FlatTerm tokens(FlatTerm.Tokens term) {
      return leaves.apply(term);
    }

    @Override
    public FlatTerm parameter(FlatTerm.Parameter parameter) {
      return leaves.apply(parameter);
    }

    /** The name stays only with the body that it was given to. */
    @Override
    public FlatTerm named(FlatTerm.Named named) {
      FlatTerm body = apply(named.body());
      return body.equals(named.body()) ? named : body;
    }

    @Override
    public FlatTerm binomial(FlatTerm.Binomial binomial) {
      return FlatTerms.binomial(
          leaves.apply(FlatTerms.tokens(binomial.place())), binomial.picked());
    }

    @Override
    public FlatTerm sum(FlatTerm.Sum sum) {
      List<FlatTerm> addends = each(sum.addends());
      return addends.equals(sum.addends()) ? sum : FlatTerms.sum(addends);
    }

    @Override
    public FlatTerm product(FlatTerm.Product product) {
      List<FlatTerm> factors = each(product.factors());
      return factors.equals(product.factors()) ? product : FlatTerms.product(factors);
    }

    @Override
    public FlatTerm quotient(FlatTerm.Quotient quotient) {
      return FlatTerms.quotient(apply(quotient.dividend()), apply(quotient.divisor()));
    }

    @Override
    public FlatTerm extremum(FlatTerm.Extremum extremum) {
      return FlatTerms.extremum(
          extremum.isMaximum(), apply(extremum.left()), apply(extremum.right()));
    }

    @Override
    public FlatTerm floor(FlatTerm.Floor floor) {
      return FlatTerms.floor(FlatTerms.quotient(apply(floor.dividend()), apply(floor.divisor())));
    }

    @Override
    public FlatTerm choice(FlatTerm.Choice choice) {
      FlatCondition condition = apply(choice.condition());
      return FlatTerms.choice(
          condition,
          condition.equals(FlatCondition.FALSE) ? FlatTerm.ZERO : apply(choice.ifTrue()),
          condition.equals(FlatCondition.TRUE) ? FlatTerm.ZERO : apply(choice.ifFalse()));
    }

    private List<FlatTerm> each(List<FlatTerm> terms) {
      List<FlatTerm> rebuilt = new ArrayList<>(terms.size());
      for (FlatTerm term : terms) {
        rebuilt.add(apply(term));
      }
      return rebuilt;
    }

    @Override
    public FlatCondition comparison(FlatCondition.Comparison comparison) {
      FlatTerm term = apply(comparison.term());
      return decision.apply(
          term.equals(comparison.term())
              ? comparison
              : FlatConditions.compare(
                  term, comparison.relation(), FlatTerms.of(comparison.number())));
    }

    @Override
    public FlatCondition all(FlatCondition.All all) {
      return FlatConditions.all(until(FlatCondition.FALSE, all.parts()));
    }

    @Override
    public FlatCondition any(FlatCondition.Any any) {
      return FlatConditions.any(until(FlatCondition.TRUE, any.parts()));
    }

    private List<FlatCondition> until(FlatCondition decisive, List<FlatCondition> parts) {
      List<FlatCondition> rebuilt = new ArrayList<>();
      for (FlatCondition part : parts) {
        rebuilt.add(apply(part));
        if (rebuilt.get(rebuilt.size() - 1).equals(decisive)) {
          return List.of(decisive);
        }
      }
      return rebuilt;
    }
  }
}
