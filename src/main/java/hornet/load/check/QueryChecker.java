package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.TermSyntax;
import hornet.model.Expr;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.StateFormula;
import hornet.model.TermType;
import hornet.model.TimeWindow;
import hornet.model.VariableBinding;
import java.util.List;
import java.util.Optional;

/** Checks queries. */
final class QueryChecker {
  private final CheckingContext context;
  private final Namespace<Reward> rewards;

  QueryChecker(CheckingContext context, Namespace<Reward> rewards) {
    this.context = context;
    this.rewards = rewards;
  }

  Query check(QuerySyntax question) {
    Optional<Rational> horizon = question.horizon().map(this::horizon);
    TimeWindow window = horizon.map(TimeWindow::upTo).orElse(TimeWindow.ALL);
    List<StateFormula> conditions =
        question.conditions().stream()
            .map(
                condition ->
                    context.terms().check(condition, VariableScope.EMPTY, TermType.CONDITION))
            .<StateFormula>map(StateFormula.Condition::new)
            .toList();
    return switch (question.form()) {
      case EVENTUALLY -> new Query.Until(StateFormula.TRUE, conditions.get(0), window);
      case UNTIL -> new Query.Until(conditions.get(0), conditions.get(1), window);
      case ALWAYS -> new Query.Always(conditions.get(0), window);
      case LONG_RUN -> new Query.LongRun(conditions.get(0));
      case INSTANT_REWARD -> new Query.InstantReward(reward(question), horizon.orElseThrow());
      case CUMULATIVE_REWARD -> new Query.CumulativeReward(reward(question), horizon.orElseThrow());
      case REACH_REWARD -> new Query.ReachReward(reward(question), conditions.get(0));
      case LONG_RUN_REWARD -> new Query.LongRunReward(reward(question));
    };
  }

  private Rational horizon(TermSyntax term) {
    Expr expr = context.terms().check(term, VariableScope.EMPTY, TermType.NUMBER);
    Rational horizon =
        context
            .evaluator()
            .number(TermChecker.stateless(expr, "a query's bound"), VariableBinding.EMPTY);
    if (horizon.signum() < 0) {
      throw new BadInputException(
          term.position(), "a query's bound cannot be negative, and this is " + horizon);
    }
    return horizon;
  }

  private Reward reward(QuerySyntax question) {
    if (question.reward().isEmpty() && rewards.names().size() != 1) {
      throw new BadInputException(question.position(), "name the reward, as in R{name}=?");
    }
    return question.reward().map(rewards::get).orElseGet(() -> rewards.all().get(0));
  }
}
