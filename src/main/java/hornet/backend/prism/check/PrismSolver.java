package hornet.backend.prism.check;

import static java.util.function.Predicate.not;

import hornet.backend.prism.properties.PropertyQuestion;
import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.base.OutputFile;
import java.util.ArrayList;
import java.util.Collections;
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
  private final List<PropertyQuestion> questions;
  private final ToolRunner runner;
  private final Map<PrismMethod, PrismLog> logs = new EnumMap<>(PrismMethod.class);

  PrismSolver(PrismSubmission submission, List<PropertyQuestion> questions, ToolRunner runner) {
    this.questions = questions;
    this.submission = submission;
    this.runner = runner;
  }

  /** Has PRISM export the chain. Call it before {@link #reply}, which can then share its run. */
  ToolOutput export() {
    PrismMethod method =
        questions.stream().map(this::methodOf).findFirst().orElse(PrismMethod.ITERATION);
    PrismLog log =
        run(
            method,
            submission.files(),
            formulasFor(method),
            ExportedChain.files(submission.properties()));
    logs.put(method, log);
    return log.output();
  }

  /** Has PRISM's default engine build and export the chain, unless that is too much for it. */
  Optional<ToolOutput> exportByDefaultEngine() {
    List<String> exports = ExportedChain.files(submission.properties());
    ToolOutput output =
        start(PrismMethod.DEFAULT_ENGINE.switches(), submission.files(), List.of(), exports);
    return PrismLog.isOutOfTimeOrMemory(output)
        ? Optional.empty()
        : Optional.of(new PrismLog(output, PrismMethod.DEFAULT_ENGINE).output());
  }

  /** The first reply to a formula if its value is trusted, else the exact one if that is cheap. */
  PrismReply reply(PropertyQuestion question, Formula formula, DoublePredicate isTrusted) {
    PrismLog log =
        logs.computeIfAbsent(
            methodOf(question),
            method -> run(method, submission.files(), formulasFor(method), List.of()));
    PrismReply first = log.reply(formula.identifier());
    boolean isFinal =
        first.isOutOfReach()
            || submission.needsSymbolicEngine()
            || first.value().stream().anyMatch(isTrusted)
            || !PrismMethod.hasExactAnswer(question.property().query())
            || log.states() > MOST_STATES_FOR_EXACT;
    List<String> asked = List.of(formula.identifier());
    if (!isFinal) {
      return run(PrismMethod.EXACT, submission.exactFiles().get(), asked, List.of())
          .reply(formula.identifier());
    }
    return first.hasNotConverged() && submission.needsSymbolicEngine()
        ? run(PrismMethod.DAMPED_ITERATION, submission.files(), asked, List.of())
            .reply(formula.identifier())
        : first;
  }

  /** Whether PRISM finds a value so near to one of the thresholds that rounding may tip it. */
  boolean isTied(PropertyQuestion question) {
    if (question.tie().isEmpty()) {
      return false;
    }
    String name = "_tie"; // none of the file's names starts so
    String line = "\n\"" + name + "\": " + question.tie().get() + ";\n";
    List<OutputFile> files =
        submission.files().stream()
            .map(
                file ->
                    file.name().equals(PrismSubmission.PROPERTIES)
                        ? OutputFile.of(file.name(), file.text() + line)
                        : file)
            .toList();
    return run(methodOf(question), files, List.of(name), List.of())
            .reply(name)
            .orThrow("a test for ties")
        == 1;
  }

  /**
   * PRISM's explicit engine crashes on a nested {@code I=k} in a DTMC, and in a CTMC on a window
   * before which no state may be passed. Its sparse engine then gets what is left.
   */
  private PrismLog run(
      PrismMethod method, List<OutputFile> files, List<String> asked, List<String> exports) {
    List<String> switches = new ArrayList<>(method.switches());
    Collections.replaceAll(switches, "-explicit", "-sparse");
    List<String> first = submission.needsSymbolicEngine() ? switches : method.switches();
    PrismLog log = new PrismLog(start(first, files, asked, exports), method);
    if (log.hasCrashed() && !first.equals(switches)) {
      List<String> left = asked.stream().filter(not(log::answers)).toList();
      log.add(new PrismLog(start(switches, files, left, List.of()), method));
    }
    return log;
  }

  private ToolOutput start(
      List<String> switches, List<OutputFile> files, List<String> asked, List<String> exports) {
    List<String> command = new ArrayList<>(List.of(PrismTool.PRISM.program()));
    command.addAll(submission.arguments());
    command.addAll(switches);
    if (!exports.isEmpty()) {
      command.addAll(List.of("-exportmodel", ExportedChain.NAME + ".all"));
    }
    if (!asked.isEmpty()) {
      command.addAll(List.of(PrismSubmission.PROPERTIES, "-property", String.join(",", asked)));
    }
    return runner.run(new ToolJob(PrismTool.PRISM, files, List.of(command), exports));
  }

  private List<String> formulasFor(PrismMethod method) {
    return questions.stream()
        .filter(question -> methodOf(question) == method)
        .flatMap(question -> question.formulas().stream())
        .map(Formula::identifier)
        .toList();
  }

  private PrismMethod methodOf(PropertyQuestion question) {
    return PrismMethod.of(question.property().query(), submission.properties().time());
  }
}
