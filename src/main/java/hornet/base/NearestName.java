package hornet.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class NearestName {
  private NearestName() {}

  /** {@code "; did you mean 'x'?"}, or nothing if no candidate is near. */
  public static String suggestion(String name, Collection<String> candidates) {
    return nearest(name, candidates).map(near -> "; did you mean '" + near + "'?").orElse("");
  }

  private static Optional<String> nearest(String name, Collection<String> candidates) {
    DamerauLevenshteinDistance metric =
        new DamerauLevenshteinDistance(Math.min(4, 1 + name.length() / 4));
    record Candidate(String name, int distance) {}
    return candidates.stream()
        .filter(candidate -> !candidate.equals(name))
        .map(candidate -> new Candidate(candidate, metric.apply(fold(name), fold(candidate))))
        .filter(candidate -> candidate.distance >= 0)
        .min(Comparator.comparingInt(Candidate::distance).thenComparing(Candidate::name))
        .map(Candidate::name);
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
