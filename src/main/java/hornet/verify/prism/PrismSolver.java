package hornet.verify.prism;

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

/** Gets PRISM's chain and answers for one submission, with at most one run for each method. */
final class PrismSolver {
  /** Elimination over fractions takes PRISM minutes on a dense chain a few times this size. */
  static final int MOST_STATES_FOR_EXACT = 300;

  private final Submission submission;
  private final PrismProperties properties;
  private final Runner runner;
  private final Map<Method, PrismLog> logs = new EnumMap<>(Method.class);

  PrismSolver(Submission submission, PrismProperties properties, Runner runner) {
    this.submission = submission;
    this.properties = properties;
    this.runner = runner;
  }

  /** Has PRISM export the chain. Call it before {@link #reply}, which can then share its run. */
  Output export() {
    Method method =
        properties.questions().stream().map(this::methodOf).findFirst().orElse(Method.ITERATION);
    List<String> switches = List.of("-exportmodel", ExportedChain.NAME + ".all");
    PrismLog log = run(method, switches, ExportedChain.files(properties));
    logs.put(method, log);
    return log.output();
  }

  /**
   * The first reply to a formula if it has a trusted value, else the exact one if that is cheap.
   */
  Reply reply(Question question, Formula formula, DoublePredicate isTrusted) {
    PrismLog log = log(methodOf(question));
    Reply first = log.reply(formula.identifier());
    boolean isSettled = first.isOutOfReach() || first.value().stream().anyMatch(isTrusted);
    return !isSettled && isAskedBy(Method.EXACT, question) && log.states() <= MOST_STATES_FOR_EXACT
        ? log(Method.EXACT).reply(formula.identifier())
        : first;
  }

  private PrismLog log(Method method) {
    return logs.computeIfAbsent(method, m -> run(m, List.of(), List.of()));
  }

  private PrismLog run(Method method, List<String> switches, List<String> results) {
    List<String> command = new ArrayList<>(List.of(Tool.PRISM.program()));
    command.addAll(submission.arguments());
    command.addAll(method.switches());
    command.addAll(switches);
    List<String> asked =
        properties.questions().stream()
            .filter(question -> isAskedBy(method, question))
            .flatMap(question -> question.formulas().stream())
            .map(Formula::identifier)
            .toList();
    if (!asked.isEmpty()) {
      command.addAll(List.of("-property", String.join(",", asked)));
    }
    List<OutputFile> files =
        method == Method.EXACT ? submission.exactFiles().get() : submission.files();
    return new PrismLog(runner.run(new Job(Tool.PRISM, files, List.of(command), results)), method);
  }

  private boolean isAskedBy(Method method, Question question) {
    return method == Method.EXACT
        ? question.property().query().horizon().isEmpty()
        : method == methodOf(question);
  }

  private Method methodOf(Question question) {
    return Method.of(question.property().query(), properties.time());
  }
}
