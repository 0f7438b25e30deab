package hornet.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import hornet.base.LimitException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What came of a model's properties, by name and in their order. Each has an answer or a refusal.
 *
 * @param refusals which limit stood in the way
 * @param states how many were explored, if by us
 * @param blocks how many of them were left after lumping, if they were lumped
 * @param deadlock a most probable path to an explored deadlock, if witnesses were asked for
 */
public record PropertyResults(
    Map<String, QueryAnswer> answers,
    Map<String, LimitException> refusals,
    OptionalInt states,
    OptionalInt blocks,
    Optional<WitnessPath> deadlock) {

  public PropertyResults {
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
    refusals = Collections.unmodifiableMap(new LinkedHashMap<>(refusals));
  }

  /** As another tool gave them. */
  public PropertyResults(Map<String, QueryAnswer> answers) {
    this(answers, Map.of(), OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
  }

  /** These results, unless there is a refusal: that is a {@link LimitException}. */
  public PropertyResults orThrow() {
    if (!refusals.isEmpty()) {
      throw refusal();
    }
    return this;
  }

  /** Gives each reason once. */
  LimitException refusal() {
    Map<String, String> namesByReason =
        refusals.keySet().stream()
            .collect(groupingBy(this::problemOf, LinkedHashMap::new, joining("', '", "'", "'")));
    String problem =
        namesByReason.entrySet().stream()
            .map(entry -> "no answer to " + entry.getValue() + ": " + entry.getKey())
            .collect(joining("\n"));
    return new LimitException(
        problem,
        refusals.values().stream().flatMap(limit -> limit.remedies().stream()).distinct().toList());
  }

  private String problemOf(String property) {
    return Objects.requireNonNull(refusals.get(property)).problem();
  }
}
