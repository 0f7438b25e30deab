package hornet.backend.prism.check;

import hornet.backend.process.ToolOutput;
import hornet.base.BackendException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what PRISM printed. It exits with 0 after most errors, so each line counts: a warning or an
 * error fails the run, unless it says only that one formula could not be solved.
 */
final class PrismLog {
  /** The errors that another method may avoid, or that no run of PRISM can. */
  private static final String UNSOLVED =
      "Error: .*(did not converge|upper bound|[Rr]eward( structure)? is negative|[Ii]nterval iteration|Fox-Glynn)";

  /**
   * PRISM gives a deadlock a loop, which is how we read deadlocks too. A command or update that
   * applies nowhere at these constants is no part of the chain, which is compared anyway. A leak in
   * CUDD follows only on an error.
   */
  private static final String HARMLESS =
      "Warning: (Deadlocks detected and fixed|Guard for .* is never satisfied|Update .* doesn't do anything|CUDD reports)";

  private static final String CRASH = "java.lang.NullPointerException";

  private static final Pattern COMPLAINT =
      Pattern.compile(
          "^(?!" + UNSOLVED + "|" + HARMLESS + ")\\s*(Error\\b|Warning\\b|Exception in|java\\.)");
  private static final Pattern EXHAUSTED = Pattern.compile("Error: (Timeout|Out of memory)");
  private static final Pattern VERSION = Pattern.compile("(?m)^Version: (\\S+)");
  private static final Pattern QUESTION = Pattern.compile("Model checking: \"(\\w+)\":");
  private static final Pattern RESULT = Pattern.compile("Result: (\\S+)");
  private static final Pattern STATES = Pattern.compile("(?m)^States: +(\\d+)");

  private final ToolOutput output;
  private final boolean hasCrashed;
  private final Map<String, PrismReply> replies = new HashMap<>();

  PrismLog(ToolOutput output, PrismMethod method) {
    requireRecentVersion(output);
    String printed = output.printed();
    int crash = printed.indexOf(CRASH);
    this.hasCrashed = crash >= 0 && QUESTION.matcher(printed).region(0, crash).find();
    this.output = output;
    ToolOutput sound =
        hasCrashed
            ? new ToolOutput(output.tool(), 0, printed.substring(0, crash), Map.of())
            : output;
    sound.requireClean(COMPLAINT);
    String formula = "";
    for (String line : sound.printed().lines().toList()) {
      Matcher question = QUESTION.matcher(line);
      Matcher result = RESULT.matcher(line);
      if (question.lookingAt()) {
        formula = question.group(1);
      } else if (line.strip().equals(PrismReply.NO_MOVING_STATE)) {
        replies.put(formula, new PrismReply(OptionalDouble.empty(), method, line.strip()));
      } else if (line.startsWith("Error") && !isDegenerate(formula)) {
        if (formula.isEmpty()) {
          throw output.failure("complained:\n  | " + line);
        }
        replies.put(formula, new PrismReply(OptionalDouble.empty(), method, line));
      } else if (result.lookingAt()) {
        replies.putIfAbsent(
            formula, new PrismReply(OptionalDouble.of(value(result.group(1))), method, ""));
      }
    }
  }

  static boolean isOutOfTimeOrMemory(ToolOutput output) {
    return EXHAUSTED.matcher(output.printed()).find();
  }

  private boolean isDegenerate(String formula) {
    return answers(formula) && reply(formula).isDegenerate();
  }

  private static void requireRecentVersion(ToolOutput output) {
    Matcher version = VERSION.matcher(output.printed());
    Optional<String> objection =
        version.find() ? PrismTool.objectionTo(version.group(1)) : Optional.empty();
    if (objection.isPresent()) {
      throw new BackendException(BackendException.Reason.FAILED, objection.get());
    }
  }

  private double value(String text) {
    return switch (text) {
      case "Infinity", "Inf" -> Double.POSITIVE_INFINITY;
      case "true" -> 1;
      case "false" -> 0;
      default -> output.number(text).doubleValue();
    };
  }

  ToolOutput output() {
    return output;
  }

  /** Whether PRISM broke off in the midst of a formula. What it said before stands. */
  boolean hasCrashed() {
    return hasCrashed;
  }

  boolean answers(String formula) {
    return replies.containsKey(formula);
  }

  void add(PrismLog later) {
    replies.putAll(later.replies);
  }

  PrismReply reply(String formula) {
    PrismReply reply = replies.get(formula);
    if (reply == null) {
      throw output.lacks("an answer to \"" + formula + "\"");
    }
    return reply;
  }

  int states() {
    Matcher states = STATES.matcher(output.printed());
    if (!states.find()) {
      throw output.lacks("the size of its chain");
    }
    return output.integer(states.group(1));
  }
}
