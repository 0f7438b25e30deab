package hornet.backend.prism.check;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.PropertyQuestion;
import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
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
  private final List<PropertyQuestion> questions = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private int compared;
  private boolean isInDoubt;

  AnswerComparison(StateSpace space, PrismProperties properties) {
    this.space = space;
    this.properties = properties;
    this.time = properties.time();
    for (PropertyQuestion question : properties.questions()) {
      double steps = question.property().query().subqueries().mapToDouble(this::steps).sum();
      if (steps * space.chain().edges() <= MOST_WORK) {
        questions.add(question);
      } else {
        omit(
            question,
            String.format(Locale.ROOT, "its horizon takes %.1e steps on this chain", steps));
      }
    }
  }

  /** Those worth asking. One that would take hours must not cost the verdict on the chain. */
  List<PropertyQuestion> questions() {
    return questions;
  }

  private double steps(Query query) {
    double horizon = latestInstant(query);
    if (time == TimeDomain.DISCRETE || horizon == 0) {
      return horizon;
    }
    return horizon
        * IntStream.range(0, space.size()).mapToDouble(this::exitRateInPrism).reduce(0, Math::max);
  }

  private static double latestInstant(Query query) {
    return query.instants().stream()
        .mapToDouble(instant -> instant.value().doubleValue())
        .reduce(0, Math::max);
  }

  private double exitRateInPrism(int state) {
    return space.chain().hasEmptyRow(state) ? 1 : space.chain().exitRate(state).doubleValue();
  }

  private void omit(PropertyQuestion question, String reason) {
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
                space
                    .model()
                    .withProperties(questions.stream().map(PropertyQuestion::property).toList()));
    for (PropertyQuestion question : questions) {
      String name = question.property().name();
      QueryAnswer answer = ours.answers().get(name);
      if (answer == null) {
        omit(question, Objects.requireNonNull(ours.refusals().get(name)).problem());
      } else if (asksForNegativeReward(question, exported)) {
        omit(question, "PRISM takes no negative reward");
      } else {
        compare(prism, question, answer);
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
  private boolean asksForNegativeReward(PropertyQuestion question, ExportedChain exported) {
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

  private void compare(PrismSolver prism, PropertyQuestion question, QueryAnswer answer) {
    List<String> found = new ArrayList<>();
    boolean isRounded = false;
    for (Formula formula : question.formulas()) {
      String name = question.describe(formula);
      double ours = formula.part().in(answer);
      Tolerance tolerance = new Tolerance(TOLERANCE.relative(), absoluteError(question, formula));
      PrismReply reply = prism.reply(question, formula, theirs -> tolerance.accepts(ours, theirs));
      if (reply.isDegenerate()) {
        omit(question, "PRISM takes no window before which no state may be passed");
        return;
      }
      double theirs = reply.orThrow(name);
      if (!tolerance.accepts(ours, theirs)) {
        boolean isTruth =
            answer.verdict().isPresent() && formula.part() != PropertyQuestion.Part.CUT;
        found.add(
            name
                + ": the engine has "
                + (isTruth ? ours == 1 : ours)
                + ", PRISM "
                + (isTruth ? theirs == 1 : theirs));
        isRounded |= reply.method() != PrismMethod.EXACT;
      }
    }
    if (found.isEmpty()) {
      compared += question.formulas().size();
    } else if ((isRounded || answer.isUndecided()) && prism.isTied(question)) {
      omit(question, "a value lies nearer to its threshold than PRISM's doubles can tell");
    } else {
      differences.addAll(found);
      isInDoubt |= isRounded;
    }
  }

  /**
   * What PRISM may lose however small the value: by cutting off Poisson weights, or by subtracting.
   */
  private double absoluteError(PropertyQuestion question, Formula formula) {
    Query query = question.property().query();
    boolean subtracts =
        formula.text().contains(" - ")
            || query.subqueries().anyMatch(Query.Invariance.class::isInstance);
    boolean uniformises = PrismMethod.of(query, time).uniformises();
    if (!uniformises && !subtracts) {
      return Double.MIN_NORMAL;
    }
    double scale = 1;
    for (PrismProperties.Structure structure : question.rewards()) {
      RewardStructure rewards = space.rewards(structure.reward());
      double horizon =
          query.subqueries().mapToDouble(AnswerComparison::latestInstant).reduce(1, Math::max);
      for (int state = 0; state < space.size(); state++) {
        scale =
            Math.max(
                scale,
                horizon
                    * rewards
                        .inState()
                        .get(state)
                        .add(rewards.byFiring().get(state))
                        .doubleValue());
      }
    }
    boolean sums =
        query
            .subqueries()
            .anyMatch(
                part ->
                    part instanceof Query.Filter filter && filter.summary() == Query.Summary.SUM);
    return (uniformises ? 1e-9 : 1e-11) * scale * (sums ? space.size() : 1);
  }
}
