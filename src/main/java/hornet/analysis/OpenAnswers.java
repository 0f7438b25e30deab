package hornet.analysis;

import hornet.base.Diagnostic;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.chain.numeric.WideFloat;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.StateFormula;
import hornet.model.TruncationBound;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of the answers that say less about the model than they seem to. */
public final class OpenAnswers {
  private OpenAnswers() {}

  /**
   * Whether the bounds may have moved an answer by more than its error. A cut is a probability, so
   * it is held against the error of a probability, and for other numbers against the precision.
   */
  static boolean isLeftOpen(
      Query query, QueryAnswer answer, double precision, boolean isTruncated) {
    if (answer.verdict().isPresent()) {
      return answer.isUndecided() && (!answer.cut().isZero() || seesOnlyPart(query, isTruncated));
    }
    WideFloat scale =
        query.isProbability()
            ? answer.value().lower()
            : answer.value().isInfinite() ? WideFloat.ZERO : WideFloat.ONE;
    return answer.cut().lower().compareTo(scale.multiply(precision)) > 0;
  }

  /** The wording holds no number, so that a sweep gives each warning once. */
  static List<Diagnostic> warnings(Model model, PropertyResults results, boolean isTruncated) {
    List<Diagnostic> warnings = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Property property : model.properties()) {
      QueryAnswer answer = results.answers().get(property.name());
      if (answer == null) {
        continue;
      }
      if (answer.isOpen()) {
        open.add(property.name());
      } else if (answer.isUndecided()) {
        warnings.add(
            Diagnostic.warning(
                property.position(),
                "'" + property.name() + "' is undecided: a value lies too near to its threshold",
                new Remedy("try a finer {}", Setting.PRECISION)));
      }
      if (seesOnlyPart(property.query(), isTruncated) && answer.verdict().isEmpty()) {
        warnings.add(
            Diagnostic.warning(
                property.position(),
                "the filter in '" + property.name() + "' sees only the states within the bounds"));
      }
    }
    if (!open.isEmpty()) {
      warnings.add(cutWarning(model, open));
    }
    return warnings;
  }

  /** For the properties of these names. */
  public static Diagnostic cutWarning(Model model, List<String> names) {
    return Diagnostic.warning(
        model.bounds().stream()
            .map(TruncationBound::position)
            .findFirst()
            .orElse(SourcePosition.NONE),
        "the cut leaves "
            + names.stream().collect(Collectors.joining("', '", "'", "'"))
            + " open: runs that break a bound end there, and what they would have done is unknown."
            + " Raise the bound; or, if it stands for a full buffer, write a guard, which only"
            + " blocks the firing");
  }

  /** Whether a filter in it would also take states beyond the bounds. */
  private static boolean seesOnlyPart(Query query, boolean isTruncated) {
    Stream<StateFormula> ranges =
        Stream.concat(
            query
                .subqueries()
                .filter(part -> part instanceof Query.Filter || part instanceof Query.Count)
                .map(filter -> filter.formulas().get(filter.formulas().size() - 1)),
            query
                .subformulas()
                .filter(StateFormula.Quantified.class::isInstance)
                .map(filter -> ((StateFormula.Quantified) filter).states()));
    return isTruncated
        && !query.isAboutTruncation()
        && ranges.anyMatch(states -> !(states instanceof StateFormula.Initial));
  }
}
