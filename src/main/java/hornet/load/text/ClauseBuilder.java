package hornet.load.text;

import hornet.base.BadInputException;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.IndexRange;
import hornet.model.RateSharing;

/** Turns the parse trees of a system transition's clauses into syntax trees. */
final class ClauseBuilder extends HornetBaseVisitor<ClauseSyntax> {
  private final TermBuilder terms;

  ClauseBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public ClauseSyntax visitArc(HornetParser.ArcContext arc) {
    return arc.side.getText().equals("in")
        ? new ClauseSyntax.In(terms.indexedName(arc.indexedName()), terms.sum(arc.expr()))
        : new ClauseSyntax.Out(terms.indexedName(arc.indexedName()), terms.sum(arc.expr()));
  }

  @Override
  public ClauseSyntax visitSync(HornetParser.SyncContext sync) {
    return new ClauseSyntax.Sync(terms.sum(sync.expr()));
  }

  @Override
  public ClauseSyntax visitForEach(HornetParser.ForEachContext each) {
    return new ClauseSyntax.ForEach(terms.name(each.name()), terms.terms(each.expr()));
  }

  @Override
  public ClauseSyntax visitForRange(HornetParser.ForRangeContext choice) {
    IndexRange range = terms.range(choice.range());
    return new ClauseSyntax.ForRange(range.variable(), range.first(), range.last());
  }

  @Override
  public ClauseSyntax visitClauseBlock(HornetParser.ClauseBlockContext block) {
    return new ClauseSyntax.Block(
        terms.range(block.range()), block.clause().stream().map(this::repeated).toList());
  }

  private ClauseSyntax repeated(HornetParser.ClauseContext written) {
    ClauseSyntax clause = visit(written);
    if (clause instanceof ClauseSyntax.Arc
        || clause instanceof ClauseSyntax.Sync
        || clause instanceof ClauseSyntax.Block) {
      return clause;
    }
    throw new BadInputException(
        terms.position(written.getStart()),
        "a block in a transition holds only in, out, sync and further blocks");
  }

  @Override
  public ClauseSyntax visitTake(HornetParser.TakeContext take) {
    return new ClauseSyntax.Take(terms.name(take.name()), terms.indexedName(take.indexedName()));
  }

  @Override
  public ClauseSyntax visitPriority(HornetParser.PriorityContext priority) {
    return new ClauseSyntax.Priority(
        terms.visit(priority.expr()), terms.position(priority.getStart()));
  }

  @Override
  public ClauseSyntax visitOwnRates(HornetParser.OwnRatesContext rates) {
    return new ClauseSyntax.Rates(sharing(rates.rateSharing()), terms.position(rates.getStart()));
  }

  static RateSharing sharing(HornetParser.RateSharingContext rates) {
    return rates.reading.getText().equals("event") ? RateSharing.PER_EVENT : RateSharing.PER_TOKEN;
  }

  @Override
  public ClauseSyntax visitGuard(HornetParser.GuardContext guard) {
    return new ClauseSyntax.Guard(terms.visit(guard.expr()), terms.position(guard.getStart()));
  }

  @Override
  public ClauseSyntax visitRate(HornetParser.RateContext rate) {
    return new ClauseSyntax.Rate(terms.visit(rate.expr()), terms.position(rate.getStart()));
  }

  @Override
  public ClauseSyntax visitEarning(HornetParser.EarningContext earning) {
    return new ClauseSyntax.Reward(terms.name(earning.name()), terms.visit(earning.expr()));
  }
}
