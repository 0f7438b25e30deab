package hornet.verify.prism;

import hornet.analysis.Analysis;
import hornet.analysis.Answer;
import hornet.analysis.Results;
import hornet.base.BackendException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.emit.explicit.ExplicitExport;
import hornet.emit.explicit.PrismProperties;
import hornet.emit.explicit.PrismProperties.Formula;
import hornet.emit.explicit.PrismProperties.Question;
import hornet.emit.prism.PrismModel;
import hornet.engine.Engine;
import hornet.engine.Exploration;
import hornet.flat.Flattening;
import hornet.model.Model;
import hornet.model.Notation;
import hornet.model.Property;
import hornet.model.Query;
import hornet.verify.Runner;
import hornet.verify.Tool;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Has PRISM answer a model's properties. PRISM bounds the error of no long-run value, so those are
 * held against the engine's. A doubtful value is computed again exactly if the chain is small, and
 * whatever doubt is left becomes a warning.
 *
 * @param exploration its limit holds for flattening too, and its listener hears the warnings
 */
public record PrismAnalysis(
    Engine engine, Exploration exploration, Time time, Templates templates, Runner runner) {

  /** Below this, what 1 - p loses is more than the relative error of our own answers. */
  private static final double SMALL_COMPLEMENT = 1e-3;

  /** Below this, so is what uniformisation cuts off. */
  private static final double SMALL_PROBABILITY = 0.125;

  /** Throws {@link BackendException} if PRISM is missing or leaves one unanswered. */
  public Results answer(Model model) {
    runner.require(Tool.PRISM);
    PrismProperties properties = new PrismProperties(model, time);
    PrismSolver prism =
        new PrismSolver(
            submission(model, properties),
            properties,
            properties.questions(),
            runner.reportingTo(exploration.progress()));
    Map<String, Answer> answers = new LinkedHashMap<>();
    for (Question question : properties.questions()) {
      double value = value(prism, question, model);
      double cut = question.cut().map(formula -> cut(prism, question, formula)).orElse(0.0);
      answers.put(question.property().name(), Answer.of(value, cut));
    }
    return new Results(answers);
  }

  /** The PRISM language, unless PRISM would be slow on that. */
  private Submission submission(Model model, PrismProperties properties) {
    int limit = Math.min(exploration.maxStates(), Flattening.DEFAULT_MAX_STATES);
    Flattening flattening = Flattening.of(model, engine, exploration.withMaxStates(limit));
    PrismModel language = new PrismModel(flattening, time, properties);
    return language.warnings().isEmpty()
        ? Submission.language(language.file(templates), properties, templates)
        : Submission.explicit(
            ExplicitExport.of(engine.explore(model, exploration), properties), time, templates);
  }

  private double value(PrismSolver prism, Question question, Model model) {
    Property property = question.property();
    Query query = property.query();
    Method first = Method.of(query, time);
    OptionalDouble proven =
        first.hasNoErrorBoundFor(query) ? enginesValue(model, property) : OptionalDouble.empty();
    DoublePredicate isConfirmed =
        value -> proven.stream().anyMatch(ours -> AnswerComparison.TOLERANCE.accepts(ours, value));
    Reply reply =
        prism.reply(
            question, question.value(), isConfirmed.or(v -> doubt(query, first, v).isEmpty()));
    double value = reply.orThrow(Notation.name(property.name()));
    String subject = "PRISM's value for " + Notation.name(property.name());
    if (proven.isEmpty()) {
      doubt(query, reply.method(), value)
          .map(why -> Diagnostic.warning(property.position(), subject + why))
          .ifPresent(exploration.warnings());
    } else if (!isConfirmed.test(value)) {
      throw new BackendException(
          BackendException.Reason.FAILED,
          "%s is %s, but the engine proves %s; PRISM bounds the error of no long-run value"
              .formatted(subject, value, proven.getAsDouble()));
    }
    return value;
  }

  /** Nothing, if that lies beyond the engine's limits. */
  private OptionalDouble enginesValue(Model model, Property property) {
    Analysis analysis = Analysis.using(engine).withExploration(exploration).withTime(time);
    try {
      return analysis.answer(model.withProperties(List.of(property))).answers().values().stream()
          .mapToDouble(answer -> answer.value().doubleValue())
          .findFirst();
    } catch (LimitException e) {
      return OptionalDouble.empty();
    }
  }

  private static double cut(PrismSolver prism, Question question, Formula formula) {
    return prism.reply(question, formula, value -> true).orThrow(question.describe(formula));
  }

  /** Why the value may be less accurate than the engine's would be. */
  private static Optional<String> doubt(Query query, Method method, double value) {
    if (method.hasNoErrorBoundFor(query)) {
      return Optional.of(
          " has no error bound: PRISM iterates on long-run values until they stop changing");
    }
    if (method == Method.UNIFORMISATION && query instanceof Query.OnReward) {
      return Optional.of(" is right only to about 1e-10 of the most that could be earned");
    }
    if (method == Method.UNIFORMISATION && value < SMALL_PROBABILITY) {
      return Optional.of(" is right only to an absolute error of about 1e-10");
    }
    return method == Method.ITERATION && query instanceof Query.Always && value < SMALL_COMPLEMENT
        ? Optional.of(" is right only to an absolute error of about 1e-12")
        : Optional.empty();
  }
}
