package hornet.load.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The changes that may mend a syntax error at one of some tokens, the last of which is the end. */
final class SyntaxRepairs {
  private static final Map<String, String> CLOSING = Map.of("(", ")", "[", "]", "{", "}");
  private static final int MAX_CLOSED = 4;

  private final List<Token> tokens;
  private final int error;

  SyntaxRepairs(List<Token> tokens, int error) {
    this.tokens = tokens;
    this.error = error;
  }

  static void addTokens(ParseTree tree, Collection<Token> tokens) {
    Deque<ParseTree> waiting = new ArrayDeque<>(List.of(tree));
    while (!waiting.isEmpty()) {
      ParseTree next = waiting.pop();
      if (next instanceof TerminalNode leaf) {
        tokens.add(leaf.getSymbol());
      }
      for (int i = 0; i < next.getChildCount(); i++) {
        waiting.push(next.getChild(i));
      }
    }
  }

  /** The tokens after each way of finishing an item, before the error's line or on it. */
  List<List<Token>> insertions() {
    return IntStream.of(startOfLine(error), error, endOfLine(error))
        .distinct()
        .boxed()
        .flatMap(at -> completions(at).stream())
        .toList();
  }

  /** The tokens after each deletion within a line or two, the least harmful first. */
  List<List<Token>> deletions() {
    int lineStart = startOfLine(error);
    int before = Math.max(0, error - 1);
    List<List<Token>> repairs = new ArrayList<>();
    if (lineStart < error || endOfLine(error) == error + 1) {
      repairs.add(without(error, error + 1));
    }
    repairs.add(without(before, error));
    repairs.add(without(error, error + 1));
    repairs.add(without(error, endOfLine(error)));
    repairs.add(without(before, endOfLine(error)));
    repairs.add(without(lineStart, endOfLine(error)));
    repairs.add(without(startOfLine(Math.max(0, lineStart - 1)), lineStart));
    return repairs;
  }

  /** Without all from a token to the first line after the error that begins like a declaration. */
  List<Token> withoutDeclarationAt(int start) {
    int end = Math.min(Math.max(error, start + 1), tokens.size() - 1);
    while (end < tokens.size() - 1
        && !(ShallowParser.DECLARING.contains(tokens.get(end).getText())
            && tokens.get(end).getCharPositionInLine() == 0)) {
      end++;
    }
    return replaced(start, end, List.of());
  }

  /** Puts in what an unfinished item lacks: a name, closing brackets, or the rest of a head. */
  private List<List<Token>> completions(int at) {
    Deque<String> open = new ArrayDeque<>();
    for (Token token : tokens.subList(0, at)) {
      if (CLOSING.containsKey(token.getText())) {
        open.push(CLOSING.getOrDefault(token.getText(), ""));
      } else if (token.getText().equals(open.peek())) {
        open.pop();
      }
    }
    List<String> closers = List.copyOf(open);
    List<List<Token>> repairs = new ArrayList<>();
    for (int closed = 0; closed <= Math.min(MAX_CLOSED, closers.size()); closed++) {
      for (List<String> missing :
          List.<List<String>>of(
              List.of(),
              List.of(""),
              List.of("=", ""),
              List.of("->", ""),
              List.of(":", ""),
              List.of("{", "}"))) {
        List<Token> inserted = new ArrayList<>();
        missing.forEach(symbol -> inserted.add(unwritten(symbol)));
        closers.subList(0, closed).forEach(symbol -> inserted.add(unwritten(symbol)));
        if (!inserted.isEmpty() && (closed <= 1 || missing.size() <= 1)) {
          repairs.add(replaced(at, at, inserted));
        }
      }
    }
    return repairs;
  }

  /** The empty symbol stands for a name. */
  private static Token unwritten(String symbol) {
    CommonToken token =
        new CommonToken(
            symbol.isEmpty() ? HornetLexer.PLAIN : PastedSymbols.typeOf(symbol), symbol);
    token.setStartIndex(-1);
    return token;
  }

  /** Braces that have no partner in the stretch stay, unless one is all that goes. */
  private List<Token> without(int from, int to) {
    int end = Math.min(to, tokens.size() - 1);
    List<Token> braces = new ArrayList<>();
    for (Token token : tokens.subList(Math.min(from, end), end)) {
      if (token.getText().equals("}")
          && !braces.isEmpty()
          && braces.get(braces.size() - 1).getText().equals("{")) {
        braces.remove(braces.size() - 1);
      } else if (end - from > 1 && (token.getText().equals("{") || token.getText().equals("}"))) {
        braces.add(token);
      }
    }
    return replaced(Math.min(from, end), end, braces);
  }

  private List<Token> replaced(int from, int to, List<Token> others) {
    List<Token> changed = new ArrayList<>(tokens.subList(0, from));
    changed.addAll(others);
    changed.addAll(tokens.subList(to, tokens.size()));
    return changed;
  }

  private int startOfLine(int index) {
    int start = index;
    while (start > 0 && tokens.get(start - 1).getLine() == tokens.get(index).getLine()) {
      start--;
    }
    return start;
  }

  private int endOfLine(int index) {
    int end = index;
    while (end < tokens.size() - 1 && tokens.get(end).getLine() == tokens.get(index).getLine()) {
      end++;
    }
    return end;
  }
}
