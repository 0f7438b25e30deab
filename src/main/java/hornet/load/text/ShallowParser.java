package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.Interruption;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * The parser, which gives up at the first error with a {@link ParseCancellationException}. It stops
 * at operators that nest without brackets, before they can exhaust the stack.
 */
final class ShallowParser extends HornetParser {
  /** The keywords that begin a declaration. */
  static final Set<String> DECLARING =
      Set.of(
          "const",
          "def",
          "kind",
          "net",
          "place",
          "transition",
          "init",
          "rates",
          "time",
          "for",
          "mape",
          "bound",
          "label",
          "reward",
          "property");

  private final Function<Token, BadInputException> tooDeep;

  ShallowParser(TokenStream tokens, Function<Token, BadInputException> tooDeep) {
    super(tokens);
    this.tooDeep = tooDeep;
    setInterpreter(new PersistentSimulator());
    removeErrorListeners();
    setErrorHandler(new BailErrorStrategy());
  }

  static RecognitionException causeOf(ParseCancellationException cancellation) {
    if (cancellation.getCause() instanceof RecognitionException cause) {
      return cause;
    }
    throw cancellation;
  }

  @Override
  public void enterRecursionRule(ParserRuleContext rule, int state, int index, int precedence) {
    Interruption.check();
    super.enterRecursionRule(rule, state, index, precedence);
    if (_precedenceStack.size() > TermBuilder.MAX_DEPTH + LimitedTokenStream.MAX_NESTING) {
      throw tooDeep.apply(getCurrentToken());
    }
  }

  /**
   * In a query, an expression may be followed by a bracket or a minus that is not its own, as in
   * {@code F<=k (c)}. So where a call, a marking or an operand has an error, the parser would end
   * the expression before it and blame the bracket. This reads on to the real error. It is only
   * asked once no reading of the text is left.
   */
  private final class PersistentSimulator extends ParserATNSimulator {
    PersistentSimulator() {
      super(ShallowParser.this, _ATN, _decisionToDFA, _sharedContextCache);
    }

    @Override
    protected int getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(
        ATNConfigSet configs, ParserRuleContext outer) {
      BitSet readings = configs.getAlts();
      if (!(outer instanceof ExprContext) || readings.cardinality() < 2) {
        return super.getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(configs, outer);
      }
      // The last reading is the one that stops: the name alone, or no further operator.
      boolean isAtStart = outer.getStart().getTokenIndex() == _startIndex;
      boolean isCall =
          _startIndex + 1 < _input.size() && _input.get(_startIndex + 1).getText().equals("(");
      return !isAtStart || isCall
          ? readings.previousSetBit(readings.length() - 2)
          : super.getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(configs, outer);
    }
  }
}
