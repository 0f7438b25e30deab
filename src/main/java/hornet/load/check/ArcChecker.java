package hornet.load.check;

import hornet.base.BadInputException;
import hornet.load.family.Conditional;
import hornet.load.family.VariableScope;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.MarkingTerm;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Sync;
import hornet.model.TermType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks the {@code in}, {@code out} and {@code sync} clauses of one system transition. Each comes
 * with the member of the blocks around it.
 */
final class ArcChecker {
  private final CheckingContext context;
  private final Set<Expr> takenTokens;
  private final Set<Expr> arcVariables;

  ArcChecker(CheckingContext context, Set<Expr> takenTokens, Set<Expr> arcVariables) {
    this.context = context;
    this.takenTokens = takenTokens;
    this.arcVariables = arcVariables;
  }

  List<Arc> arcs(ClauseSyntax.Arc clause, Conditional<VariableScope> member) {
    WrittenName name = clause.place();
    SystemPlace place = context.signature().place(name, member.value());
    if (place.isBlack()) {
      Expr times = context.sums().blackTokens(name, clause.sum(), member.value());
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new Arc(place, multiplicity(member.orZero(times)), black));
    }
    List<Arc> arcs = new ArrayList<>();
    for (WrittenAddend addend : context.sums().netAddends(name, clause.sum(), member.value())) {
      Multiplicity times = multiplicity(member.orZero(addend.times()));
      arcs.add(
          clause instanceof ClauseSyntax.In
              ? input(place, times, addend)
              : output(place, times, addend));
    }
    return arcs;
  }

  List<Sync> syncs(ClauseSyntax.Sync clause, Conditional<VariableScope> member) {
    List<Sync> syncs = new ArrayList<>();
    for (WrittenAddend addend : context.sums().addends(clause.sum(), member.value())) {
      if (!(addend.item() instanceof TermSyntax.OnChannel call)) {
        throw new BadInputException(
            addend.item().position(), "expected a net and a channel, as in x.go or (x || y).go");
      }
      Expr net = TermChecker.inTransition(context.terms().net(call.net(), addend.scope()));
      for (Conditional<WrittenName> channel :
          context.unroller().names(call.channel(), addend.scope())) {
        Multiplicity times = multiplicity(member.and(channel).orZero(addend.times()));
        syncs.add(new Sync(times, net, channel.value().text(), call.channel().position()));
      }
    }
    return syncs;
  }

  private Arc input(SystemPlace place, Multiplicity times, WrittenAddend addend) {
    Expr net = net(addend.item(), place, addend.scope());
    if (arcVariables.contains(net) && !times.isConstant()) {
      throw new BadInputException(
          addend.item().position(),
          "this addend binds the variable %s, so its multiplicity must be constant"
              .formatted(addend.item()));
    }
    return new Arc(place, times, net);
  }

  private Arc output(SystemPlace place, Multiplicity times, WrittenAddend addend) {
    if (addend.item() instanceof TermSyntax.Marked marked) {
      Expr net = net(marked.net(), place, addend.scope());
      return new Arc(place, times, net, Optional.of(marking(marked, net, addend.scope())));
    }
    Expr net = net(addend.item(), place, addend.scope());
    Optional<Expr.Variable> token =
        net.subterms().filter(this::isTaken).map(Expr.Variable.class::cast).findFirst();
    if (token.isPresent() && !net.applies(Operator.NET_OF)) {
      throw new BadInputException(
          addend.item().position(),
          "this net is made from the taken token '%1$s', so say which marks it gets: (...)[%1$s] for those of %1$s, or (...)[] for none"
              .formatted(token.get().name()));
    }
    return new Arc(place, times, net, token.map(x -> MarkingTerm.of(x, addend.item().position())));
  }

  private MarkingTerm marking(TermSyntax.Marked marked, Expr net, VariableScope scope) {
    List<MarkingTerm.Addend> addends = new ArrayList<>();
    for (WrittenAddend marks : context.sums().marking(marked.marking(), net, scope)) {
      WrittenName name = marks.place();
      Optional<Expr> token =
          marks.scope().find(name.text()).filter(x -> name.indices().isEmpty() && isTaken(x));
      if (token.isPresent()) {
        addends.add(
            new MarkingTerm.OfToken(
                marks.isSubtracted(),
                multiplicity(marks.times()),
                ofSameKind(token.get(), net, name)));
        continue;
      }
      for (Conditional<WrittenName> place : context.unroller().names(name, marks.scope())) {
        Multiplicity times = multiplicity(place.orZero(marks.times()));
        addends.add(
            new MarkingTerm.OnPlace(
                marks.isSubtracted(), times, place.value().text(), name.position()));
      }
    }
    return new MarkingTerm(addends, true, marked.position());
  }

  private static Expr.Variable ofSameKind(Expr token, Expr net, WrittenName name) {
    if (!token.type().equals(new TermType.TokenOf(((TermType.NetOf) net.type()).kind()))) {
      throw new BadInputException(
          name.position(),
          name + " is " + token.type() + ", whose marks cannot go to " + net.type());
    }
    return (Expr.Variable) token;
  }

  private boolean isTaken(Expr term) {
    return term instanceof Expr.Variable && takenTokens.contains(term);
  }

  private Expr net(TermSyntax term, SystemPlace place, VariableScope scope) {
    return TermChecker.inTransition(
        context.terms().check(term, scope, new TermType.NetOf(place.kind())));
  }

  private Multiplicity multiplicity(Expr times) {
    return context.sums().multiplicity(TermChecker.inTransition(times));
  }
}
