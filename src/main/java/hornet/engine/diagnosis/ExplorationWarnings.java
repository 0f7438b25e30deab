package hornet.engine.diagnosis;

import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.engine.rule.FiringObserver;
import hornet.engine.rule.PooledMark;
import hornet.model.Model;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Gathers what exploring shows to be a likely mistake. Any thread may tell it, and what it reports
 * does not depend on the order in which it was told.
 */
public final class ExplorationWarnings implements FiringObserver {
  private final Model model;
  private final Set<String> enabled = new HashSet<>();
  private final Map<String, PooledMark> stranded = new HashMap<>();
  private final Map<SourcePosition, Diagnostic> warnings = new HashMap<>();

  public ExplorationWarnings(Model model) {
    this.model = model;
  }

  @Override
  public synchronized void enabled(SystemTransition transition) {
    enabled.add(transition.name());
  }

  @Override
  public synchronized void stranded(SystemTransition transition, PooledMark mark) {
    stranded.merge(transition.name(), mark, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  @Override
  public synchronized void warn(Diagnostic warning) {
    warnings.merge(
        warning.position(),
        warning,
        BinaryOperator.minBy(Comparator.comparing(Diagnostic::message)));
  }

  /**
   * The warnings, and a note for each transition that a mark blocks only at times, which may well
   * be meant. Only a complete exploration can tell that a transition never fires.
   */
  public synchronized List<Diagnostic> report(boolean isComplete) {
    List<Diagnostic> report = new ArrayList<>(warnings.values());
    for (SystemTransition transition : model.transitions()) {
      String subject = "the transition '" + transition.name() + "'";
      boolean fires = enabled.contains(transition.name());
      PooledMark mark = stranded.get(transition.name());
      if (mark != null) {
        String cause =
            ": a mark on '"
                + mark.place()
                + "' has nowhere to go, as no net that it puts out has that place";
        report.add(
            fires
                ? Diagnostic.note(transition.position(), subject + " is blocked at times" + cause)
                : Diagnostic.warning(
                    transition.position(),
                    subject + (isComplete ? " never fires" : " is blocked") + cause));
      } else if (!fires && isComplete) {
        report.add(Diagnostic.warning(transition.position(), subject + " never fires"));
      }
    }
    report.sort(Diagnostic.BY_POSITION);
    return report;
  }
}
