package hornet.model;

import org.jspecify.annotations.Nullable;

/**
 * A place of the system net, which holds net-tokens of one kind.
 *
 * @param index its position in {@link Model#places}
 */
public record SystemPlace(int index, String name, Kind kind) implements Comparable<SystemPlace> {
  public boolean isBlack() {
    return kind.equals(Kind.BLACK);
  }

  /** A record's own is slow in the short runs of an export, which hashes places all the time. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof SystemPlace that
            && index == that.index
            && name.equals(that.name)
            && kind.equals(that.kind));
  }

  @Override
  public int compareTo(SystemPlace other) {
    return Integer.compare(index, other.index);
  }
}
