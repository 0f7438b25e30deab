package hornet.model;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes terms and queries in the language, with only the parentheses that they need. */
public final class Printer {
  /** Names that would read as something else at the start of a term. */
  private static final Set<String> KEYWORDS = Set.of("if", "not");

  /** How tightly a form binds, loosest first. */
  private enum Level {
    IF,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    PARALLEL,
    SEQUENCE,
    ATOM
  }

  /**
   * A printed term.
   *
   * @param level that of its outermost form
   * @param opening that of the loosest prefix form at its right end, which would swallow any
   *     tighter operator that followed
   */
  private record Phrase(String text, Level level, Level opening) {
    static Phrase atom(String text) {
      return new Phrase(text, Level.ATOM, Level.ATOM);
    }

    Phrase enclosedIf(boolean needed) {
      return needed ? atom("(" + text + ")") : this;
    }

    boolean isLooserThan(Level other) {
      return level.compareTo(other) < 0;
    }
  }

  private Printer() {}

  public static String term(Expr term) {
    return phrase(term).text();
  }

  /** As {@code x + 2*(y || z)}; on a black place, the number of tokens. */
  public static String arc(List<SystemTransition.Arc> addends) {
    return addends.stream()
        .map(
            addend ->
                addend.place().isBlack()
                    ? phrase(addend.times().term())
                    : multiple(addend.times().term(), phrase(addend.net())))
        .reduce((left, right) -> infix(left, " + ", Level.SUM, right))
        .map(Phrase::text)
        .orElse("0");
  }

  /** As {@code x.go + 2*(x || y).stop}. */
  public static String syncs(List<SystemTransition.Sync> addends) {
    List<String> parts = new ArrayList<>();
    for (SystemTransition.Sync sync : addends) {
      Phrase net = phrase(sync.net());
      String call = net.enclosedIf(net.isLooserThan(Level.ATOM)).text();
      Phrase addend = Phrase.atom(call + "." + name(sync.channel()));
      parts.add(multiple(sync.times().term(), addend).text());
    }
    return String.join(" + ", parts);
  }

  /** The {@code for} clause of a variable, unless an {@code in} arc binds it. */
  public static Optional<String> binder(Binder binder) {
    String head = "for " + term(binder.variable()) + " in ";
    if (binder instanceof Binder.Range range) {
      return Optional.of(head + term(range.first()) + ".." + term(range.last()));
    }
    return binder instanceof Binder.OneOf
        ? Optional.of(head + "{" + terms(binder.terms()) + "}")
        : Optional.empty();
  }

  /** As {@code share(x, n) = rate(x, a) / n}. */
  public static String definition(Definition definition) {
    return application(name(definition.name()), definition.parameters()).text()
        + " = "
        + term(definition.body());
  }

  public static String query(Query query) {
    String within = query.horizon().map(k -> "<=" + tight(numeral(k)).text()).orElse("");
    if (query instanceof Query.Until until) {
      boolean anywhere = until.stay() instanceof Expr.Literal stay && stay.value().asTruth();
      String head = anywhere ? "F" : term(until.stay()) + " U";
      return "P=? [ " + head + within + " " + term(until.goal()) + " ]";
    }
    if (query instanceof Query.Always always) {
      return "P=? [ G" + within + " " + term(always.condition()) + " ]";
    }
    if (query instanceof Query.LongRun longRun) {
      return "S=? [ " + term(longRun.condition()) + " ]";
    }
    String head = "R{" + name(((Query.OnReward) query).reward().name()) + "}=? [ ";
    if (query instanceof Query.InstantReward instant) {
      return head + "I=" + numeral(instant.instant()).text() + " ]";
    }
    if (query instanceof Query.ReachReward reach) {
      return head + "F " + term(reach.goal()) + " ]";
    }
    return head + (query instanceof Query.CumulativeReward ? "C" + within : "S") + " ]";
  }

  private static Phrase phrase(Expr term) {
    return term.accept(new Phrasing());
  }

  private static String terms(List<? extends Expr> terms) {
    return terms.stream().map(Printer::term).collect(joining(", "));
  }

  private static String name(String name) {
    return KEYWORDS.contains(name) ? '"' + name + '"' : Notation.name(name);
  }

  private static Phrase numeral(Rational number) {
    String text = number.toReadableString();
    if (text.contains("/")) {
      return new Phrase(text, Level.PRODUCT, Level.ATOM);
    }
    return number.signum() < 0
        ? new Phrase(text, Level.NEGATION, Level.NEGATION)
        : Phrase.atom(text);
  }

  private static Phrase tight(Phrase phrase) {
    return phrase.enclosedIf(phrase.isLooserThan(Level.ATOM));
  }

  /** The parentheses in {@code 2*(x || y)} are for people: the language could do without. */
  private static Phrase multiple(Expr times, Phrase what) {
    Phrase factor = phrase(times);
    return factor.text().equals("1") ? what : infix(factor, "*", Level.PRODUCT, tight(what));
  }

  private static Phrase application(String function, List<? extends Expr> arguments) {
    return Phrase.atom(arguments.isEmpty() ? function : function + "(" + terms(arguments) + ")");
  }

  private static Phrase infix(Phrase left, String sign, Level level, Phrase right) {
    boolean toTheRight = level == Level.POWER;
    Phrase first =
        left.enclosedIf(
            left.isLooserThan(level)
                || left.opening().compareTo(level) < 0
                || (toTheRight && left.level() == level));
    Phrase second = operand(right, level, toTheRight);
    return new Phrase(first.text() + sign + second.text(), level, second.opening());
  }

