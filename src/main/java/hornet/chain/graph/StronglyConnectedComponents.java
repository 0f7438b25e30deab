package hornet.chain.graph;

import hornet.chain.MarkovChain;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The strongly connected components of the states that some sources reach within a region. Each
 * component comes after all that it leads to. Its states ascend, and have the positions from {@code
 * start(component)} up to {@code end(component)}.
 */
public final class StronglyConnectedComponents {
  private static final int OUTSIDE = -1;

  private final MarkovChain chain;
  private final IntArrayList states = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private final int[] positions;
  private final BitSet entries = new BitSet();
  private final BitSet open = new BitSet();

  /** Sources outside the region reach nothing. */
  public StronglyConnectedComponents(MarkovChain chain, BitSet region, BitSet sources) {
    this.chain = chain;
    this.positions = new int[chain.size()];
    Arrays.fill(positions, OUTSIDE);
    entries.or(sources);
    int[] heights = new int[chain.size()];
    sources.stream()
        .forEach(
            source -> {
              if (region.get(source) && heights[source] == 0) {
                search(source, region, heights);
              }
            });
  }

  /** Gabow's path-based search, on explicit stacks: a path may be millions of states long. */
  private void search(int source, BitSet region, int[] heights) {
    IntArrayList pending = IntArrayList.of(source);
    IntArrayList rootHeights = IntArrayList.of(1);
    IntArrayList path = IntArrayList.of(source);
    IntArrayList nextEdges = IntArrayList.of(chain.rowStart(source));
    heights[source] = 1;
    while (!path.isEmpty()) {
      int state = path.topInt();
      int edge = nextEdges.popInt();
      int end = chain.rowEnd(state);
      int lowest = rootHeights.topInt();
      int fresh = OUTSIDE;
      while (edge < end && fresh == OUTSIDE) {
        int target = chain.target(edge++);
        if (heights[target] > 0) {
          lowest = Math.min(lowest, heights[target]);
        } else if (region.get(target)) {
          fresh = target;
        }
      }
      while (rootHeights.topInt() > lowest) {
        rootHeights.popInt();
      }
      if (fresh != OUTSIDE) {
        nextEdges.push(edge);
        pending.push(fresh);
        heights[fresh] = pending.size();
        rootHeights.push(pending.size());
        path.push(fresh);
        nextEdges.push(chain.rowStart(fresh));
      } else if (rootHeights.topInt() == heights[path.popInt()]) {
        close(pending, rootHeights.popInt() - 1, heights);
      }
    }
  }

  /** Makes a component of the pending states from the given one on. No later root lies so high. */
  private void close(IntArrayList pending, int first, int[] heights) {
    int start = states.size();
    Arrays.sort(pending.elements(), first, pending.size());
    for (int i = first; i < pending.size(); i++) {
      positions[pending.getInt(i)] = states.size();
      heights[pending.getInt(i)] = Integer.MAX_VALUE;
      states.add(pending.getInt(i));
    }
    pending.size(first);
    for (int position = start; position < states.size(); position++) {
      int state = state(position);
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (positions[chain.target(edge)] < start) {
          entries.set(chain.target(edge));
          open.set(count());
        }
      }
    }
    starts.add(states.size());
  }

  public MarkovChain chain() {
    return chain;
  }

  public int count() {
    return starts.size() - 1;
  }

  /** The number of states in all components. */
  public int states() {
    return states.size();
  }

  public int start(int component) {
    return starts.getInt(component);
  }

  public int end(int component) {
    return starts.getInt(component + 1);
  }

  public int state(int position) {
    return states.getInt(position);
  }

  /** Negative for a state that is in no component. */
  public int position(int state) {
    return positions[state];
  }

  /** Whether the state is a source, or another component leads to it. */
  public boolean isEntry(int state) {
    return entries.get(state);
  }

  /** Whether no edge leaves the component, so that it is a recurrent class of the whole chain. */
  public boolean isClosed(int component) {
    return !open.get(component);
  }

  /** The states of all components. */
  public BitSet members() {
    BitSet members = new BitSet();
    states.forEach((int state) -> members.set(state));
    return members;
  }

  /** The states of the closed components. */
  public BitSet recurrent() {
    BitSet recurrent = new BitSet();
    for (int closed = open.nextClearBit(0);
        closed < count();
        closed = open.nextClearBit(closed + 1)) {
      IntStream.range(start(closed), end(closed)).map(this::state).forEach(recurrent::set);
    }
    return recurrent;
  }

  /** The states from which a wanted one can be reached within the region. */
  public BitSet reaching(IntPredicate wanted) {
    BitSet reaching = new BitSet();
    for (int component = 0; component < count(); component++) {
      boolean reaches = false;
      for (int at = start(component); at < end(component) && !reaches; at++) {
        reaches = wanted.test(state(at)) || leadsInto(state(at), reaching);
      }
      for (int at = start(component); at < end(component) && reaches; at++) {
        reaching.set(state(at));
      }
    }
    return reaching;
  }

  /** Whether a state has an edge into some states. */
  public boolean leadsInto(int state, BitSet targets) {
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (targets.get(chain.target(edge))) {
        return true;
      }
    }
    return false;
  }
}
