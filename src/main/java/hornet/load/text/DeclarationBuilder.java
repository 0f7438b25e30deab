package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.WrittenName;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of declarations into syntax trees. */
final class DeclarationBuilder extends HornetBaseVisitor<DeclarationSyntax> {
  private final TermBuilder terms;

  DeclarationBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public DeclarationSyntax visitConst(HornetParser.ConstContext constant) {
    return new DeclarationSyntax.Const(terms.name(constant.name()), terms.visit(constant.expr()));
  }

  @Override
  public DeclarationSyntax visitDef(HornetParser.DefContext def) {
    return new DeclarationSyntax.Def(
        terms.name(def.name()), parameters(def.parameters()), terms.visit(def.expr()));
  }

  @Override
  public DeclarationSyntax visitKind(HornetParser.KindContext kind) {
    List<WrittenName> places =
        kind.names().stream().flatMap(some -> terms.names(some).stream()).toList();
    if (kind.rateSharing().size() > 1) {
      throw new BadInputException(start(kind.rateSharing(1)), "a kind has only one 'rates per'");
    }
    return new DeclarationSyntax.Kind(
        terms.name(kind.name()),
        places,
        kind.rateSharing().stream().map(ClauseBuilder::sharing).findFirst());
  }

  @Override
  public DeclarationSyntax visitDrawnNet(HornetParser.DrawnNetContext net) {
    return new DeclarationSyntax.DrawnNet(
        terms.name(net.id),
        parameters(net.parameters()),
        terms.name(net.of),
        new NetBodyBuilder(terms).body(net.netItem()));
  }

  @Override
  public DeclarationSyntax visitComputedNet(HornetParser.ComputedNetContext net) {
    return new DeclarationSyntax.ComputedNet(
        terms.name(net.id),
        parameters(net.parameters()),
        terms.name(net.of),
        terms.visit(net.expr()));
  }

  @Override
  public DeclarationSyntax visitImportedNet(HornetParser.ImportedNetContext net) {
    if (net.parameters() != null) {
      throw new BadInputException(start(net.parameters()), "a net from a file has no parameters");
    }
    return new DeclarationSyntax.ImportedNet(
        terms.name(net.id),
        terms.name(net.of),
        TermBuilder.unquote(net.QUOTED().getSymbol()),
        terms.position(net.QUOTED().getSymbol()));
  }

  @Override
  public DeclarationSyntax visitPlaces(HornetParser.PlacesContext places) {
    return new DeclarationSyntax.Places(
        terms.names(places.names()), terms.optionalName(places.name()));
  }

  @Override
  public DeclarationSyntax visitTransition(HornetParser.TransitionContext transition) {
    ClauseBuilder clauses = new ClauseBuilder(terms);
    return new DeclarationSyntax.Transition(
        terms.indexedName(transition.indexedName()),
        transition.clause().stream().map(clauses::visit).toList());
  }

  @Override
  public DeclarationSyntax visitInit(HornetParser.InitContext init) {
    return new DeclarationSyntax.Init(
        terms.indexedName(init.indexedName()), terms.sum(init.expr()));
  }

  @Override
  public DeclarationSyntax visitRates(HornetParser.RatesContext rates) {
    return new DeclarationSyntax.Rates(ClauseBuilder.sharing(rates.rateSharing()), start(rates));
  }

  @Override
  public DeclarationSyntax visitTime(HornetParser.TimeContext time) {
    boolean isDiscrete = time.domain.getText().equals("discrete");
    return new DeclarationSyntax.Time(
        isDiscrete ? TimeDomain.DISCRETE : TimeDomain.CONTINUOUS, start(time));
  }

  @Override
  public DeclarationSyntax visitBlock(HornetParser.BlockContext block) {
    return new DeclarationSyntax.Block(
        terms.range(block.range()), block.declaration().stream().map(this::repeated).toList());
  }

  private DeclarationSyntax repeated(HornetParser.DeclarationContext written) {
    DeclarationSyntax declaration = visit(written);
    if (!declaration.mayBeRepeated()) {
      throw new BadInputException(
          start(written),
          "a block holds only place, transition, init, bound and further blocks; move this '"
              + written.getStart().getText()
              + "' out of it");
    }
    return declaration;
  }

  @Override
  public DeclarationSyntax visitMape(HornetParser.MapeContext mape) {
    return new DeclarationSyntax.Mape(terms.visit(mape.expr()), start(mape));
  }

  @Override
  public DeclarationSyntax visitTokenBound(HornetParser.TokenBoundContext bound) {
    return new DeclarationSyntax.TokenBound(
        terms.name(bound.variable),
        terms.indexedName(bound.domain),
        terms.visit(bound.expr()),
        start(bound));
  }

  @Override
  public DeclarationSyntax visitCountBound(HornetParser.CountBoundContext bound) {
    return new DeclarationSyntax.CountBound(
        terms.indexedName(bound.indexedName()), terms.visit(bound.expr()), start(bound));
  }

  @Override
  public DeclarationSyntax visitLabel(HornetParser.LabelContext label) {
    return new DeclarationSyntax.Label(terms.name(label.name()), terms.visit(label.expr()));
  }

  @Override
  public DeclarationSyntax visitReward(HornetParser.RewardContext reward) {
    return new DeclarationSyntax.Reward(terms.name(reward.name()), terms.visit(reward.expr()));
  }

  @Override
  public DeclarationSyntax visitProperty(HornetParser.PropertyContext property) {
    return new DeclarationSyntax.Property(
        terms.name(property.name()), new QueryBuilder(terms::position).visit(property.expr()));
  }

  private List<DeclarationSyntax.Parameter> parameters(
      HornetParser.@Nullable ParametersContext list) {
    return list == null
        ? List.of()
        : list.parameter().stream()
            .map(p -> new DeclarationSyntax.Parameter(terms.name(p.id), terms.optionalName(p.of)))
            .toList();
  }

  private SourcePosition start(ParserRuleContext rule) {
    return terms.position(rule.getStart());
  }
}
