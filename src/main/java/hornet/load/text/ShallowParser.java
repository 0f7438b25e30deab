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
    setInterpreter(new CallPreferringSimulator());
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
   * In {@code F<=k (c)} a bracket follows a name that is no call. So where a call has an error, the
   * parser would settle for the name alone and blame the bracket; this keeps it in the call.
   */
  private final class CallPreferringSimulator extends ParserATNSimulator {
    CallPreferringSimulator() {
      super(ShallowParser.this, _ATN, _decisionToDFA, _sharedContextCache);
    }

    @Override
    protected int getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(
        ATNConfigSet configs, ParserRuleContext outer) {
      boolean isAtCall =
          outer instanceof ExprContext
              && outer.getStart().getTokenIndex() == _startIndex
              && _startIndex + 1 < _input.size()
              && _input.get(_startIndex + 1).getText().equals("(");
      BitSet forms = configs.getAlts();
      // The name alone is the last form of expression, and a plain call the last before it.
      return isAtCall && forms.cardinality() > 1
          ? forms.previousSetBit(forms.length() - 2)
          : super.getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(configs, outer);
    }
  }
}
