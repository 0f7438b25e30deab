package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.family.VariableScope;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.Query;
import hornet.model.QueryNumber;
import hornet.model.Reward;
import hornet.model.StateFormula;
import hornet.model.TermType;
import hornet.model.TimeWindow;
import hornet.model.VariableBinding;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks one of the operators P, S and R, without its threshold.
 *
 * @param formulas checks a condition, which may hold further queries
 */
record MeasureChecker(
    CheckingContext context,
    Namespace<Reward> rewards,
    Function<TermSyntax, StateFormula> formulas) {

  Query.Measure check(QuerySyntax query) {
    TimeWindow window = query.window().map(this::window).orElse(TimeWindow.ALL);
    List<StateFormula> conditions = query.conditions().stream().map(formulas).toList();
    if (query.form() == QuerySyntax.Form.NEXT && query.window().isPresent()) {
      throw new BadInputException(
          query.position(), "X looks one firing ahead, and takes no window");
    }
    return switch (query.form()) {
      case EVENTUALLY -> new Query.Until(StateFormula.truth(true), conditions.get(0), window);
      case ALWAYS -> new Query.Always(conditions.get(0), window);
      case NEXT -> new Query.Next(conditions.get(0));
      case UNTIL -> new Query.Until(conditions.get(0), conditions.get(1), window);
      case WEAK_UNTIL -> new Query.WeakUntil(conditions.get(0), conditions.get(1), window);
      case RELEASE -> new Query.Release(conditions.get(0), conditions.get(1), window);
      case LONG_RUN -> new Query.LongRun(conditions.get(0));
      case INSTANT_REWARD -> new Query.InstantReward(reward(query), window.start());
      case CUMULATIVE_REWARD ->
          window.end().isPresent()
              ? new Query.CumulativeReward(reward(query), window.end().get())
              : new Query.TotalReward(reward(query));
      case REACH_REWARD -> new Query.ReachReward(reward(query), conditions.get(0));
      case LONG_RUN_REWARD -> new Query.LongRunReward(reward(query));
    };
  }

  /** A term that reads no state; {@code what} says where it stands. */
  QueryNumber number(TermSyntax term, String what) {
    Expr expr = context.terms().check(term, VariableScope.EMPTY, TermType.NUMBER);
    return new QueryNumber(
        context.evaluator().number(TermChecker.stateless(expr, what), VariableBinding.EMPTY), expr);
  }

  private TimeWindow window(QuerySyntax.Window window) {
    if (window instanceof QuerySyntax.Between between) {
      QueryNumber from = instant(between.from());
      QueryNumber to = instant(between.to());
      if (to.value().compareTo(from.value()) < 0) {
        throw new BadInputException(
            between.to().position(), "this time window ends before it begins");
      }
      return new TimeWindow(from, Optional.of(to), false);
    }
    QuerySyntax.Limit limit = (QuerySyntax.Limit) window;
    QueryNumber end = instant(limit.number());
    if (limit.relation() == Operator.LESS && end.value().signum() == 0) {
      throw new BadInputException(limit.number().position(), "this time window is empty");
    }
    return switch (limit.relation()) {
      case LESS, AT_MOST ->
          new TimeWindow(QueryNumber.ZERO, Optional.of(end), limit.relation() == Operator.LESS);
      case GREATER, AT_LEAST ->
          new TimeWindow(end, Optional.empty(), limit.relation() == Operator.GREATER);
      default -> new TimeWindow(end, Optional.of(end), false);
    };
  }

  private QueryNumber instant(TermSyntax term) {
    QueryNumber instant = number(term, "a query's horizon");
    if (instant.value().signum() < 0) {
      throw new BadInputException(
          term.position(), "a query's horizon cannot be negative, and this is " + instant.value());
    }
    return instant;
  }

  /**
   * PRISM's number for a reward counts in the order of a PRISM model, which this one need not have.
   */
  private Reward reward(QuerySyntax query) {
    if (query.reward().orElse(null) instanceof WrittenName name) {
      return rewards.get(name);
    }
    boolean isFirst =
        !(query.reward().orElse(null) instanceof TermSyntax.Numeral index)
            || index.value().equals(Rational.ONE);
    if (!isFirst || rewards.names().size() != 1) {
      throw new BadInputException(query.position(), "name the reward, as in R{name}=?");
    }
    return rewards.all().get(0);
  }
}
