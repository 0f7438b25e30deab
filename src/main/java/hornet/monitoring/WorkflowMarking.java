package hornet.monitoring;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A marking of a {@link WorkflowNet}, whose places are numbered. */
final class WorkflowMarking {
  private static final int ODD_MULTIPLIER = 0x9E3779B1;

  private final int[] marks;
  private final int hash;

  /** Takes the array over. */
  WorkflowMarking(int[] marks) {
    this.marks = marks;
    int mixed = 0;
    for (int count : marks) {
      mixed = mixed * ODD_MULTIPLIER + count;
    }
    this.hash = mixed;
  }

  int on(int place) {
    return marks[place];
  }

  int[] toArray() {
    return marks.clone();
  }

  /** The first place on which the two differ; they must not be equal. */
  int firstDifference(WorkflowMarking other) {
    return Arrays.mismatch(marks, other.marks);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorkflowMarking that
        && hash == that.hash
        && Arrays.equals(marks, that.marks);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
