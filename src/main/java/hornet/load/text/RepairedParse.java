package hornet.load.text;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.SourceText;
import hornet.load.text.HornetParser.DeclarationContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * The parse trees of a text that may have syntax errors, for an editor. At each error it tries the
 * {@link SyntaxRepairs} and keeps the one that gets furthest, but an insertion if that gets well
 * past the error (after Burke and Fisher). ANTLR's own recovery will not do, since it takes the
 * keyword that begins the next line for a name.
 *
 * @param tokens those of the text as it is; their indices count code points
 * @param dropped those that are in no tree
 */
public record RepairedParse(
    List<Token> tokens, List<DeclarationContext> declarations, List<Token> dropped) {
  /** After so many errors the rest of the text is dropped. */
  private static final int MAX_REPAIRS = 50;

  /** An insertion is taken if the parser then reads so many more tokens. */
  private static final int CONVINCING_PROGRESS = 4;

  /**
   * One run of the parser.
   *
   * @param declarations the last is incomplete if there is an error
   * @param error the index of the token that it failed at, or -1
   */
  private record Trial(List<Token> tokens, List<DeclarationContext> declarations, int error) {
    static Trial of(List<Token> tokens) {
      HornetParser parser =
          new ShallowParser(
              new CommonTokenStream(new ListTokenSource(tokens)),
              token -> new BadInputException("an expression nests too deeply"));
      try {
        return new Trial(tokens, parser.model().declaration(), -1);
      } catch (ParseCancellationException e) {
        RecognitionException cause = ShallowParser.causeOf(e);
        RuleContext root = cause.getCtx();
        while (root.getParent() != null) {
          root = root.getParent();
        }
        return new Trial(
            tokens,
            ((HornetParser.ModelContext) root).declaration(),
            cause.getOffendingToken().getTokenIndex());
      }
    }

    /** A token's own index is no guide: it is that of the last trial that read it. */
    int startOf(int declaration) {
      return tokens.indexOf(declarations.get(declaration).getStart());
    }

    /** How many written tokens it did not get past. */
    long unread() {
      return error < 0 ? 0 : tokens.stream().skip(error).filter(RepairedParse::isWritten).count();
    }
  }

  /** Of a text beyond the parser's limits, nothing is read. */
  public static RepairedParse of(String text) {
    try {
      List<Token> tokens = new LimitedTokenStream(new SourceText("", text), false).getTokens();
      List<DeclarationContext> declarations = repair(tokens);
      Set<Token> parsed = Collections.newSetFromMap(new IdentityHashMap<>());
      declarations.forEach(declaration -> SyntaxRepairs.addTokens(declaration, parsed));
      List<Token> written = tokens.subList(0, tokens.size() - 1);
      return new RepairedParse(
          written,
          declarations,
          written.stream().filter(token -> !parsed.contains(token)).toList());
    } catch (BadInputException | LimitException e) {
      return new RepairedParse(List.of(), List.of(), List.of());
    }
  }

  /** The declarations that needed no repair, and on whose last line nothing was dropped. */
  public List<DeclarationContext> intact() {
    NavigableSet<Integer> faultyLines = new TreeSet<>();
    dropped.forEach(token -> faultyLines.add(token.getLine()));
    List<DeclarationContext> intact = new ArrayList<>();
    for (DeclarationContext declaration : declarations) {
      List<Token> own = new ArrayList<>();
      SyntaxRepairs.addTokens(declaration, own);
      if (own.stream().allMatch(RepairedParse::isWritten)
          && faultyLines
              .subSet(declaration.getStart().getLine(), true, declaration.getStop().getLine(), true)
              .isEmpty()) {
        intact.add(declaration);
      }
    }
    return intact;
  }

  /** False for a token that a repair put in. */
  public static boolean isWritten(Token token) {
    return token.getStartIndex() >= 0;
  }

  /** The name that a token spells, if it stands where a name does. */
  public static String nameOf(Token token) {
    return TermBuilder.spelling(token);
  }

  private static List<DeclarationContext> repair(List<Token> tokens) {
    List<DeclarationContext> done = new ArrayList<>();
    Trial trial = Trial.of(tokens);
    for (int repairs = 0; trial.error >= 0; repairs++) {
      // The declaration before the last may have swallowed the start of the next.
      int sound = Math.max(0, trial.declarations.size() - 2);
      done.addAll(trial.declarations.subList(0, sound));
      int start = sound == 0 ? 0 : trial.startOf(sound);
      if (repairs == MAX_REPAIRS) {
        return done;
      }
      SyntaxRepairs options =
          new SyntaxRepairs(trial.tokens.subList(start, trial.tokens.size()), trial.error - start);
      int last = trial.declarations.isEmpty() ? 0 : trial.startOf(trial.declarations.size() - 1);
      trial =
          best(options, trial)
              .orElseGet(() -> Trial.of(options.withoutDeclarationAt(last - start)));
    }
    done.addAll(trial.declarations);
    return done;
  }

  private static Optional<Trial> best(SyntaxRepairs options, Trial failed) {
    Trial best = furthest(options.insertions(), failed);
    if (best.error >= 0 && best.unread() > failed.unread() - CONVINCING_PROGRESS) {
      best = furthest(options.deletions(), best);
    }
    return best.error < 0 || best.unread() < failed.unread() ? Optional.of(best) : Optional.empty();
  }

  /** The first of those that get furthest. */
  private static Trial furthest(List<List<Token>> repairs, Trial soFar) {
    Trial best = soFar;
    for (int i = 0; i < repairs.size() && best.error >= 0; i++) {
      Trial trial = Trial.of(repairs.get(i));
      best = trial.error < 0 || trial.unread() < best.unread() ? trial : best;
    }
    return best;
  }
}