  private static Phrase prefix(String sign, Level level, Phrase operand) {
    Phrase rest = operand(operand, level, true);
    Level opening = rest.opening().compareTo(level) < 0 ? rest.opening() : level;
    return new Phrase(sign + rest.text(), level, opening);
  }

  /** The last operand of a form. One that itself starts with a prefix needs no parentheses. */
  private static Phrase operand(Phrase operand, Level level, boolean mayBeLevel) {
    boolean isPrefixed = Set.of(Level.IF, Level.NOT, Level.NEGATION).contains(operand.level());
    return operand.enclosedIf(
        !isPrefixed && (operand.isLooserThan(level) || (operand.level() == level && !mayBeLevel)));
  }

  private static final class Phrasing implements Expr.Visitor<Phrase> {
    @Override
    public Phrase literal(Expr.Literal literal) {
      Value value = literal.value();
      if (value instanceof Value.Numeral numeral) {
        return numeral(numeral.number());
      }
      if (value instanceof Value.Truth truth) {
        return Phrase.atom(Boolean.toString(truth.holds()));
      }
      return Phrase.atom(value instanceof Net net ? Notation.drawing(net) : name(value.asName()));
    }

    @Override
    public Phrase variable(Expr.Variable variable) {
      return Phrase.atom(name(variable.name()));
    }

    @Override
    public Phrase apply(Expr.Apply apply) {
      List<Expr> terms = apply.operands();
      return switch (apply.operator()) {
        case NET_OF -> phrase(terms.get(0));
        case IF -> {
          String head = "if " + term(terms.get(0)) + " then " + term(terms.get(1)) + " else ";
          yield prefix(head, Level.IF, phrase(terms.get(2)));
        }
        case NOT -> prefix("not ", Level.NOT, phrase(terms.get(0)));
        case NEGATE -> prefix("-", Level.NEGATION, phrase(terms.get(0)));
        case OR -> binary(apply, Level.OR);
        case AND -> binary(apply, Level.AND);
        case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> binary(apply, Level.COMPARISON);
        case ADD, SUBTRACT -> binary(apply, Level.SUM);
        case MULTIPLY, DIVIDE -> binary(apply, Level.PRODUCT);
        case POWER -> binary(apply, Level.POWER);
        case PARALLEL -> binary(apply, Level.PARALLEL);
        case SEQUENCE -> binary(apply, Level.SEQUENCE);
        default -> application(apply.operator().symbol(), terms);
      };
    }

    @Override
    public Phrase call(Expr.Call call) {
      return application(name(call.definition().name()), call.operands());
    }

    @Override
    public Phrase drawing(Expr.Drawing drawing) {
      List<String> parts = new ArrayList<>();
      List<String> isolated = new ArrayList<>(drawing.places());
      for (DrawnTransition transition : drawing.transitions()) {
        String rate = term(transition.rate());
        parts.add(
            (name(transition.name()) + ": " + marks(transition.pre()))
                + (" -> " + marks(transition.post()))
                + (rate.equals("1") ? "" : " rate " + rate)
                + transition.channel().map(channel -> " on " + name(channel)).orElse(""));
        transition.pre().forEach(marks -> isolated.remove(marks.place()));
        transition.post().forEach(marks -> isolated.remove(marks.place()));
      }
      if (!isolated.isEmpty()) {
        parts.add("places " + Notation.names(isolated));
      }
      drawing.source().ifPresent(source -> parts.add("source " + name(source)));
      drawing.sink().ifPresent(sink -> parts.add("sink " + name(sink)));
      return Phrase.atom("{ " + String.join("; ", parts) + " }");
    }

    @Override
    public Phrase count(Expr.Count count) {
      List<SystemPlace> places = count.places();
      return Phrase.atom(
          places.isEmpty() ? "0" : "count(" + domain(places, places.get(0).kind()) + ")");
    }

    @Override
    public Phrase sum(Expr.Sum sum) {
      Kind kind = ((Type.TokenOf) sum.token().type()).kind();
      String head = "(" + term(sum.token()) + " in " + domain(sum.places(), kind) + ": ";
      List<Expr> parts = sum.addend().operands();
      return sum.addend().applies(Operator.IF) && terms(parts.subList(1, 3)).equals("1, 0")
          ? Phrase.atom("count" + head + term(parts.get(0)) + ")")
          : Phrase.atom("sum" + head + term(sum.addend()) + ")");
    }

    private static Phrase binary(Expr.Apply apply, Level level) {
      boolean isFraction =
          apply.applies(Operator.DIVIDE)
              && apply.operands().stream().allMatch(Expr.Literal.class::isInstance);
      String blank = isFraction || level == Level.POWER ? "" : " ";
      String sign = blank + apply.operator().symbol() + blank;
      return infix(phrase(apply.operands().get(0)), sign, level, phrase(apply.operands().get(1)));
    }

    /** A term ranges over one place, or over all places of a kind. */
    private static String domain(List<SystemPlace> places, Kind kind) {
      return name(places.size() == 1 ? places.get(0).name() : kind.name());
    }

    private static String marks(List<Marks> sum) {
      return sum.stream()
          .map(marks -> multiple(marks.times(), Phrase.atom(name(marks.place()))).text())
          .reduce((left, right) -> left + " + " + right)
          .orElse("0");
    }
  }
}
