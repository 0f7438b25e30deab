package hornet.lsp.index;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import hornet.load.text.HornetParser;
import hornet.load.text.RepairedParse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names in one text. Around a syntax error, a few words may have no known meaning. */
public final class NameIndex {
  /** A word that a repair of the syntax left out. */
  public record DroppedWord(String name, TextSpan span) {}

  private final String text;
  private final List<TextSpan> tokens;
  private final List<Occurrence> occurrences;
  private final Map<Symbol, List<Occurrence>> bySymbol;
  private final List<OutlineItem> outline;
  private final List<DroppedWord> dropped;
  private final List<TextSpan> intactDeclarations;
  private final Set<String> importedKinds;

  public NameIndex(String text) {
    this.text = text;
    RepairedParse parse = RepairedParse.of(text);
    TokenSpans spans = new TokenSpans(text);
    OccurrenceLog log = new OccurrenceLog(spans);
    new DeclarationIndexer(log).index(parse.declarations());
    tokens = parse.tokens().stream().map(spans::of).toList();
    occurrences = inOrder(log.occurrences());
    bySymbol =
        occurrences.stream().collect(groupingBy(Occurrence::symbol, LinkedHashMap::new, toList()));
    outline = new OutlineBuilder(spans).of(parse.declarations());
    dropped =
        parse.dropped().stream()
            .map(t -> new DroppedWord(RepairedParse.nameOf(t), spans.of(t)))
            .toList();
    intactDeclarations = parse.intact().stream().flatMap(d -> spans.of(d).stream()).toList();
    importedKinds =
        parse.declarations().stream()
            .flatMap(
                d ->
                    d instanceof HornetParser.ImportedNetContext net
                        ? Stream.of(OccurrenceLog.text(net.of))
                        : Stream.empty())
            .collect(toSet());
  }

  public String text() {
    return text;
  }

  /** In the order of the text. */
  public List<Occurrence> occurrences() {
    return occurrences;
  }

  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return bySymbol.getOrDefault(symbol, List.of());
  }

  public List<OutlineItem> outline() {
    return outline;
  }

  public List<DroppedWord> dropped() {
    return dropped;
  }

  /** The text of the declarations that needed no repair, one after the other. */
  public String intactText() {
    return String.join("\n", intactDeclarations.stream().map(span -> span.in(text)).toList());
  }

  boolean importsNetOf(String kind) {
    return importedKinds.contains(kind);
  }

  /** The word or symbol that begins at an offset. */
  public Optional<TextSpan> tokenAt(int offset) {
    int index =
        Collections.binarySearch(
            tokens, new TextSpan(offset, offset), Comparator.comparingInt(TextSpan::start));
    return index < 0 ? Optional.empty() : Optional.of(tokens.get(index));
  }

  /** The name under a cursor. A dropped word is taken for the last thing of its name before it. */
  public Optional<Occurrence> at(int offset) {
    return occurrences.stream()
        .filter(occurrence -> occurrence.span().touches(offset))
        .reduce((first, second) -> second)
        .or(
            () ->
                dropped.stream()
                    .filter(word -> word.span.touches(offset))
                    .flatMap(word -> guess(word).stream())
                    .findFirst());
  }

  public Optional<Occurrence> declarationOf(Symbol symbol) {
    return occurrencesOf(symbol).stream().filter(Occurrence::isDeclaration).findFirst();
  }

  /** The items of the outline that hold an offset, outermost first. */
  public List<OutlineItem> itemsAround(int offset) {
    List<OutlineItem> around = new ArrayList<>();
    List<OutlineItem> level = outline;
    while (true) {
      Optional<OutlineItem> next =
          level.stream()
              .filter(item -> item.whole().start() <= offset && offset < item.whole().end())
              .findFirst();
      if (next.isEmpty()) {
        return around;
      }
      around.add(next.get());
      level = next.get().children();
    }
  }

  private Optional<Occurrence> guess(DroppedWord word) {
    return occurrences.stream()
        .filter(other -> other.isDeclaration() && other.symbol().name().equals(word.name))
        .reduce((best, next) -> next.span().start() < word.span.start() ? next : best)
        .map(other -> new Occurrence(other.symbol(), word.span, "", false, Set.of()));
  }

  /** One for each name in the text: the variable of an {@code in} arc is logged twice. */
  private static List<Occurrence> inOrder(List<Occurrence> logged) {
    Map<Integer, Occurrence> byStart = new TreeMap<>();
    logged.forEach(occurrence -> byStart.putIfAbsent(occurrence.span().start(), occurrence));
    return List.copyOf(byStart.values());
  }
}
