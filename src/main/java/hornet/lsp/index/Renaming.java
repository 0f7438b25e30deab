package hornet.lsp.index;

import hornet.base.BadInputException;
import hornet.model.ModelNotation;
import hornet.model.PrintedTerm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives a symbol another name. Whatever could change the model's meaning is refused with a {@link
 * BadInputException}.
 */
public final class Renaming {
  /** Operators make object transitions of these names. */
  private static final Set<String> GENERATED = Set.of("fork", "join", "restart");

  /** The text that takes the place of a span. */
  public record Replacement(TextSpan span, String text) {}

  private final NameIndex index;
  private final Symbol symbol;

  public Renaming(NameIndex index, Symbol symbol) {
    this.index = index;
    this.symbol = symbol;
    if (index.declarationOf(symbol).isEmpty()) {
      throw refusal("this file does not declare it");
    } else if (index.dropped().stream().anyMatch(word -> word.name().equals(symbol.name()))) {
      throw refusal("it also stands beside a syntax error; mend that first");
    } else if (symbol.role().belongsToAKind()) {
      requireNoOtherSource(symbol.name());
    }
  }

  public String oldName() {
    return symbol.name();
  }

  /** In the order of the text. The new name may be given in quotes. */
  public List<Replacement> to(String written) {
    String name = written.strip().replaceAll("^\"(.*)\"$", "$1");
    if (!name.matches("[^\"\\p{Cntrl}\\[\\u201C\\u201D]+")) {
      throw refusal("a new name cannot be empty, or hold quotes or indices");
    } else if (symbol.role().belongsToAKind()) {
      requireNoOtherSource(name);
    }
    List<Replacement> replacements =
        index.occurrencesOf(symbol).stream()
            .map(
                old ->
                    new Replacement(
                        old.span(),
                        old.quotedIndices().isEmpty()
                            ? PrintedTerm.name(name).toString()
                            : ModelNotation.identifier(name + old.quotedIndices())))
            .toList();
    if (!meansTheSame(new NameIndex(apply(replacements)))) {
      throw refusal(
          "as '" + name + "' it would clash with another name, or be read as something else");
    }
    return replacements;
  }

  /** An object net's names may also come from operators and from other files. */
  private void requireNoOtherSource(String name) {
    Pattern derived = Pattern.compile("(.*[.(|])?" + Pattern.quote(name) + "'*([|)].*)?");
    for (Occurrence other : index.occurrences()) {
      Symbol found = other.symbol();
      if (found.role() == symbol.role()
          && !found.equals(symbol)
          && !other.isDeclaration()
          && (found.owner().isEmpty() || found.owner().equals(symbol.owner()))
          && index.declarationOf(found).isEmpty()
          && derived.matcher(found.name()).matches()) {
        throw refusal("'" + found.name() + "' may stand for it too");
      }
    }
    if (symbol.role() == NameRole.OBJECT_TRANSITION && GENERATED.contains(name)) {
      throw refusal("operators also make transitions named '" + name + "'");
    } else if (index.importsNetOf(symbol.owner())) {
      throw refusal("a net of its kind comes from another file");
    }
  }

  private String apply(List<Replacement> replacements) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Replacement replacement : replacements) {
      text.append(index.text(), done, replacement.span.start()).append(replacement.text);
      done = replacement.span.end();
    }
    return text.append(index.text(), done, index.text().length()).toString();
  }

  /** Whether the same occurrences belong together as before, in the same roles. */
  private boolean meansTheSame(NameIndex renamed) {
    if (renamed.occurrences().size() != index.occurrences().size()
        || renamed.dropped().size() != index.dropped().size()) {
      return false;
    }
    Map<Symbol, Symbol> forth = new HashMap<>();
    Map<Symbol, Symbol> back = new HashMap<>();
    for (int i = 0; i < index.occurrences().size(); i++) {
      Symbol before = index.occurrences().get(i).symbol();
      Symbol after = renamed.occurrences().get(i).symbol();
      if (before.role() != after.role()
          || !forth.computeIfAbsent(before, unused -> after).equals(after)
          || !back.computeIfAbsent(after, unused -> before).equals(before)) {
        return false;
      }
    }
    return true;
  }

  private BadInputException refusal(String reason) {
    return new BadInputException(
        "the " + symbol.role().phrase() + " '" + symbol.name() + "' cannot be renamed: " + reason);
  }
}
