package hornet.chain.numeric;

import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows of doubles, laid out for products with a vector, whose speed is that of the memory. A
 * chain's rates are few and repeat, so while the distinct entries allow it each is a two-byte code
 * into a table that stays in the cache. No matrix library has that layout.
 */
public final class SparseMatrix {
  private final int[] starts;
  private final int[] columns;
  private final char @Nullable [] codes;

  /** By code, or by position if there are no codes. */
  private final double[] entries;

  private SparseMatrix(Builder builder) {
    this.starts = builder.starts;
    this.columns = builder.columns;
    this.codes = builder.codes;
    this.entries = builder.entries;
  }

  /** The position of a row's first entry, which is the end of the row before. */
  public int start(int row) {
    return starts[row];
  }

  public int column(int position) {
    return columns[position];
  }

  public double entry(int position) {
    return entries[codes == null ? position : codes[position]];
  }

  /** One row times a vector. */
  public double dot(int row, double[] x) {
    double sum = 0;
    for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
      sum += entry(k) * x[columns[k]];
    }
    return sum;
  }

  /** Takes the rows in order. It is spent once built. */
  public static final class Builder {
    private final int[] starts;
    private final int[] columns;
    private final Double2IntOpenHashMap codeOfEntry = new Double2IntOpenHashMap(16, 0.25f);
    private char @Nullable [] codes;
    private double[] entries = new double[1];
    private int rows;
    private int count;

    /** For so many rows, with at most so many entries. */
    public Builder(int rows, int capacity) {
      this.starts = new int[rows + 1];
      this.columns = new int[capacity];
      this.codes = new char[capacity];
    }

    public void add(int column, double entry) {
      if (codes != null) {
        int code = codeOfEntry.getOrDefault(entry, -1);
        if (code < 0 && codeOfEntry.size() <= Character.MAX_VALUE) {
          code = codeOfEntry.size();
          codeOfEntry.put(entry, code);
          entries = DoubleArrays.grow(entries, code + 1);
          entries[code] = entry;
        }
        if (code < 0) {
          spellOut(codes);
        } else {
          codes[count] = (char) code;
        }
      }
      if (codes == null) {
        entries[count] = entry;
      }
      columns[count++] = column;
    }

    private void spellOut(char[] coded) {
      double[] table = entries;
      entries = new double[columns.length];
      for (int position = 0; position < count; position++) {
        entries[position] = table[coded[position]];
      }
      codes = null;
    }

    public void endRow() {
      starts[++rows] = count;
    }

    public SparseMatrix build() {
      return new SparseMatrix(this);
    }
  }
}
