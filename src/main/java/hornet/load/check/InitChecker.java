package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.load.family.SyntheticTerms;
import hornet.load.family.VariableScope;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ShallowTrees;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.Operator;
import hornet.model.PlaceAddend;
import hornet.model.SystemPlace;
import hornet.model.TermType;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks {@code init} lines. */
final class InitChecker {
  private final CheckingContext context;

  InitChecker(CheckingContext context) {
    this.context = context;
  }

  List<InitialTokens> check(DeclarationSyntax.Init init, VariableScope scope) {
    WrittenName name = init.place();
    SystemPlace place = context.signature().place(name, scope);
    if (place.isBlack()) {
      Multiplicity times = constant(context.sums().blackTokens(name, init.sum(), scope));
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new InitialTokens(place, times, black, List.of()));
    }
    return context.sums().netAddends(name, init.sum(), scope).stream()
        .map(addend -> tokens(place, addend))
        .toList();
  }

  private InitialTokens tokens(SystemPlace place, WrittenAddend addend) {
    TermSyntax item = addend.item();
    TermSyntax.Marked marked =
        item instanceof TermSyntax.Marked given
            ? given
            : new TermSyntax.Marked(item, List.of(), item.position());
    Expr term =
        context.terms().check(marked.net(), addend.scope(), new TermType.NetOf(place.kind()));
    Net net =
        context.evaluator().net(TermChecker.stateless(term, "an init line"), VariableBinding.EMPTY);
    List<PlaceAddend> added = new ArrayList<>();
    List<PlaceAddend> subtracted = new ArrayList<>();
    for (WrittenAddend marks : context.sums().marking(marked.marking(), term, addend.scope())) {
      Expr times = constant(marks.times()).term();
      WrittenName name = context.unroller().fixedName(marks.place(), marks.scope());
      (marks.isSubtracted() ? subtracted : added).add(new PlaceAddend(times, resolve(name, net)));
    }
    List<PlaceAddend> marking = subtracted.isEmpty() ? added : difference(added, subtracted);
    return new InitialTokens(place, constant(addend.times()), term, marking);
  }

  /** One addend for each place, with the total on it. */
  private List<PlaceAddend> difference(List<PlaceAddend> added, List<PlaceAddend> subtracted) {
    Map<String, List<Expr>> terms = new LinkedHashMap<>();
    for (PlaceAddend marks : added) {
      terms.computeIfAbsent(marks.place(), p -> new ArrayList<>()).add(marks.times());
    }
    for (PlaceAddend marks : subtracted) {
      Expr negated = SyntheticTerms.apply(Operator.NEGATE, marks.times().position(), marks.times());
      terms.computeIfAbsent(marks.place(), p -> new ArrayList<>()).add(negated);
    }
    List<PlaceAddend> totals = new ArrayList<>();
    terms.forEach(
        (place, addends) -> {
          Expr total =
              ShallowTrees.join(
                      addends, (a, b) -> SyntheticTerms.apply(Operator.ADD, b.position(), a, b))
                  .orElseThrow();
          context
              .evaluator()
              .natural(total, VariableBinding.EMPTY, "the total of marks on '" + place + "'");
          totals.add(new PlaceAddend(total, place));
        });
    return totals;
  }

  private Multiplicity constant(Expr times) {
    return context.sums().multiplicity(TermChecker.stateless(times, "an init line"));
  }

  private static String resolve(WrittenName place, Net net) {
    boolean isEnd = place.text().equals("source") || place.text().equals("sink");
    return net.resolve(place.text())
        .orElseThrow(
            () ->
                new BadInputException(
                    place.position(),
                    isEnd
                        ? "this net has no " + place.text() + "; name one in its body"
                        : "this net has no place "
                            + place
                            + NearestName.suggestion(place.text(), net.places())));
  }
}
