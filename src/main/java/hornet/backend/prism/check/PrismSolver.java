package hornet.backend.prism.check;

import static java.util.stream.Collectors.joining;

import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.prism.properties.PropertyQuestion;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.base.OutputFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** Gets PRISM's chain and answers for one submission, in as few runs as it can. */
final class PrismSolver {
  /** Elimination over fractions can take PRISM minutes even at this size. */
  private static final int MOST_STATES_FOR_EXACT = 300;

  private final PrismSubmission submission;
  private final PrismProperties properties;
  private final List<PropertyQuestion> questions;
  private final ToolRunner runner;
  private final Map<PrismMethod, PrismLog> logs = new EnumMap<>(PrismMethod.class);

  PrismSolver(PrismSubmission submission, List<PropertyQuestion> questions, ToolRunner runner) {
    this.questions = questions;
    this.submission = submission;
    this.properties = submission.properties();
    this.runner = runner;
  }

  /** Has PRISM export the chain. Call it before {@link #reply}, which can then share its run. */
  ToolOutput export() {
    PrismMethod method =
        questions.stream().map(this::methodOf).findFirst().orElse(PrismMethod.ITERATION);
    PrismLog log = run(method, formulasFor(method), ExportedChain.files(properties));
    logs.put(method, log);
    return log.output();
  }

  /** Has PRISM's default engine build and export the chain, unless that is too much for it. */
  Optional<ToolOutput> exportByDefaultEngine() {
    ToolOutput output =
        runner.run(job(PrismMethod.DEFAULT_ENGINE, List.of(), ExportedChain.files(properties)));
    return PrismLog.isOutOfTimeOrMemory(output)
        ? Optional.empty()
        : Optional.of(new PrismLog(output, PrismMethod.DEFAULT_ENGINE).output());
  }

  /** The first reply to a formula if its value is trusted, else the exact one if that is cheap. */
  PrismReply reply(PropertyQuestion question, Formula formula, DoublePredicate isTrusted) {
    PrismLog log =
        logs.computeIfAbsent(
            methodOf(question), method -> run(method, formulasFor(method), List.of()));
    PrismReply first = log.reply(formula.identifier());
    boolean isFinal =
        first.isOutOfReach()
            || first.value().stream().anyMatch(isTrusted)
            || !PrismMethod.hasExactAnswer(question.property().query())
            || log.states() > MOST_STATES_FOR_EXACT;
    return isFinal
        ? first
        : run(PrismMethod.EXACT, List.of(formula), List.of()).reply(formula.identifier());
  }

  /** Whether PRISM finds a value so near to one of the thresholds that rounding may tip it. */
  boolean isTied(PropertyQuestion question) {
    if (question.tie().isEmpty()) {
      return false;
    }
    // No name of ours starts with an underscore.
    Formula tie = new Formula(PropertyQuestion.Part.VALUE, "_tie", question.tie().get());
    ToolJob job = job(methodOf(question), List.of(tie), List.of());
    List<OutputFile> files = new ArrayList<>(job.inputs());
    files.replaceAll(
        file -> file.name().equals(PrismSubmission.PROPERTIES)
            ? OutputFile.of(file.name(), file.text() + "\n\"_tie\": " + tie.text() + ";\n")
            : file);
    ToolOutput output = runner.run(new ToolJob(job.tool(), files, job.commands(), job.results()));
    return new PrismLog(output, methodOf(question)).reply(tie.identifier()).orThrow("a test for ties") == 1;
  }

  private PrismLog run(PrismMethod method, List<Formula> asked, List<String> exports) {
    return new PrismLog(runner.run(job(method, asked, exports)), method);
  }

  private ToolJob job(PrismMethod method, List<Formula> asked, List<String> exports) {
    List<String> command = new ArrayList<>(List.of(PrismTool.PRISM.program()));
    command.addAll(submission.arguments());
    command.addAll(method.switches());
    if (!exports.isEmpty()) {
      command.addAll(List.of("-exportmodel", ExportedChain.NAME + ".all"));
    }
    if (!asked.isEmpty()) {
      command.addAll(List.of(PrismSubmission.PROPERTIES, "-property"));
      command.add(asked.stream().map(Formula::identifier).collect(joining(",")));
    }
    List<OutputFile> files =
        method == PrismMethod.EXACT ? submission.exactFiles().get() : submission.files();
    return new ToolJob(PrismTool.PRISM, files, List.of(command), exports);
  }

  private List<Formula> formulasFor(PrismMethod method) {
    return questions.stream()
        .filter(question -> methodOf(question) == method)
        .flatMap(question -> question.formulas().stream())
        .toList();
  }

  private PrismMethod methodOf(PropertyQuestion question) {
    return PrismMethod.of(question.property().query(), properties.time());
  }
}
