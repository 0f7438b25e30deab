package hornet.backend.prism.check;

import static java.util.Objects.requireNonNull;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.analysis.TruthValue;
import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.language.PrismModel;
import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.PropertyQuestion;
import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.prism.properties.PropertyQuestion.Part;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.Tolerance;
import hornet.base.BackendException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.model.Model;
import hornet.model.Query;
import hornet.template.Templates;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Has PRISM answer a model's properties. Even its interval iteration can be wrong in the third
 * digit without a word, since it subtracts a loop's probability from 1. So each value is held
 * against the engine's: a slight difference is a warning, and a larger one is refused.
 *
 * @param exploration its limit holds for flattening too, and its listener hears the warnings
 */
public record PrismAnalysis(
    Engine engine,
    ExplorationOptions exploration,
    TimeDomain time,
    Templates templates,
    ToolRunner runner) {

  /** As near as two values can be expected to be, each with a relative error of 1e-9. */
  private static final Tolerance CONFIRMED = Tolerance.relative(2e-9);

  /** The fixed part is what uniformisation may cut off, however small the value. */
  private static final Tolerance SLIGHT =
      new Tolerance(AnswerComparison.TOLERANCE.relative(), 1e-9);

  /** Throws {@link BackendException} if PRISM is missing or leaves one unanswered. */
  public PropertyResults answer(Model model) {
    runner.require(PrismTool.PRISM);
    PrismSubmission submission = submission(model);
    PrismProperties properties = submission.properties();
    PrismSolver prism =
        new PrismSolver(
            submission, properties.questions(), runner.reportingTo(exploration.progress()));
    Map<String, QueryAnswer> proven = enginesAnswers(model);
    Map<String, QueryAnswer> answers = new LinkedHashMap<>();
    for (PropertyQuestion question : properties.questions()) {
      Optional<QueryAnswer> ours = Optional.ofNullable(proven.get(question.property().name()));
      boolean isOpen = ours.filter(QueryAnswer::isOpen).isPresent();
      answers.put(question.property().name(), answer(prism, question, ours).open(isOpen));
    }
    return new PropertyResults(answers);
  }

  private QueryAnswer answer(
      PrismSolver prism, PropertyQuestion question, Optional<QueryAnswer> ours) {
    if (ours.filter(QueryAnswer::isUndecided).isPresent() && prism.isTied(question)) {
      return ours.get(); // PRISM would guess
    }
    Map<Part, Double> parts = new EnumMap<>(Part.class);
    for (Formula formula : question.formulas()) {
      parts.put(formula.part(), ask(prism, question, formula, ours.map(formula.part()::in)));
    }
    double value = requireNonNull(parts.get(Part.VALUE));
    double cut = parts.getOrDefault(Part.CUT, 0.0);
    if (!(question.property().query() instanceof Query.Truth)) {
      return QueryAnswer.of(value, cut);
    }
    TruthValue otherwise =
        parts.getOrDefault(Part.POSSIBILITY, 0.0) == 1 ? TruthValue.UNDECIDED : TruthValue.FALSE;
    return QueryAnswer.of(value == 1 ? TruthValue.TRUE : otherwise, ProvenValue.of(cut));
  }

  /** The PRISM language, unless PRISM would be slow on that. */
  private PrismSubmission submission(Model model) {
    int limit = Math.min(exploration.maxStates(), Flattening.DEFAULT_MAX_STATES);
    PrismModel language =
        PrismModel.of(model, time, templates, engine, exploration.withMaxStates(limit), List.of());
    return language.warnings().isEmpty() && !language.needsSymbolicEngine()
        ? PrismSubmission.language(language)
        : PrismSubmission.explicit(
            ExplicitExport.of(engine.explore(model, exploration), time), templates);
  }

  /** Those that lie within the engine's limits. */
  private Map<String, QueryAnswer> enginesAnswers(Model model) {
    try {
      return PropertyAnalysis.using(engine)
          .withExploration(exploration)
          .withTime(time)
          .answer(model)
          .answers();
    } catch (LimitException e) {
      return Map.of();
    }
  }

  private double ask(
      PrismSolver prism, PropertyQuestion question, Formula formula, Optional<Double> proven) {
    String name = question.describe(formula);
    if (proven.isEmpty()) {
      double value = prism.reply(question, formula, any -> true).orThrow(name);
      warn(question, "PRISM's value for " + name + " is unproven: the engine cannot confirm it");
      return value;
    }
    double ours = proven.get();
    double value =
        prism
            .reply(question, formula, v -> AnswerComparison.TOLERANCE.accepts(ours, v))
            .orThrow(name);
    String difference =
        "PRISM's value for %s is %s, but the engine proves %s".formatted(name, value, ours);
    if (!SLIGHT.accepts(ours, value)) {
      throw new BackendException(BackendException.Reason.FAILED, difference);
    }
    if (!CONFIRMED.accepts(ours, value)) {
      warn(question, difference);
    }
    return value;
  }

  private void warn(PropertyQuestion question, String message) {
    exploration.warnings().accept(Diagnostic.warning(question.property().position(), message));
  }
}
