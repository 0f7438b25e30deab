package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.load.syntax.DeclarationSyntax;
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
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks {@code init} lines. */
final class InitChecker {
  /** The operators whose result has the places and the source of their first operand. */
  private static final Set<Operator> KEEP_FIRST =
      EnumSet.of(
          Operator.SEQUENCE,
          Operator.XOR,
          Operator.LOOP,
          Operator.UNION,
          Operator.REMOVE,
          Operator.SET_RATE,
          Operator.ADD_RATE,
          Operator.SET_CHANNEL);

  private final CheckingContext context;

  InitChecker(CheckingContext context) {
    this.context = context;
  }

  List<InitialTokens> check(DeclarationSyntax.Init init) {
    WrittenName name = init.place();
    SystemPlace place = context.signature().place(name);
    if (place.isBlack()) {
      Multiplicity times = context.sums().blackTokens(name, init.sum(), VariableScope.EMPTY);
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new InitialTokens(place, times, black, List.of()));
    }
    return SumChecker.netAddends(name, init.sum()).stream()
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
        context.terms().check(marked.net(), VariableScope.EMPTY, new TermType.NetOf(place.kind()));
    Net net =
        context.evaluator().net(TermChecker.stateless(term, "an init line"), VariableBinding.EMPTY);
    List<PlaceAddend> marking = new ArrayList<>();
    for (WrittenAddend marks : WrittenAddend.of(marked.marking())) {
      for (WrittenAddend plain : expandInitial(marks, term, net)) {
        Expr times = context.sums().multiplicity(plain.times(), VariableScope.EMPTY).term();
        marking.add(new PlaceAddend(times, resolve(SumChecker.place(plain), net)));
      }
    }
    Multiplicity times = context.sums().multiplicity(addend.times(), VariableScope.EMPTY);
    return new InitialTokens(place, times, term, marking);
  }

  /** Replaces the word {@code initial} by the marking in the net's file. */
  private List<WrittenAddend> expandInitial(WrittenAddend marks, Expr term, Net net) {
    WrittenName name = SumChecker.place(marks);
    if (!name.text().equals("initial") || net.hasPlace(name.text())) {
      return List.of(marks);
    }
    List<TermSyntax> marking =
        markingInFile(term)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name.position(),
                        "'initial' is the marking in a net's PNML file, and this net has none"));
    return WrittenAddend.of(
        marking.stream()
            .<TermSyntax>map(
                addend ->
                    new TermSyntax.Operation(
                        Operator.MULTIPLY, List.of(marks.times(), addend), name.position()))
            .toList());
  }

  private Optional<List<TermSyntax>> markingInFile(Expr net) {
    if (net instanceof Expr.Call call && call.operands().isEmpty()) {
      return context
          .markingInFile(call.definition())
          .or(() -> markingInFile(call.definition().body()));
    }
    return net instanceof Expr.Apply apply && KEEP_FIRST.contains(apply.operator())
        ? markingInFile(apply.operands().get(0))
        : Optional.empty();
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
