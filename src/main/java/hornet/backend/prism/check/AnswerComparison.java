package hornet.backend.prism.check;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.PrismProperties.Formula;
import hornet.backend.prism.properties.PrismProperties.Question;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.Rational;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.model.ModelNotation;
import hornet.model.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares PRISM's answer to each property, and to its cut, with ours. */
final class AnswerComparison {
  static final Tolerance TOLERANCE = Tolerance.relative(1e-7);

  /** Steps times edges, which at this figure take PRISM minutes. */
  private static final double MOST_WORK = 2e9;

  /** Below this, a firing's reward in PRISM is negative in the model too, and not by rounding. */
  private static final double NEGATIVE = -1e-9;

  private final StateSpace space;
  private final PrismProperties properties;
  private final TimeDomain time;
  private final List<Question> questions = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private int compared;
  private boolean isInDoubt;

  AnswerComparison(StateSpace space, PrismProperties properties) {
    this.space = space;
    this.properties = properties;
    this.time = properties.time();
    for (Question question : properties.questions()) {
      double steps = steps(question.property().query());
      if (steps * space.chain().edges() <= MOST_WORK) {
        questions.add(question);
      } else {
        omit(
            question,
            String.format(Locale.ROOT, "its bound takes %.1e steps on this chain", steps));
      }
    }
  }

  /** Those worth asking. One that would take hours must not cost the verdict on the chain. */
  List<Question> questions() {
    return questions;
  }

  private double steps(Query query) {
    double horizon = query.horizon().map(Rational::doubleValue).orElse(0.0);
    if (time == TimeDomain.DISCRETE || horizon == 0) {
      return horizon;
    }
    return horizon
        * IntStream.range(0, space.size()).mapToDouble(this::exitRateInPrism).reduce(0, Math::max);
  }

  private double exitRateInPrism(int state) {
    return space.chain().hasEmptyRow(state) ? 1 : space.chain().exitRate(state).doubleValue();
  }

  private void omit(Question question, String reason) {
    omissions.add(ModelNotation.name(question.property().name()) + " was not compared: " + reason);
  }

  Verdict verdict(PrismSolver prism, ExportedChain exported) {
    if (questions.isEmpty()) {
      return new Verdict(VerdictStatus.AGREES, "", omissions);
    }
    PropertyResults ours =
        PropertyAnalysis.using(new FastEngine())
            .withExploration(ExplorationOptions.defaults().withMaxStates(space.size()))
            .withTime(time)
            .answer(
                space.model().withProperties(questions.stream().map(Question::property).toList()));
    for (Question question : questions) {
      String name = question.property().name();
      QueryAnswer answer = ours.answers().get(name);
      if (answer == null) {
        omit(question, Objects.requireNonNull(ours.refusals().get(name)).problem());
      } else {
        if (asksForNegativeReward(question, exported)) {
          omit(question, "PRISM takes no negative reward");
        } else {
          compare(prism, question, question.value(), answer.value().doubleValue());
        }
        question.cut().ifPresent(cut -> compare(prism, question, cut, answer.cut().doubleValue()));
      }
    }
    if (isInDoubt) {
      differences.add("PRISM computed with doubles, which go astray where rates lie far apart");
    }
    if (!differences.isEmpty()) {
      return Verdict.differs("the chains are equal, but the answers are not", differences);
    }
    String evidence = Verdict.agrees(compared, "answer", TOLERANCE.toString()).summary();
    return new Verdict(VerdictStatus.AGREES, evidence, omissions);
  }

  /** Only the model's own negative reward excuses PRISM, and none that the export brought in. */
  private boolean asksForNegativeReward(Question question, ExportedChain exported) {
    for (PrismProperties.Structure structure : question.rewards()) {
      RewardStructure ours = space.rewards(structure.reward());
      IntPredicate loses =
          state ->
              ours.inState().get(state).signum() < 0 || ours.byFiring().get(state).signum() < 0;
      if (IntStream.range(0, space.size()).anyMatch(loses)
          || exported.leastTransitionReward(ExportedChain.rewardStem(structure, properties))
              < NEGATIVE) {
        return true;
      }
    }
    return false;
  }

  private void compare(PrismSolver prism, Question question, Formula formula, double ours) {
    String name = question.describe(formula);
    Query query = question.property().query();
    Tolerance tolerance = new Tolerance(TOLERANCE.relative(), absoluteError(query));
    PrismReply reply = prism.reply(question, formula, theirs -> tolerance.accepts(ours, theirs));
    if (tolerance.accepts(ours, reply.orThrow(name))) {
      compared++;
    } else {
      differences.add(name + ": the engine has " + ours + ", PRISM " + reply.orThrow(name));
      isInDoubt |= reply.method() != PrismMethod.EXACT;
    }
  }

  /** What PRISM may lose however small the value: by cutting off Poisson weights, or in 1 - p. */
  private double absoluteError(Query query) {
    if (PrismMethod.of(query, time) != PrismMethod.UNIFORMISATION) {
      return query instanceof Query.Always ? 1e-11 : Double.MIN_NORMAL;
    }
    if (!(query instanceof Query.OnReward onReward)) {
      return 1e-9;
    }
    RewardStructure rewards = space.rewards(onReward.reward());
    double largest =
        IntStream.range(0, space.size())
            .mapToDouble(s -> rewards.inState().get(s).add(rewards.byFiring().get(s)).doubleValue())
            .reduce(1, Math::max);
    return 1e-9 * largest * Math.max(1, query.horizon().orElseThrow().doubleValue());
  }
}
