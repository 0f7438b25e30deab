package hornet.model;

/**
 * A place of the system net, which holds net-tokens of one kind.
 *
 * @param index its position in {@link Model#places}
 */
public record SystemPlace(int index, String name, Kind kind) implements Comparable<SystemPlace> {
  public boolean isBlack() {
    return kind.equals(Kind.BLACK);
  }

  @Override
  public int compareTo(SystemPlace other) {
    return Integer.compare(index, other.index);
  }
}
