package hornet.backend.prism.properties;

import static hornet.backend.prism.syntax.PrismExpression.number;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.syntax.PrismExpression.Level;
import hornet.base.BackendException;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.model.Query;
import hornet.model.QueryNumber;
import hornet.model.StateFormula;
import hornet.model.TimeWindow;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Prints the operators {@code P}, {@code S} and {@code R}, with their cuts. Each is monotone in its
 * operands, so it is least where those are {@linkplain StateFormulas#print certain}.
 */
record MeasureFormulas(QueryVocabulary words, StateFormulas operands, TimeDomain time) {
  private static final String ASKING = "=?";

  /** The least value that it may have or, for a probability, the greatest. */
  PrismExpression value(Query.Measure measure, boolean isGreatest) {
    return operator(measure, isGreatest, ASKING);
  }

  /** With a comparison such as {@code >=0.5} in place of the question mark. */
  PrismExpression operator(Query.Measure measure, boolean isGreatest, String comparison) {
    if (measure instanceof Query.OnReward query) {
      return operator(
          "R{\"" + words.structure(query.reward()) + "\"}", comparison, rewardPath(query));
    }
    if (measure instanceof Query.LongRun longRun) {
      return operator(
          "S", comparison, operands.print(longRun.condition(), isGreatest, "holds").text());
    }
    return operator("P", comparison, path((Query.Probability) measure, isGreatest));
  }

  private static PrismExpression operator(String name, String comparison, String path) {
    return PrismExpression.name(name + comparison + " [ " + path + " ]");
  }

  private String path(Query.Probability query, boolean isGreatest) {
    BiFunction<StateFormula, String, String> operand =
        (formula, role) -> operands.print(formula, isGreatest, role).at(Level.NEGATION);
    if (query instanceof Query.Next next) {
      return "X " + operand.apply(next.condition(), "next");
    }
    String window = window(((Query.OnPath) query).window());
    if (query instanceof Query.Until until) {
      String from = until.stay().isTrue() ? "F" : operand.apply(until.stay(), "stay") + " U";
      return from + window + " " + operand.apply(until.goal(), "goal");
    }
    if (query instanceof Query.Always always) {
      return "G" + window + " " + operand.apply(always.condition(), "holds");
    }
    // PRISM takes no W whose window opens later.
    if (query instanceof Query.WeakUntil weak && opensAtOnce(weak.window())) {
      return operand.apply(weak.stay(), "stay")
          + " W"
          + window
          + " "
          + operand.apply(weak.goal(), "goal");
    }
    Query.Release release = ((Query.Invariance) query).asRelease(time);
    return operand.apply(release.releasing(), "releases")
        + " R"
        + window
        + " "
        + operand.apply(release.holding(), "holds");
  }

  private String rewardPath(Query.OnReward query) {
    if (query instanceof Query.ReachReward reach) {
      return "F " + operands.print(reach.goal(), false, "goal").at(Level.NEGATION);
    }
    if (query instanceof Query.InstantReward instant) {
      return "I=" + instant(instant.time()).at(Level.ATOM);
    }
    if (query instanceof Query.CumulativeReward cumulative) {
      return "C<=" + instant(cumulative.time()).at(Level.ATOM);
    }
    return query instanceof Query.Term ? "I=0" : query instanceof Query.TotalReward ? "C" : "S";
  }

  /** Whether the cut is no more than the difference of the greatest value and the least. */
  boolean subtractsForCut(Query.Measure measure) {
    return measure instanceof Query.Probability
        && (isNested(measure)
            || (measure instanceof Query.OnPath path && !opensAtOnce(path.window())));
  }

  static boolean isNested(Query query) {
    return query.formulas().stream().anyMatch(formula -> formula.asTerm().isEmpty());
  }

  /** The probability of meeting something unknown while the measure is still open. */
  PrismExpression cut(Query.Measure measure) {
    return subtractsForCut(measure)
        ? value(measure, true).minus(value(measure, false))
        : cut(measure, ASKING);
  }

  /** For a measure that does not {@linkplain #subtractsForCut subtract}. */
  PrismExpression cut(Query.Measure measure, String comparison) {
    String end = words.truncated().text();
    if (measure instanceof Query.Next) {
      return operator("P", comparison, "X " + end);
    }
    if (measure instanceof Query.ReachReward reach && isNested(reach)) {
      end = operands.undecided(reach.goal(), "goal").at(Level.NEGATION);
    }
    PrismExpression open = whileOpen(measure);
    String from = open.equals(PrismExpression.TRUE) ? "F" : open.at(Level.NEGATION) + " U";
    return operator("P", comparison, from + reach(measure) + " " + end);
  }

  /** Where the measure is not yet decided. */
  private PrismExpression whileOpen(Query.Measure measure) {
    if (measure instanceof Query.Always always) {
      return operands.print(always.condition(), false, "holds");
    }
    if (measure instanceof Query.Release release) {
      return holdsUntil(release.holding(), release.releasing());
    }
    if (measure instanceof Query.OnPath path) {
      return holdsUntil(path.formulas().get(0), path.formulas().get(1));
    }
    return measure instanceof Query.ReachReward reach
        ? operands.print(reach.goal(), isNested(reach), "goal").negated()
        : PrismExpression.TRUE;
  }

  private PrismExpression holdsUntil(StateFormula stay, StateFormula goal) {
    return PrismExpression.all(
        List.of(
            stay.isTrue() ? PrismExpression.TRUE : operands.print(stay, false, "stay"),
            operands.print(goal, false, "goal").negated()));
  }

  /** How long a truncation matters. The last step earns its reward even if it is truncated. */
  private String reach(Query.Measure measure) {
    if (measure instanceof Query.OnPath path) {
      return window(path.window());
    }
    if (measure.instants().isEmpty()) {
      return measure instanceof Query.Term ? "<=0" : "";
    }
    QueryNumber written = measure.instants().get(0);
    PrismExpression end = instant(written);
    if (measure instanceof Query.CumulativeReward && time == TimeDomain.DISCRETE) {
      end =
          end.equals(number(written.value()))
              ? number(written.value().subtract(Rational.ONE).max(Rational.ZERO))
              : PrismExpression.extremum(true, List.of(end.minus(number(1)), number(0)));
    }
    return "<=" + end.at(Level.ATOM);
  }

  private boolean opensAtOnce(TimeWindow window) {
    return instant(window.start()).text().equals("0") && window.in(time).from().signum() == 0;
  }

  private String window(TimeWindow window) {
    PrismExpression start = instant(window.start());
    String orEqual = window.isStrict() ? "" : "=";
    if (window.end().isEmpty()) {
      return opensAtOnce(window) ? "" : ">" + orEqual + start.at(Level.ATOM);
    }
    PrismExpression end = instant(window.end().get());
    return opensAtOnce(window) ? "<" + orEqual + end.at(Level.ATOM) : "[" + start + "," + end + "]";
  }

  private PrismExpression instant(QueryNumber instant) {
    if (time == TimeDomain.CONTINUOUS) {
      return words.number(instant);
    }
    if (!instant.value().isInt()) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "PRISM cannot count the " + instant.value() + " steps of a query");
    }
    return words.number(instant).asInt();
  }
}
