package hornet.backend.prism.properties;

import hornet.base.BackendException;
import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.model.Expr;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.StateFormula;
import hornet.template.PortableNumerals;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Prints one property and its cut as PRISM formulas.
 *
 * @param labels gives a condition's label; the second argument is its role in the query
 * @param structures gives a reward's identifier
 */
record PropertyFormulas(
    Property property,
    TimeDomain time,
    BiFunction<Expr, String, String> labels,
    Function<Reward, String> structures) {

  String value() {
    Query query = property.query();
    requireWritable(query);
    if (query instanceof Query.Until until) {
      String from = isTrue(until.stay()) ? "F" : label(until.stay(), "stay") + " U";
      return probability(from + within(query.horizon()) + " " + label(until.goal(), "goal"));
    }
    if (query instanceof Query.Always always) {
      return probability("G" + within(query.horizon()) + " " + label(always.condition(), "holds"));
    }
    if (query instanceof Query.LongRun longRun) {
      return "S=? [ " + label(longRun.condition(), "holds") + " ]";
    }
    Query.OnReward onReward = (Query.OnReward) query;
    return "R{" + quoted(structures.apply(onReward.reward())) + "}=? [ " + path(onReward) + " ]";
  }

  private void requireWritable(Query query) {
    boolean isKnownForm =
        query instanceof Query.OnPath path
            ? (path instanceof Query.Until || path instanceof Query.Always)
                && path.window().from().signum() == 0
                && !path.window().isStrict()
            : query instanceof Query.LongRun
                || (query instanceof Query.OnReward
                    && !(query instanceof Query.Term || query instanceof Query.TotalReward));
    if (!isKnownForm || query.subformulas().anyMatch(formula -> formula.asTerm().isEmpty())) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "the query of the property " + property.name() + " cannot be written for PRISM");
    }
  }

  private String path(Query.OnReward query) {
    if (query instanceof Query.InstantReward instant) {
      return "I=" + horizon(instant.instant());
    }
    if (query instanceof Query.ReachReward reach) {
      return "F " + label(reach.goal(), "goal");
    }
    return query instanceof Query.CumulativeReward ? "C" + within(query.horizon()) : "S";
  }

  /** The probability of reaching the truncated state while the query is still open. */
  Optional<String> cut(String truncated) {
    Optional<Rational> horizon = property.query().horizon();
    if (property.query() instanceof Query.CumulativeReward cumulative
        && time == TimeDomain.DISCRETE) {
      if (cumulative.end().signum() == 0) {
        return Optional.empty();
      }
      horizon = Optional.of(cumulative.end().subtract(Rational.ONE));
    }
    String from = whileOpen().map(open -> open + " U").orElse("F");
    return Optional.of(probability(from + within(horizon) + " " + quoted(truncated)));
  }

  /** Where the query is not yet decided, unless that is everywhere. */
  private Optional<String> whileOpen() {
    Query query = property.query();
    if (query instanceof Query.Until until) {
      String notYet = "!" + label(until.goal(), "goal");
      return Optional.of(
          isTrue(until.stay()) ? notYet : "(" + label(until.stay(), "stay") + " & " + notYet + ")");
    }
    if (query instanceof Query.Always always) {
      return Optional.of(label(always.condition(), "holds"));
    }
    return query instanceof Query.ReachReward reach
        ? Optional.of("!" + label(reach.goal(), "goal"))
        : Optional.empty();
  }

  private String within(Optional<Rational> horizon) {
    return horizon.map(end -> "<=" + horizon(end)).orElse("");
  }

  private String horizon(Rational end) {
    if (time == TimeDomain.CONTINUOUS) {
      return PortableNumerals.of(end);
    }
    if (!end.isWhole()) {
      throw new BadInputException(
          property.position(),
          "a bound on steps must be whole, but is " + end.toReadableString(),
          new Remedy("{} reads it as a time", Setting.TIME, "continuous"));
    }
    if (!end.isInt()) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "PRISM cannot count the " + end + " steps of the property " + property.name());
    }
    return end.toString();
  }

  private String label(StateFormula condition, String role) {
    return quoted(labels.apply(condition.asTerm().orElseThrow(), role));
  }

  private static boolean isTrue(StateFormula condition) {
    return condition.isTrue();
  }

  private static String probability(String path) {
    return "P=? [ " + path + " ]";
  }

  private static String quoted(String identifier) {
    return '"' + identifier + '"';
  }
}
