package hornet.load.text;

import hornet.load.syntax.Clause;

/** Turns the parse trees of a system transition's clauses into syntax trees. */
final class ClauseBuilder extends HornetBaseVisitor<Clause> {
  private final TermBuilder terms;

  ClauseBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public Clause visitArc(HornetParser.ArcContext arc) {
    return arc.side.getText().equals("in")
        ? new Clause.In(terms.name(arc.name()), terms.sum(arc.expr()))
        : new Clause.Out(terms.name(arc.name()), terms.sum(arc.expr()));
  }

  @Override
  public Clause visitSync(HornetParser.SyncContext sync) {
    return new Clause.Sync(terms.sum(sync.expr()));
  }

  @Override
  public Clause visitForEach(HornetParser.ForEachContext each) {
    return new Clause.ForEach(terms.name(each.name()), terms.terms(each.expr()));
  }

  @Override
  public Clause visitForRange(HornetParser.ForRangeContext range) {
    return new Clause.ForRange(
        terms.name(range.name()), terms.visit(range.first), terms.visit(range.last));
  }

  @Override
  public Clause visitGuard(HornetParser.GuardContext guard) {
    return new Clause.Guard(terms.visit(guard.expr()), terms.position(guard.getStart()));
  }

  @Override
  public Clause visitRate(HornetParser.RateContext rate) {
    return new Clause.Rate(terms.visit(rate.expr()), terms.position(rate.getStart()));
  }

  @Override
  public Clause visitEarning(HornetParser.EarningContext earning) {
    return new Clause.Reward(terms.name(earning.name()), terms.visit(earning.expr()));
  }
}
