package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.WrittenName;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    return new DeclarationSyntax.Kind(terms.name(kind.name()), places);
  }

  @Override
  public DeclarationSyntax visitDrawnNet(HornetParser.DrawnNetContext net) {
    return new DeclarationSyntax.DrawnNet(
        terms.name(net.id), parameters(net.parameters()), terms.name(net.of), body(net.netItem()));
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
        terms.name(transition.name()), transition.clause().stream().map(clauses::visit).toList());
  }

  @Override
  public DeclarationSyntax visitInit(HornetParser.InitContext init) {
    return new DeclarationSyntax.Init(terms.name(init.name()), terms.sum(init.expr()));
  }

  @Override
  public DeclarationSyntax visitRates(HornetParser.RatesContext rates) {
    boolean perEvent = rates.reading.getText().equals("event");
    return new DeclarationSyntax.Rates(
        perEvent ? RateSharing.PER_EVENT : RateSharing.PER_TOKEN, start(rates));
  }

  @Override
  public DeclarationSyntax visitMape(HornetParser.MapeContext mape) {
    return new DeclarationSyntax.Mape(terms.visit(mape.expr()), start(mape));
  }

  @Override
  public DeclarationSyntax visitTokenBound(HornetParser.TokenBoundContext bound) {
    return new DeclarationSyntax.TokenBound(
        terms.name(bound.variable),
        terms.name(bound.domain),
        terms.visit(bound.expr()),
        start(bound));
  }

  @Override
  public DeclarationSyntax visitCountBound(HornetParser.CountBoundContext bound) {
    return new DeclarationSyntax.CountBound(
        terms.name(bound.name()), terms.visit(bound.expr()), start(bound));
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
        terms.name(property.name()), new QueryBuilder(terms).visit(property.query()));
  }

  private List<DeclarationSyntax.Parameter> parameters(
      HornetParser.@Nullable ParametersContext list) {
    return list == null
        ? List.of()
        : list.parameter().stream()
            .map(p -> new DeclarationSyntax.Parameter(terms.name(p.id), terms.optionalName(p.of)))
            .toList();
  }

  private NetBody body(List<HornetParser.NetItemContext> items) {
    List<NetBody.Transition> transitions = new ArrayList<>();
    List<WrittenName> places = new ArrayList<>();
    Map<String, WrittenName> ends = new HashMap<>();
    for (HornetParser.NetItemContext item : items) {
      if (item instanceof HornetParser.ObjectTransitionContext transition) {
        transitions.add(objectTransition(transition));
      } else if (item instanceof HornetParser.ObjectPlacesContext more) {
        places.addAll(terms.names(more.names()));
      } else if (item instanceof HornetParser.ObjectEndContext end
          && ends.put(end.end.getText(), terms.name(end.name())) != null) {
        throw new BadInputException(start(end), "a net has only one " + end.end.getText());
      }
    }
    return new NetBody(
        List.copyOf(transitions),
        List.copyOf(places),
        Optional.ofNullable(ends.get("source")),
        Optional.ofNullable(ends.get("sink")),
        Optional.empty());
  }

  private NetBody.Transition objectTransition(HornetParser.ObjectTransitionContext transition) {
    return new NetBody.Transition(
        terms.name(transition.id),
        terms.sum(transition.pre),
        terms.sum(transition.post),
        Optional.ofNullable(transition.rate).map(terms::visit),
        terms.optionalName(transition.channel));
  }

  private SourcePosition start(ParserRuleContext rule) {
    return terms.position(rule.getStart());
  }
}
