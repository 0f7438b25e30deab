package hornet.verify.prism;

import hornet.analysis.Analysis;
import hornet.analysis.Answer;
import hornet.analysis.Results;
import hornet.chain.Rewards;
import hornet.emit.explicit.PrismProperties;
import hornet.emit.explicit.PrismProperties.Formula;
import hornet.emit.explicit.PrismProperties.Question;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.model.Notation;
import hornet.model.Query;
import hornet.verify.Status;
import hornet.verify.Tolerance;
import hornet.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Compares PRISM's answer to each property, and to its cut, with ours. */
final class AnswerComparison {
  static final Tolerance TOLERANCE = Tolerance.relative(1e-7);

  private final StateSpace space;
  private final PrismProperties properties;
  private final PrismSolver prism;
  private final List<String> differences = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private int compared;

  AnswerComparison(StateSpace space, PrismProperties properties, PrismSolver prism) {
    this.space = space;
    this.properties = properties;
    this.prism = prism;
  }

  Verdict verdict() {
    Results ours = Analysis.using(new FastEngine()).withTime(properties.time()).answer(space);
    for (Question question : properties.questions()) {
      String name = Notation.name(question.property().name());
      Answer answer = ours.answers().get(question.property().name());
      if (answer == null) {
        omissions.add(
            name + " was not compared: " + ours.refusals().get(question.property().name()));
      } else {
        compare(name, question, question.value(), answer.value().doubleValue());
        question
            .cut()
            .ifPresent(
                cut -> compare("the cut of " + name, question, cut, answer.cut().doubleValue()));
      }
    }
    if (!differences.isEmpty()) {
      return Verdict.differs("the chains are equal, but the answers are not", differences);
    }
    String evidence = Verdict.agrees(compared, "answer", TOLERANCE.toString()).summary();
    return new Verdict(Status.AGREES, evidence, omissions);
  }

  private void compare(String name, Question question, Formula formula, double ours) {
    Query query = question.property().query();
    Tolerance tolerance = new Tolerance(TOLERANCE.relative(), absoluteError(query));
    Reply reply = prism.reply(question, formula, theirs -> tolerance.accepts(ours, theirs));
    if (reply.isOutOfReach()) {
      omissions.add(name + " was not compared: PRISM takes no negative reward");
    } else if (tolerance.accepts(ours, reply.orThrow(name))) {
      compared++;
    } else {
      differences.add(name + ": the engine has " + ours + ", PRISM " + reply.orThrow(name));
      if (reply.method().hasNoErrorBoundFor(query)) {
        differences.add("  PRISM does not bound the error of a long-run value, so it may be wrong");
      }
    }
  }

  /** What PRISM may lose however small the value: by cutting off Poisson weights, or in 1 - p. */
  private double absoluteError(Query query) {
    if (Method.of(query, properties.time()) != Method.UNIFORMISATION) {
      return query instanceof Query.Always ? 1e-11 : 0;
    }
    if (!(query instanceof Query.OnReward onReward)) {
      return 1e-9;
    }
    Rewards rewards = space.rewards(onReward.reward());
    double largest =
        IntStream.range(0, space.size())
            .mapToDouble(s -> rewards.inState().getDouble(s) + rewards.byFiring().getDouble(s))
            .reduce(1, Math::max);
    return 1e-9 * largest * Math.max(1, query.horizon().orElseThrow().doubleValue());
  }
}
