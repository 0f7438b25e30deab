package hornet.model;

import static hornet.model.PrintedTerm.indexedName;
import static hornet.model.PrintedTerm.name;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes terms and queries in the language, with only the parentheses that they need. */
public final class TermPrinter {
  private TermPrinter() {}

  public static String term(Expr term) {
    return phrase(term).toString();
  }

  /** As {@code x + 2*(y || z)}; on a black place, the number of tokens. */
  public static String arc(List<SystemTransition.Arc> addends) {
    return addends.stream()
        .map(
            addend ->
                addend.place().isBlack()
                    ? phrase(addend.times().term())
                    : multiple(addend.times().term(), token(addend)))
        .reduce((left, right) -> PrintedTerm.of(Operator.ADD, List.of(left, right)))
        .map(PrintedTerm::toString)
        .orElse("0");
  }

  /** As {@code x.go + 2*(x || y).stop}. */
  public static String syncs(List<SystemTransition.Sync> addends) {
    List<PrintedTerm> calls = new ArrayList<>();
    for (SystemTransition.Sync sync : addends) {
      PrintedTerm call =
          PrintedTerm.atom(phrase(sync.net()).tight() + "." + indexedName(sync.channel()));
      calls.add(multiple(sync.times().term(), call));
    }
    return PrintedTerm.sum(calls);
  }

  /** The {@code for} clause of a variable, unless an {@code in} arc binds it. */
  public static Optional<String> binder(TransitionVariable binder) {
    String head = "for " + term(binder.variable()) + " in ";
    if (binder instanceof TransitionVariable.Range range) {
      return Optional.of(head + term(range.first()) + ".." + term(range.last()));
    }
    return binder instanceof TransitionVariable.OneOf
        ? Optional.of(head + "{" + terms(binder.terms()) + "}")
        : Optional.empty();
  }

  /** As {@code share(x, n) = rate(x, a) / n}. */
  public static String definition(Definition definition) {
    return PrintedTerm.call(name(definition.name()), phrases(definition.parameters()))
        + " = "
        + term(definition.body());
  }

  /** As {@code x}, {@code x || y} or {@code N[x - a + 2*b]}. */
  private static PrintedTerm token(SystemTransition.Arc arc) {
    PrintedTerm net = phrase(arc.net());
    if (arc.marking().isEmpty()) {
      return net;
    }
    String marks = marking(arc.marking().get());
    boolean isUnchanged = arc.net().applies(Operator.NET_OF) && marks.equals(net.toString());
    return isUnchanged ? net : PrintedTerm.atom(net.tight() + "[" + marks + "]");
  }

  private static String marking(MarkingTerm marking) {
    StringBuilder text = new StringBuilder();
    for (MarkingTerm.Addend addend : marking.addends()) {
      PrintedTerm item =
          addend instanceof MarkingTerm.OfToken marks
              ? phrase(marks.token())
              : indexedName(((MarkingTerm.OnPlace) addend).place());
      if (addend.isSubtracted()) {
        text.append(text.isEmpty() ? "0 - " : " - ");
      } else if (!text.isEmpty()) {
        text.append(" + ");
      }
      text.append(multiple(addend.times().term(), item));
    }
    return text.toString();
  }

  static PrintedTerm phrase(Expr term) {
    return term.accept(new Phrasing());
  }

  private static List<PrintedTerm> phrases(List<? extends Expr> terms) {
    return terms.stream().map(TermPrinter::phrase).toList();
  }

  private static String terms(List<Expr> terms) {
    return PrintedTerm.list(phrases(terms));
  }

  private static PrintedTerm numeral(Rational number) {
    return PrintedTerm.numeral(number.toReadableString());
  }

  private static PrintedTerm multiple(Expr times, PrintedTerm what) {
    PrintedTerm factor = phrase(times);
    return factor.toString().equals("1") ? what : factor.times(what);
  }

  private static final class Phrasing implements Expr.Visitor<PrintedTerm> {
    @Override
    public PrintedTerm literal(Expr.Literal literal) {
      Value value = literal.value();
      if (value instanceof Value.Numeral numeral) {
        return numeral(numeral.number());
      }
      if (value instanceof Value.Truth truth) {
        return PrintedTerm.atom(Boolean.toString(truth.holds()));
      }
      return value instanceof Net net
          ? PrintedTerm.atom(ModelNotation.drawing(net))
          : indexedName(value.asName());
    }

    @Override
    public PrintedTerm variable(Expr.Variable variable) {
      return name(variable.name());
    }

    @Override
    public PrintedTerm apply(Expr.Apply apply) {
      return PrintedTerm.of(apply.operator(), phrases(apply.operands()));
    }

    @Override
    public PrintedTerm call(Expr.Call call) {
      return PrintedTerm.call(name(call.definition().declaredName()), phrases(call.operands()));
    }

    @Override
    public PrintedTerm drawing(Expr.Drawing drawing) {
      List<String> parts = new ArrayList<>();
      Set<String> isolated = new LinkedHashSet<>(drawing.places());
      for (DrawnTransition transition : drawing.transitions()) {
        String rate = term(transition.rate());
        parts.add(
            (indexedName(transition.name()) + ": " + marks(transition.pre()))
                + (" -> " + marks(transition.post()))
                + (rate.equals("1") ? "" : " rate " + rate)
                + transition.channel().map(channel -> " on " + indexedName(channel)).orElse("")
                + (transition.unless().isEmpty() ? "" : " unless " + marks(transition.unless()))
                + transition
                    .servers()
                    .map(k -> " servers " + ModelNotation.servers(term(k)))
                    .orElse("")
                + transition.priority().map(n -> " priority " + term(n)).orElse(""));
        transition.arcs().forEach(marks -> isolated.remove(marks.place()));
      }
      if (!isolated.isEmpty()) {
        parts.add("places " + ModelNotation.names(isolated));
      }
      drawing.source().ifPresent(source -> parts.add("source " + indexedName(source)));
      drawing.sink().ifPresent(sink -> parts.add("sink " + indexedName(sink)));
      return PrintedTerm.atom("{ " + String.join("; ", parts) + " }");
    }

    @Override
    public PrintedTerm count(Expr.Count count) {
      List<SystemPlace> places = count.places();
      return PrintedTerm.atom(
          places.isEmpty() ? "0" : "count(" + domain(places, places.get(0).kind()) + ")");
    }

    @Override
    public PrintedTerm sum(Expr.Sum sum) {
      Kind kind = ((TermType.TokenOf) sum.token().type()).kind();
      String head = "(" + term(sum.token()) + " in " + domain(sum.places(), kind) + ": ";
      List<Expr> parts = sum.addend().operands();
      return sum.addend().applies(Operator.IF) && terms(parts.subList(1, 3)).equals("1, 0")
          ? PrintedTerm.atom("count" + head + term(parts.get(0)) + ")")
          : PrintedTerm.atom("sum" + head + term(sum.addend()) + ")");
    }

    /** A term ranges over one place, or over all places of a kind. */
    private static PrintedTerm domain(List<SystemPlace> places, Kind kind) {
      return indexedName(places.size() == 1 ? places.get(0).name() : kind.name());
    }

    private static String marks(List<PlaceAddend> sum) {
      return sum.isEmpty()
          ? "0"
          : PrintedTerm.sum(
              sum.stream().map(m -> multiple(m.times(), indexedName(m.place()))).toList());
    }
  }
}
