package hornet.chain.graph;

import hornet.chain.MarkovChain;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A component as the matrix of a linear system. With {@code q(i, j)} the rate from one state to
 * another, and {@code x(j) = 0} outside the block, state i has the equation {@code sum over j of
 * q(i, j) * (x(i) - x(j)) = constant(i)}. Loops play no part in it.
 */
public final class ComponentMatrix {
  /** Where an edge leads that leaves the block. */
  public static final int OUTSIDE = -1;

  private final StronglyConnectedComponents components;
  private final int first;
  private final int last;
  private final int start;
  private final int size;
  private final int renewal;

  public ComponentMatrix(StronglyConnectedComponents components, int component) {
    this(components, component, component, OUTSIDE);
  }

  private ComponentMatrix(
      StronglyConnectedComponents components, int first, int last, int renewal) {
    this.components = components;
    this.first = first;
    this.last = last;
    this.start = components.start(first);
    this.size = components.end(last) - start;
    this.renewal = renewal;
  }

  /** All the components, of which there is at least one, as one block. */
  public static ComponentMatrix spanning(StronglyConnectedComponents components) {
    return new ComponentMatrix(components, 0, components.count() - 1, OUTSIDE);
  }

  /**
   * Opens a closed block: it is entered at the given state, and left on the return there. The
   * solution at that state is then the expected total of one cycle.
   */
  public ComponentMatrix renewingAt(int index) {
    return new ComponentMatrix(components, first, last, index);
  }

  public MarkovChain chain() {
    return components.chain();
  }

  public int size() {
    return size;
  }

  public boolean isClosed() {
    return renewal == OUTSIDE && first == last && components.isClosed(first);
  }

  public int state(int index) {
    return components.state(start + index);
  }

  public int firstEdge(int index) {
    return chain().rowStart(state(index));
  }

  public int endEdge(int index) {
    return chain().rowEnd(state(index));
  }

  /** The index at which an edge of the given state ends, or {@link #OUTSIDE}. */
  public int target(int index, int edge) {
    int target = components.position(chain().target(edge)) - start;
    return target < 0 || (target == renewal && target != index) ? OUTSIDE : target;
  }

  /** The indices at which the solution is needed. */
  public int[] entries() {
    return renewal != OUTSIDE
        ? new int[] {renewal}
        : IntStream.range(0, size).filter(index -> components.isEntry(state(index))).toArray();
  }

  /** A value for each index. */
  public <T> List<T> column(IntFunction<T> entry) {
    return IntStream.range(0, size).mapToObj(entry).toList();
  }

  /** The number of edges out of its states. */
  public int edges() {
    return IntStream.range(0, size).map(index -> endEdge(index) - firstEdge(index)).sum();
  }
}
