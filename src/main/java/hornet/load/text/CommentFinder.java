package hornet.load.text;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** The lexer, taking note of the comments that it skips. */
public final class CommentFinder extends HornetLexer {
  private boolean hasFoundOne;

  private CommentFinder(String text) {
    super(CharStreams.fromString(text));
    removeErrorListeners();
  }

  public static boolean findsOneIn(String text) {
    CommentFinder finder = new CommentFinder(text);
    Token token;
    do {
      token = finder.nextToken();
    } while (!finder.hasFoundOne && token.getType() != Token.EOF);
    return finder.hasFoundOne;
  }

  @Override
  public void skip() {
    hasFoundOne |= getText().startsWith("/");
    super.skip();
  }
}
