package hornet.load.text;

import hornet.load.syntax.ClauseSyntax;

/** Turns the parse trees of a system transition's clauses into syntax trees. */
final class ClauseBuilder extends HornetBaseVisitor<ClauseSyntax> {
  private final TermBuilder terms;

  ClauseBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public ClauseSyntax visitArc(HornetParser.ArcContext arc) {
    return arc.side.getText().equals("in")
        ? new ClauseSyntax.In(terms.name(arc.name()), terms.sum(arc.expr()))
        : new ClauseSyntax.Out(terms.name(arc.name()), terms.sum(arc.expr()));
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
  public ClauseSyntax visitForRange(HornetParser.ForRangeContext range) {
    return new ClauseSyntax.ForRange(
        terms.name(range.name()), terms.visit(range.first), terms.visit(range.last));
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
