package hornet.analysis;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Remedy;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.model.SystemPlace;
import hornet.projection.PlaceInvariants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A quick look at a model of any size: what its invariants prove, and what its first states show.
 * An error while firing in one of those is thrown.
 *
 * @param mostTokens a proved bound for each place that has one
 */
public record ModelDiagnosis(
    Model model, Map<SystemPlace, Long> mostTokens, List<Diagnostic> findings) {

  /** Enough to meet most slips, and few enough to answer at once. */
  public static final int STATES_TO_TRY = 20_000;

  public static ModelDiagnosis of(Model model, Engine engine, ExplorationOptions trial) {
    PlaceInvariants invariants = new PlaceInvariants(model);
    SortedMap<SystemPlace, Long> mostTokens = new TreeMap<>();
    for (SystemPlace place : model.places()) {
      invariants.mostTokens(List.of(place)).ifPresent(most -> mostTokens.put(place, most));
    }
    List<Diagnostic> findings = new ArrayList<>(invariants.warnings());
    Set<SourcePosition> proved =
        findings.stream().map(Diagnostic::position).collect(Collectors.toSet());
    try {
      engine.count(
          model,
          trial.withWarnings(
              slip -> {
                if (!proved.contains(slip.position())) {
                  findings.add(slip);
                }
              }));
    } catch (LimitException e) {
      findings.add(
          Diagnostic.note(
              SourcePosition.NONE,
              "only the first states were tried: " + e.problem(),
              e.remedies().toArray(Remedy[]::new)));
    }
    return new ModelDiagnosis(
        model, Collections.unmodifiableSortedMap(mostTokens), List.copyOf(findings));
  }
}
