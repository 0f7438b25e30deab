package hornet.sweep;

import hornet.base.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several consecutive parts of some work, counted from 1. The parts, in order, are the
 * whole.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw new BadInputException(
          "there is no shard " + index + "/" + count + ": in I/N, I runs from 1 to N");
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher matcher = FORM.matcher(text.strip());
    if (!matcher.matches()) {
      throw new BadInputException("a shard is written I/N, as in 2/8, and not '" + text + "'");
    }
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /** The number of this part's first item, of so many. */
  public long start(long items) {
    return boundary(items, index - 1);
  }

  /** The number after that of this part's last item. */
  public long end(long items) {
    return boundary(items, index);
  }

  public <T> List<T> of(List<T> items) {
    return items.subList((int) start(items.size()), (int) end(items.size()));
  }

  private long boundary(long items, int parts) {
    return items / count * parts + items % count * parts / count;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
