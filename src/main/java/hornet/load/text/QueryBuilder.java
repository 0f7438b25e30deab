package hornet.load.text;

import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.QuerySyntax.Form;
import hornet.load.syntax.TermSyntax;
import hornet.load.text.HornetParser.ExprContext;
import hornet.load.text.HornetParser.QueryContext;
import hornet.load.text.HornetParser.RewardHeadContext;
import hornet.load.text.HornetParser.WithinContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of queries into syntax trees. */
final class QueryBuilder extends HornetBaseVisitor<QuerySyntax> {
  private final TermBuilder terms;

  QueryBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public QuerySyntax visitEventually(HornetParser.EventuallyContext query) {
    return onPaths(Form.EVENTUALLY, query, query.within(), List.of(query.expr()));
  }

  @Override
  public QuerySyntax visitAlways(HornetParser.AlwaysContext query) {
    return onPaths(Form.ALWAYS, query, query.within(), List.of(query.expr()));
  }

  @Override
  public QuerySyntax visitUntil(HornetParser.UntilContext query) {
    return onPaths(Form.UNTIL, query, query.within(), query.expr());
  }

  @Override
  public QuerySyntax visitLongRun(HornetParser.LongRunContext query) {
    return onPaths(Form.LONG_RUN, query, null, List.of(query.expr()));
  }

  @Override
  public QuerySyntax visitInstantReward(HornetParser.InstantRewardContext query) {
    return onReward(Form.INSTANT_REWARD, query.rewardHead(), query.expr(), List.of());
  }

  @Override
  public QuerySyntax visitCumulativeReward(HornetParser.CumulativeRewardContext query) {
    return onReward(Form.CUMULATIVE_REWARD, query.rewardHead(), query.expr(), List.of());
  }

  @Override
  public QuerySyntax visitReachReward(HornetParser.ReachRewardContext query) {
    return onReward(Form.REACH_REWARD, query.rewardHead(), null, List.of(query.expr()));
  }

  @Override
  public QuerySyntax visitLongRunReward(HornetParser.LongRunRewardContext query) {
    return onReward(Form.LONG_RUN_REWARD, query.rewardHead(), null, List.of());
  }

  private QuerySyntax onPaths(
      Form form, QueryContext query, @Nullable WithinContext within, List<ExprContext> conditions) {
    return new QuerySyntax(
        form,
        Optional.empty(),
        Optional.ofNullable(within).map(this::horizon),
        terms.terms(conditions),
        terms.position(query.getStart()));
  }

  private QuerySyntax onReward(
      Form form,
      RewardHeadContext head,
      @Nullable ExprContext horizon,
      List<ExprContext> conditions) {
    return new QuerySyntax(
        form,
        terms.optionalName(head.name()),
        Optional.ofNullable(horizon).map(terms::visit),
        terms.terms(conditions),
        terms.position(head.getStart()));
  }

  private TermSyntax horizon(WithinContext within) {
    if (within.NUMBER() != null) {
      return terms.numeral(within.NUMBER().getSymbol());
    }
    return within.name() != null ? terms.name(within.name()) : terms.visit(within.expr());
  }
}
