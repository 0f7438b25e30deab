package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Net-tokens of the current state for a transition's {@code take}s. */
public final class TakeSelection {
  static final TakeSelection NONE = new TakeSelection(new EqualTokens[0], Rational.ONE);

  /** By {@code take}: the equal tokens of which it removes one. */
  public final EqualTokens[] tokens;

  /** How many events differ only in which of those they take. */
  final Rational ways;

  private TakeSelection(EqualTokens[] tokens, Rational ways) {
    this.tokens = tokens;
    this.ways = ways;
  }

  /** With one more of these tokens, if one is left. */
  @Nullable TakeSelection and(EqualTokens token) {
    int left = left(token);
    if (left == 0) {
      return null;
    }
    EqualTokens[] more = Arrays.copyOf(tokens, tokens.length + 1);
    more[tokens.length] = token;
    return new TakeSelection(more, ways.multiply(left));
  }

  private int left(EqualTokens token) {
    int left = token.count;
    for (EqualTokens taken : tokens) {
      left -= taken.equals(token) ? 1 : 0;
    }
    return left;
  }

  /** The number of a pile's tokens that are not taken. */
  long left(TokensOfOneNet pile) {
    long left = pile.size();
    for (EqualTokens taken : tokens) {
      left -= taken.place.index() == pile.place.index() && taken.net.equals(pile.net) ? 1 : 0;
    }
    return left;
  }

  /** The tokens of a pile that are not taken. */
  TokensOfOneNet rest(TokensOfOneNet pile) {
    if (left(pile) == pile.size()) {
      return pile;
    }
    TokensOfOneNet rest = new TokensOfOneNet(pile.place, pile.net);
    for (int i = 0; i < pile.distinct(); i++) {
      EqualTokens token = pile.token(i);
      if (left(token) > 0) {
        EqualTokens fewer = token.with(token.marks, left(token));
        fewer.entry = token.entry;
        rest.append(fewer);
      }
    }
    return rest;
  }
}
