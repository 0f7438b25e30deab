package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.Position;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.NetBody;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of declarations into syntax trees. */
final class DeclarationBuilder extends HornetBaseVisitor<Declaration> {
  private final TermBuilder terms;

  DeclarationBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  @Override
  public Declaration visitConst(HornetParser.ConstContext constant) {
    return new Declaration.Const(terms.name(constant.name()), terms.visit(constant.expr()));
  }

  @Override
  public Declaration visitDef(HornetParser.DefContext def) {
    return new Declaration.Def(
        terms.name(def.name()), parameters(def.parameters()), terms.visit(def.expr()));
  }

  @Override
  public Declaration visitKind(HornetParser.KindContext kind) {
    List<Name> places = kind.names().stream().flatMap(some -> terms.names(some).stream()).toList();
    return new Declaration.Kind(terms.name(kind.name()), places);
  }

  @Override
  public Declaration visitDrawnNet(HornetParser.DrawnNetContext net) {
    return new Declaration.DrawnNet(
        terms.name(net.id), parameters(net.parameters()), terms.name(net.of), body(net.netItem()));
  }

  @Override
  public Declaration visitComputedNet(HornetParser.ComputedNetContext net) {
    return new Declaration.ComputedNet(
        terms.name(net.id),
        parameters(net.parameters()),
        terms.name(net.of),
        terms.visit(net.expr()));
  }

  @Override
  public Declaration visitImportedNet(HornetParser.ImportedNetContext net) {
    if (net.parameters() != null) {
      throw new BadInputException(start(net.parameters()), "a net from a file has no parameters");
    }
    return new Declaration.ImportedNet(
        terms.name(net.id),
        terms.name(net.of),
        TermBuilder.unquote(net.QUOTED().getSymbol()),
        terms.position(net.QUOTED().getSymbol()));
  }

  @Override
  public Declaration visitPlaces(HornetParser.PlacesContext places) {
    return new Declaration.Places(terms.names(places.names()), terms.optionalName(places.name()));
  }

  @Override
  public Declaration visitTransition(HornetParser.TransitionContext transition) {
    ClauseBuilder clauses = new ClauseBuilder(terms);
    return new Declaration.Transition(
        terms.name(transition.name()), transition.clause().stream().map(clauses::visit).toList());
  }

  @Override
  public Declaration visitInit(HornetParser.InitContext init) {
    return new Declaration.Init(terms.name(init.name()), terms.sum(init.expr()));
  }

  @Override
  public Declaration visitRates(HornetParser.RatesContext rates) {
    boolean perEvent = rates.reading.getText().equals("event");
    return new Declaration.Rates(
        perEvent ? RateSharing.PER_EVENT : RateSharing.PER_TOKEN, start(rates));
  }

  @Override
  public Declaration visitMape(HornetParser.MapeContext mape) {
    return new Declaration.Mape(terms.visit(mape.expr()), start(mape));
  }

  @Override
  public Declaration visitTokenBound(HornetParser.TokenBoundContext bound) {
    return new Declaration.TokenBound(
        terms.name(bound.variable),
        terms.name(bound.domain),
        terms.visit(bound.expr()),
        start(bound));
  }

  @Override
  public Declaration visitCountBound(HornetParser.CountBoundContext bound) {
    return new Declaration.CountBound(
        terms.name(bound.name()), terms.visit(bound.expr()), start(bound));
  }

  @Override
  public Declaration visitLabel(HornetParser.LabelContext label) {
    return new Declaration.Label(terms.name(label.name()), terms.visit(label.expr()));
  }

  @Override
  public Declaration visitReward(HornetParser.RewardContext reward) {
    return new Declaration.Reward(terms.name(reward.name()), terms.visit(reward.expr()));
  }

  @Override
  public Declaration visitProperty(HornetParser.PropertyContext property) {
    return new Declaration.Property(
        terms.name(property.name()), new QuestionBuilder(terms).visit(property.query()));
  }

  private List<Declaration.Parameter> parameters(HornetParser.@Nullable ParametersContext list) {
    return list == null
        ? List.of()
        : list.parameter().stream()
            .map(p -> new Declaration.Parameter(terms.name(p.id), terms.optionalName(p.of)))
            .toList();
  }

  private NetBody body(List<HornetParser.NetItemContext> items) {
    List<NetBody.Transition> transitions = new ArrayList<>();
    List<Name> places = new ArrayList<>();
    Map<String, Name> ends = new HashMap<>();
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

  private Position start(ParserRuleContext rule) {
    return terms.position(rule.getStart());
  }
}
