package hornet.backend.greatspn.formula;

import static java.util.stream.Collectors.joining;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import java.util.List;

/**
 * Writes rates, guards, multiplicities and the conditions of measures. The editor and DSPN-Tool
 * share no spelling of {@code !=}, {@code True} or {@code False}, and in a guard or on an arc the
 * editor passes connectives on as words that DSPN-Tool lacks. What cannot be written exactly is a
 * {@link hornet.base.BackendException}.
 */
public final class GspnFormulas {
  private final GspnTerms reals;
  private final GspnTerms integers;
  private final GspnTerms withoutConnectives;

  public GspnFormulas(GspnTerms.Context context) {
    this.reals = new GspnTerms(context, false, this::condition);
    this.integers = new GspnTerms(context, true, this::condition);
    this.withoutConnectives = new GspnTerms(context, true, this::oneComparison);
  }

  public String rate(FlatTerm rate) {
    return ParserStack.requireRoomFor(rate.accept(reals));
  }

  public SpeltFormula multiplicity(FlatTerm tokens) {
    return checked(tokens.accept(withoutConnectives), tokens.accept(integers));
  }

  public SpeltFormula guard(FlatCondition condition) {
    return checked(oneComparison(condition), condition(condition));
  }

  /** For the terms of a measure. */
  GspnTerms integers() {
    return integers;
  }

  public String condition(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      return comparison(comparison, integers);
    }
    boolean isAll = condition instanceof FlatCondition.All;
    return parts(condition).isEmpty()
        ? (isAll ? "0==0" : "0>0")
        : parts(condition).stream()
            .map(
                p ->
                    p instanceof FlatCondition.Comparison ? condition(p) : "(" + condition(p) + ")")
            .collect(joining(isAll ? " && " : " || "));
  }

  private static SpeltFormula checked(String editor, String solver) {
    return new SpeltFormula(ParserStack.requireRoomFor(editor), ParserStack.requireRoomFor(solver));
  }

  private String oneComparison(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      return comparison(comparison, withoutConnectives);
    }
    return parts(condition).isEmpty() ? condition(condition) : indicator(condition) + ">0";
  }

  /** Positive where the condition holds, and else 0. */
  private String indicator(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      return comparison.relation() == FlatCondition.Relation.UNEQUAL
          ? "If[" + oneComparison(comparison.negate()) + ",0,1]"
          : "If[" + oneComparison(comparison) + ",1,0]";
    }
    return condition instanceof FlatCondition.All
        ? parts(condition).stream().map(this::indicator).collect(joining("*"))
        : parts(condition).stream().map(this::indicator).collect(joining("+", "Min[1,", "]"));
  }

  private static List<FlatCondition> parts(FlatCondition condition) {
    return condition instanceof FlatCondition.All all
        ? all.parts()
        : ((FlatCondition.Any) condition).parts();
  }

  /** What is subtracted changes sides, as in {@code #a>=4*#b+1}. */
  private static String comparison(FlatCondition.Comparison comparison, GspnTerms terms) {
    if (!comparison.isWhole()) {
      throw new GspnParameters.Unwritable(
          Subterms.of(comparison).parameters().stream()
              .filter(p -> !p.isWhole())
              .findFirst()
              .orElseThrow(),
          "GreatSPN compares only whole numbers");
    }
    FlatTerm difference =
        FlatTerms.difference(comparison.term(), FlatTerms.of(comparison.number()));
    List<FlatTerm> addends = FlatTerms.addendsOf(difference);
    String left =
        FlatTerms.sum(addends.stream().filter(a -> !GspnTerms.isNegative(a)).toList())
            .accept(terms);
    String right =
        FlatTerms.sum(
                addends.stream().filter(GspnTerms::isNegative).map(GspnTerms::negated).toList())
            .accept(terms);
    return switch (comparison.relation()) {
      case AT_MOST -> left + "<=" + right;
      case AT_LEAST -> left + ">=" + right;
      case BELOW -> left + "<" + right;
      case ABOVE -> left + ">" + right;
      case EQUAL -> left + "==" + right;
      case UNEQUAL -> "If[" + left + "==" + right + ",0,1]>0";
    };
  }
}
