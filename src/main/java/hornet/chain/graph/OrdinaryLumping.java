package hornet.chain.graph;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The coarsest ordinary lumping of a chain that keeps some labels and rewards, and its quotient.
 * Blocks are numbered in the order of their first states, which stand for them.
 */
public final class OrdinaryLumping {
  private final int[] blocks;
  private final IntArrayList representatives = new IntArrayList();
  private final MarkovChain quotient;

  private OrdinaryLumping(MarkovChain chain, StatePartition partition) {
    blocks = new int[chain.size()];
    int[] numbers = new int[partition.count()];
    Arrays.fill(numbers, -1);
    for (int state = 0; state < chain.size(); state++) {
      int part = partition.blockOf(state);
      if (numbers[part] < 0) {
        numbers[part] = representatives.size();
        representatives.add(state);
      }
      blocks[state] = numbers[part];
    }
    quotient = representatives.size() == chain.size() ? chain : mergeRows(chain);
  }

  /** Compares exact fractions, and takes O(m log n) operations on them. */
  public static OrdinaryLumping coarsest(
      MarkovChain chain,
      TimeDomain time,
      List<BitSet> labels,
      List<RewardStructure> rewards,
      ProgressListener progress) {
    PartitionRefinement splitting = new PartitionRefinement(chain, time);
    for (BitSet label : labels) {
      splitting.separate(label::get);
    }
    for (RewardStructure reward : rewards) {
      splitting.separate(reward.inState()::get);
      splitting.separate(state -> splitting.normalised(state, reward.byFiring().get(state)));
    }
    return new OrdinaryLumping(chain, splitting.stabilise(progress));
  }

  private MarkovChain mergeRows(MarkovChain chain) {
    MarkovChain.Builder rows = new MarkovChain.Builder();
    for (int block = 0; block < representatives.size(); block++) {
      int state = representative(block);
      SortedMap<Integer, Rational> row = new TreeMap<>();
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        row.merge(blocks[chain.target(edge)], chain.rate(edge), Rational::add);
      }
      row.forEach(rows::add);
      rows.endRow();
    }
    return rows.build(chain.start().renumbered(this::blockOf));
  }

  /** The chain of the blocks. Each has the rates of its representative. */
  public MarkovChain quotient() {
    return quotient;
  }

  public int blockOf(int state) {
    return blocks[state];
  }

  public int representative(int block) {
    return representatives.getInt(block);
  }

  /** The blocks of a label that was kept. */
  public BitSet ofBlocks(BitSet label) {
    BitSet lumped = new BitSet();
    label.stream().map(this::blockOf).forEach(lumped::set);
    return lumped;
  }

  /** The quotient's form of rewards that were kept. */
  public RewardStructure ofBlocks(RewardStructure rewards) {
    return new RewardStructure(ofBlocks(rewards.inState()), ofBlocks(rewards.byFiring()));
  }

  private RationalVector ofBlocks(RationalVector values) {
    return RationalVector.tabulate(quotient.size(), block -> values.get(representative(block)));
  }
}
