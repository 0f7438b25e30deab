package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.family.Conditional;
import hornet.load.family.SyntheticTerms;
import hornet.load.family.VariableScope;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.ObjectTransition;
import hornet.model.PlaceAddend;
import hornet.model.TermType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the body of one drawn or imported net. */
final class DrawingChecker {
  private final CheckingContext context;
  private final List<DrawnTransition> transitions = new ArrayList<>();
  private final List<String> listedPlaces = new ArrayList<>();
  private boolean hasError;

  DrawingChecker(CheckingContext context) {
    this.context = context;
  }

  Expr check(WrittenName name, WrittenName kind, NetBody body, VariableScope scope) {
    collect(body, scope);
    Optional<String> source = body.source().map(place -> name(place, scope));
    Optional<String> sink = body.sink().map(place -> name(place, scope));
    Set<String> places = new LinkedHashSet<>();
    transitions.stream().flatMap(DrawnTransition::arcs).forEach(marks -> places.add(marks.place()));
    places.addAll(listedPlaces);
    source.ifPresent(places::add);
    sink.ifPresent(places::add);
    Expr drawing =
        new Expr.Drawing(
            context.signature().kind(kind),
            List.copyOf(places),
            transitions,
            source,
            sink,
            name.position());
    if (hasError) {
      throw ErrorCollector.alreadyReported();
    }
    return drawing;
  }

  private void collect(NetBody body, VariableScope scope) {
    for (NetBody.Transition written : body.transitions()) {
      context
          .problems()
          .attempt(written.name().position(), () -> transition(written, scope))
          .ifPresentOrElse(transitions::add, () -> hasError = true);
    }
    body.places().forEach(place -> listedPlaces.add(name(place, scope)));
    for (NetBody.Block block : body.blocks()) {
      for (Conditional<VariableScope> member : context.unroller().members(block.range(), scope)) {
        context.unroller().requireRoom();
        collect(block.body(), certain(member, block.range().variable().position()));
      }
    }
  }

  private DrawnTransition transition(NetBody.Transition transition, VariableScope scope) {
    SourcePosition position = transition.name().position();
    TermSyntax rate = transition.rate().orElse(new TermSyntax.Numeral(Rational.ONE, position));
    return new DrawnTransition(
        name(transition.name(), scope),
        marks(transition.pre(), scope),
        marks(transition.post(), scope),
        transition.channel().map(channel -> name(channel, scope)),
        number(rate, scope, "an object transition's rate, which 'servers' scales by its marks,"),
        marks(transition.unless(), scope),
        transition.servers().map(servers -> servers(servers, scope)),
        transition.priority().map(priority -> number(priority, scope, "a priority")),
        position);
  }

  private Expr servers(TermSyntax term, VariableScope scope) {
    boolean isAll =
        term instanceof WrittenName name
            && name.text().equals("all")
            && name.indices().isEmpty()
            && scope.find("all").isEmpty()
            && !context.definitions().declaresPlain("all");
    return isAll
        ? SyntheticTerms.number(Rational.of(ObjectTransition.ALL_SERVERS), term.position())
        : number(term, scope, "a number of servers");
  }

  private Expr number(TermSyntax term, VariableScope scope, String what) {
    return TermChecker.stateless(context.terms().check(term, scope, TermType.NUMBER), what);
  }

  private List<PlaceAddend> marks(List<TermSyntax> sum, VariableScope scope) {
    List<PlaceAddend> marks = new ArrayList<>();
    for (WrittenAddend addend : context.sums().addends(sum, scope)) {
      if (!addend.isCertain()) {
        throw varies(addend.item().position());
      }
      Expr weight = TermChecker.stateless(addend.times(), "an object transition's arc");
      marks.add(new PlaceAddend(weight, name(addend.place(), addend.scope())));
    }
    return marks;
  }

  private String name(WrittenName name, VariableScope scope) {
    context.unroller().charge(scope, name.position());
    return certain(context.unroller().names(name, scope).get(0), name.position()).text();
  }

  private static <T> T certain(Conditional<T> one, SourcePosition position) {
    if (one.condition().isPresent()) {
      throw varies(position);
    }
    return one.value();
  }

  private static BadInputException varies(SourcePosition position) {
    return new BadInputException(
        position,
        "in a drawn net, an index or a range can depend only on constants and on parameters that are numbers");
  }
}
