package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.base.ValueLimits;
import hornet.load.io.LabelNormaliser;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.HornetParser.ExprContext;
import hornet.model.Operator;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.RuleNode;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of expressions and names into syntax trees. */
class TermBuilder extends HornetBaseVisitor<TermSyntax> {
  /** The most operators that may stand on top of each other in one expression. */
  static final int MAX_DEPTH = 1000;

  private final Function<Token, SourcePosition> positions;
  private int depth;

  TermBuilder(Function<Token, SourcePosition> positions) {
    this.positions = positions;
  }

  SourcePosition position(Token token) {
    return positions.apply(token);
  }

  WrittenName indexedName(HornetParser.IndexedNameContext name) {
    return name(name.name()).withIndices(terms(name.expr()));
  }

  IndexRange range(HornetParser.RangeContext range) {
    return new IndexRange(name(range.name()), visit(range.first), visit(range.last));
  }

  WrittenName name(ParserRuleContext name) {
    Token token = name.getStart();
    String text = spelling(token);
    if (text.isEmpty()) {
      throw new BadInputException(position(token), "a name cannot be empty");
    }
    return new WrittenName(text, position(token));
  }

  /** The name that a word or a quoted text stands for. */
  static String spelling(Token token) {
    String text =
        token.getType() == HornetLexer.QUOTED
            ? LabelNormaliser.withPlainSpaces(unquote(token))
            : PastedSymbols.withPlainPrimes(token.getText());
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  Optional<WrittenName> optionalName(HornetParser.@Nullable NameContext name) {
    return Optional.ofNullable(name).map(this::name);
  }

  List<WrittenName> names(HornetParser.NamesContext names) {
    return names.indexedName().stream().map(this::indexedName).toList();
  }

  /** A loop, since a stream at each level of a deep term would fill a thread's usual stack. */
  List<TermSyntax> terms(List<ExprContext> terms) {
    List<TermSyntax> built = new ArrayList<>();
    for (ExprContext term : terms) {
      built.add(visit(term));
    }
    return List.copyOf(built);
  }

  /** The addends of a sum, without recursion, so that there may be any number of them. */
  List<TermSyntax> sum(@Nullable ExprContext sum) {
    Deque<TermSyntax> addends = new ArrayDeque<>();
    ExprContext rest = sum;
    while (rest instanceof HornetParser.InfixContext infix && infix.op.getText().equals("+")) {
      addends.addFirst(visit(infix.expr(1)));
      rest = infix.expr(0);
    }
    if (rest != null) {
      addends.addFirst(visit(rest));
    }
    return List.copyOf(addends);
  }

  TermSyntax numeral(Token number) {
    try {
      return new TermSyntax.Numeral(Rational.parse(number.getText()), position(number));
    } catch (LimitException | NumberFormatException e) {
      throw new BadInputException(
          position(number),
          "this number passes the limit of " + ValueLimits.NUMBER_DIGITS + " digits");
    }
  }

  static String unquote(Token quoted) {
    return quoted.getText().substring(1, quoted.getText().length() - 1);
  }

  BadInputException tooDeep(Token where) {
    return new BadInputException(
        position(where),
        "this expression nests deeper than the limit of " + MAX_DEPTH + " operators");
  }

  @Override
  public TermSyntax visit(ParseTree tree) {
    if (++depth > MAX_DEPTH) {
      throw tooDeep(((ParserRuleContext) tree).getStart());
    }
    TermSyntax term = tree.accept(this);
    depth--;
    return term;
  }

  /** What has no method here is for {@link QueryBuilder}. */
  @Override
  public TermSyntax visitChildren(RuleNode node) {
    ParserRuleContext term = (ParserRuleContext) node;
    throw new BadInputException(
        position(term.getStart()),
        term instanceof HornetParser.TernaryContext
            ? "?: can stand only in a property; write if ... then ... else"
            : "a query can stand only in a property");
  }

  @Override
  public TermSyntax visitMarked(HornetParser.MarkedContext marked) {
    TermSyntax subject = visit(marked.net);
    List<ExprContext> inside = marked.inside;
    if (!inside.isEmpty()
        && subject instanceof TermSyntax.OnChannel call
        && call.channel().indices().isEmpty()) {
      return new TermSyntax.OnChannel(call.net(), call.channel().withIndices(terms(inside)));
    }
    if (inside.size() < 2) {
      List<TermSyntax> marking = inside.isEmpty() ? List.of() : sum(inside.get(0));
      return new TermSyntax.Marked(subject, marking, position(marked.getStart()));
    }
    if (subject instanceof WrittenName name && name.indices().isEmpty()) {
      return name.withIndices(terms(inside));
    }
    throw new BadInputException(
        position(inside.get(1).getStart()),
        "a marking is a sum, as in N[a + 2*b], and has no commas");
  }

  @Override
  public TermSyntax visitOnChannel(HornetParser.OnChannelContext onChannel) {
    return new TermSyntax.OnChannel(visit(onChannel.expr()), name(onChannel.name()));
  }

  @Override
  public TermSyntax visitInfix(HornetParser.InfixContext infix) {
    return new TermSyntax.Operation(
        infixOperator(infix.op), terms(infix.expr()), position(infix.op));
  }

  @Override
  public TermSyntax visitPrefix(HornetParser.PrefixContext prefix) {
    Operator operator = prefix.op.getText().equals("-") ? Operator.NEGATE : Operator.NOT;
    return new TermSyntax.Operation(operator, List.of(visit(prefix.expr())), position(prefix.op));
  }

  @Override
  public TermSyntax visitConditional(HornetParser.ConditionalContext conditional) {
    return new TermSyntax.Operation(
        Operator.IF, terms(conditional.expr()), position(conditional.getStart()));
  }

  @Override
  public TermSyntax visitQuantified(HornetParser.QuantifiedContext quantified) {
    return new TermSyntax.Quantified(
        name(quantified.callee()),
        name(quantified.variable),
        indexedName(quantified.domain),
        visit(quantified.expr()));
  }

  @Override
  public TermSyntax visitOverRange(HornetParser.OverRangeContext over) {
    return new TermSyntax.OverRange(name(over.callee()), range(over.range()), visit(over.expr()));
  }

  @Override
  public TermSyntax visitCall(HornetParser.CallContext call) {
    return new TermSyntax.Call(name(call.callee()), terms(call.expr()));
  }

  @Override
  public TermSyntax visitParenthesised(HornetParser.ParenthesisedContext parenthesised) {
    return visit(parenthesised.expr());
  }

  @Override
  public TermSyntax visitNumeral(HornetParser.NumeralContext numeral) {
    return numeral(numeral.getStart());
  }

  @Override
  public TermSyntax visitReference(HornetParser.ReferenceContext reference) {
    return name(reference.name());
  }

  Operator infixOperator(Token token) {
    String symbol =
        switch (token.getText()) {
          case "&" -> "and";
          case "|" -> "or";
          default -> token.getText();
        };
    for (Operator operator : Operator.values()) {
      if (operator.operands().size() == 2 && operator.symbol().equals(symbol)) {
        return operator;
      }
    }
    throw new BadInputException(
        position(token),
        "'"
            + symbol
            + "' can stand only in a property; write "
            + (symbol.equals("=>") ? "not a or b" : "=="));
  }
}
