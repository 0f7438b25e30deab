package hornet.verify.prism;

import static java.util.stream.Collectors.joining;

import hornet.base.OutputFile;
import hornet.emit.explicit.PrismProperties;
import hornet.emit.explicit.PrismProperties.Formula;
import hornet.emit.explicit.PrismProperties.Question;
import hornet.verify.Job;
import hornet.verify.Output;
import hornet.verify.Runner;
import hornet.verify.Tool;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/** Gets PRISM's chain and answers for one submission, in as few runs as it can. */
final class PrismSolver {
  /** Elimination over fractions can take PRISM minutes even at this size. */
  private static final int MOST_STATES_FOR_EXACT = 300;

  private final Submission submission;
  private final PrismProperties properties;
  private final List<Question> questions;
  private final Runner runner;
  private final Map<Method, PrismLog> logs = new EnumMap<>(Method.class);

  PrismSolver(
      Submission submission, PrismProperties properties, List<Question> questions, Runner runner) {
    this.questions = questions;
    this.submission = submission;
    this.properties = properties;
    this.runner = runner;
  }

  /** Has PRISM export the chain. Call it before {@link #reply}, which can then share its run. */
  Output export() {
    Method method = questions.stream().map(this::methodOf).findFirst().orElse(Method.ITERATION);
    PrismLog log = run(method, formulasFor(method), ExportedChain.files(properties));
    logs.put(method, log);
    return log.output();
  }

  /** The first reply to a formula if its value is trusted, else the exact one if that is cheap. */
  Reply reply(Question question, Formula formula, DoublePredicate isTrusted) {
    PrismLog log =
        logs.computeIfAbsent(
            methodOf(question), method -> run(method, formulasFor(method), List.of()));
    Reply first = log.reply(formula.identifier());
    boolean isFinal =
        first.isOutOfReach()
            || first.value().stream().anyMatch(isTrusted)
            || question.property().query().horizon().isPresent()
            || log.states() > MOST_STATES_FOR_EXACT;
    return isFinal
        ? first
        : run(Method.EXACT, List.of(formula), List.of()).reply(formula.identifier());
  }

  private PrismLog run(Method method, List<Formula> asked, List<String> exports) {
    List<String> command = new ArrayList<>(List.of(Tool.PRISM.program()));
    command.addAll(submission.arguments());
    command.addAll(method.switches());
    if (!exports.isEmpty()) {
      command.addAll(List.of("-exportmodel", ExportedChain.NAME + ".all"));
    }
    if (!asked.isEmpty()) {
      command.addAll(List.of(Submission.PROPERTIES, "-property"));
      command.add(asked.stream().map(Formula::identifier).collect(joining(",")));
    }
    List<OutputFile> files =
        method == Method.EXACT ? submission.exactFiles().get() : submission.files();
    return new PrismLog(runner.run(new Job(Tool.PRISM, files, List.of(command), exports)), method);
  }

  private List<Formula> formulasFor(Method method) {
    return questions.stream()
        .filter(question -> methodOf(question) == method)
        .flatMap(question -> question.formulas().stream())
        .toList();
  }

  private Method methodOf(Question question) {
    return Method.of(question.property().query(), properties.time());
  }
}
