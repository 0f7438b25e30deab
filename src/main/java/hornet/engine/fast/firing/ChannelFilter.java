package hornet.engine.fast.firing;

import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.NameLookup;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Multiplicity;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rules a value of a variable out before any term is evaluated for it, where a {@code sync} finds
 * no object transition enabled. Most bindings end so. It admits all if a term that would come first
 * could have an error, which must not go unseen.
 */
final class ChannelFilter {
  private static final Set<Operator> ALWAYS_DEFINED =
      EnumSet.of(
          Operator.OR,
          Operator.AND,
          Operator.NOT,
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST,
          Operator.ADD,
          Operator.SUBTRACT,
          Operator.RATE,
          Operator.HAS,
          Operator.SIZE,
          Operator.MARKS,
          Operator.TOTAL_MARKS,
          Operator.NET_OF);

  /** For each channel, the transitions that it calls. */
  private final List<NameLookup<ObjectStep[]>> channels = new ArrayList<>();

  /** For the variable of a {@code take}, or of an {@code in} arc. */
  ChannelFilter(SystemTransition transition, Expr.Variable variable) {
    if (mayFailBeforeMoves(transition)) {
      return;
    }
    for (SystemTransition.Sync sync : transition.syncs()) {
      boolean firesInIt =
          sync.token().isPresent()
              ? isVariable(sync.token().get(), variable)
              : isVariable(sync.net(), variable) && isWholePool(transition, variable);
      if (firesInIt && sync.times().value() > 0) {
        channels.add(new NameLookup<>(frame -> sync.channel(), NetShape::on));
      }
    }
  }

  private static boolean mayFailBeforeMoves(SystemTransition transition) {
    return transition.binders().stream().anyMatch(binder -> !binder.terms().isEmpty())
        || !transition.multiplicities().allMatch(Multiplicity::isConstant)
        || !termsBeforeMoves(transition).allMatch(ChannelFilter::isAlwaysDefined);
  }

  private static Stream<Expr> termsBeforeMoves(SystemTransition transition) {
    return Stream.of(
            transition.guard().stream(),
            transition.inputs().stream().map(SystemTransition.Arc::net),
            transition.syncs().stream().map(SystemTransition.Sync::net))
        .flatMap(terms -> terms)
        .flatMap(Expr::subterms);
  }

  /** Given that its operands are. */
  private static boolean isAlwaysDefined(Expr term) {
    if (term instanceof Expr.Call call) {
      return call.definition().role() == Definition.Role.CONST;
    }
    return term instanceof Expr.Apply apply
        ? ALWAYS_DEFINED.contains(apply.operator())
        : !(term instanceof Expr.Drawing);
  }

  /** Whether one token of the variable's net is all that the arcs pick. */
  private static boolean isWholePool(SystemTransition transition, Expr.Variable variable) {
    List<SystemTransition.Arc> arcs =
        transition.inputs().stream().filter(arc -> !arc.place().isBlack()).toList();
    return arcs.size() == 1
        && isVariable(arcs.get(0).net(), variable)
        && arcs.get(0).times().value() == 1;
  }

  private static boolean isVariable(Expr term, Expr.Variable variable) {
    return term instanceof Expr.Variable named && named.name().equals(variable.name());
  }

  boolean admits(TokensOfOneNet pile) {
    for (int i = 0; i < pile.distinct(); i++) {
      if (admits(pile.token(i))) {
        return true;
      }
    }
    return false;
  }

  boolean admits(EqualTokens token) {
    for (int i = 0; i < channels.size(); i++) {
      if (!holdsAPreset(
          token.marks, channels.get(i).in(token.net.shape, CompiledTerm.NO_VARIABLES))) {
        return false;
      }
    }
    return true;
  }

  private static boolean holdsAPreset(int[] marks, ObjectStep[] steps) {
    for (ObjectStep step : steps) {
      if (step.pre().areHeldBy(marks)) {
        return true;
      }
    }
    return false;
  }
}
