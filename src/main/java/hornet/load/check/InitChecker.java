package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Spelling;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.Term;
import hornet.model.Binding;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Marks;
import hornet.model.Multiplicity;
import hornet.model.Net;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.Type;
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

  private final Context context;

  InitChecker(Context context) {
    this.context = context;
  }

  List<InitialTokens> check(Declaration.Init init) {
    Name name = init.place();
    SystemPlace place = context.signature().place(name);
    if (place.isBlack()) {
      Multiplicity times = context.sums().blackTokens(name, init.sum(), Scope.EMPTY);
      Expr black = new Expr.Literal(Net.BLACK, name.position());
      return List.of(new InitialTokens(place, times, black, List.of()));
    }
    return Sums.netAddends(name, init.sum()).stream().map(addend -> tokens(place, addend)).toList();
  }

  private InitialTokens tokens(SystemPlace place, Addend addend) {
    Term item = addend.item();
    Term.Marked marked =
        item instanceof Term.Marked given
            ? given
            : new Term.Marked(item, List.of(), item.position());
    Expr term = context.terms().check(marked.net(), Scope.EMPTY, new Type.NetOf(place.kind()));
    Net net = context.evaluator().net(TermChecker.stateless(term, "an init line"), Binding.EMPTY);
    List<Marks> marking = new ArrayList<>();
    for (Addend marks : Addend.of(marked.marking())) {
      for (Addend plain : expandInitial(marks, term, net)) {
        Expr times = context.sums().multiplicity(plain.times(), Scope.EMPTY).term();
        marking.add(new Marks(times, resolve(Sums.place(plain), net)));
      }
    }
    Multiplicity times = context.sums().multiplicity(addend.times(), Scope.EMPTY);
    return new InitialTokens(place, times, term, marking);
  }

  /** Replaces the word {@code initial} by the marking in the net's file. */
  private List<Addend> expandInitial(Addend marks, Expr term, Net net) {
    Name name = Sums.place(marks);
    if (!name.text().equals("initial") || net.hasPlace(name.text())) {
      return List.of(marks);
    }
    List<Term> marking =
        markingInFile(term)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name.position(),
                        "'initial' is the marking in a net's PNML file, and this net has none"));
    return Addend.of(
        marking.stream()
            .<Term>map(
                addend ->
                    new Term.Operation(
                        Operator.MULTIPLY, List.of(marks.times(), addend), name.position()))
            .toList());
  }

  private Optional<List<Term>> markingInFile(Expr net) {
    if (net instanceof Expr.Call call && call.operands().isEmpty()) {
      return context
          .markingInFile(call.definition())
          .or(() -> markingInFile(call.definition().body()));
    }
    return net instanceof Expr.Apply apply && KEEP_FIRST.contains(apply.operator())
        ? markingInFile(apply.operands().get(0))
        : Optional.empty();
  }

  private static String resolve(Name place, Net net) {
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
                            + Spelling.suggestion(place.text(), net.places())));
  }
}
