package hornet.load.io;

import java.util.Collection;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Keeps what a message quotes from a file short. */
public final class QuotedExcerpts {
  private static final int MOST_ITEMS = 6;
  private static final int MOST_CHARACTERS = 80;

  private QuotedExcerpts() {}

  /** As {@code a, b, c and 12 more}. */
  public static String some(List<String> items) {
    return items.size() <= MOST_ITEMS + 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_ITEMS))
            + " and "
            + (items.size() - MOST_ITEMS)
            + " more";
  }

  /** As {@code 1 trace} or {@code 2 traces}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String quote(String text) {
    return "'" + StringUtils.abbreviate(text, MOST_CHARACTERS) + "'";
  }

  /** As {@code 'a', 'b', 'c' and 12 more}. */
  public static String quoteSome(Collection<String> texts) {
    return some(texts.stream().map(QuotedExcerpts::quote).toList());
  }
}
