package hornet.engine.fast;

import hornet.engine.rule.Mark;
import java.util.List;

/**
 * The places of a net, which is all that pooling and sharing out need to know of it. {@link Shapes}
 * makes one of each.
 */
final class Places {
  /** What a mark on each of them is. */
  final List<Mark> marks;

  Places(List<Mark> marks) {
    this.marks = marks;
  }
}
