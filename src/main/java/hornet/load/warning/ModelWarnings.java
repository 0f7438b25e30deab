package hornet.load.warning;

import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the warnings about a checked model. */
public final class ModelWarnings {
  /** A family repeats its warning for each member. */
  static final int MAX_AT_ONE_POSITION = 3;

  private ModelWarnings() {}

  /**
   * In no particular order.
   *
   * @param hasVaryingIndices whether an index was unrolled into cases, some of which may never
   *     occur
   */
  public static List<Diagnostic> of(Model model, boolean hasVaryingIndices) {
    List<Diagnostic> warnings =
        new ArrayList<>(new NameWarnings(model, hasVaryingIndices).warnings());
    warnings.addAll(new TransitionWarnings(model).warnings());
    warnings.addAll(MapeWarnings.of(model));
    Map<SourcePosition, Integer> seen = new HashMap<>();
    return warnings.stream()
        .distinct()
        .filter(warning -> seen.merge(warning.position(), 1, Integer::sum) <= MAX_AT_ONE_POSITION)
        .toList();
  }
}
