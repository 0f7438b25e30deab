package hornet.model;

import hornet.base.Rational;
import java.util.List;
import java.util.Locale;

/** Writes queries as text that reads back to the same. */
public final class QueryPrinter {
  private QueryPrinter() {}

  public static String query(Query query) {
    return phrase(query).toString();
  }

  private static PrintedTerm phrase(Query query) {
    if (query instanceof Query.Term term) {
      return TermPrinter.phrase(term.term());
    }
    if (query instanceof Query.Measure measure) {
      return measure(measure, "=?");
    }
    if (query instanceof Query.Constant constant) {
      return numeral(constant.value());
    }
    if (query instanceof Query.Truth truth) {
      return formula(truth.formula());
    }
    if (query instanceof Query.Filter filter) {
      return filter(filter.summary().name(), phrase(filter.measure()), filter.states());
    }
    if (query instanceof Query.Count count) {
      return filter("count", formula(count.formula()), count.states());
    }
    Query.Arithmetic arithmetic = (Query.Arithmetic) query;
    return PrintedTerm.of(
        arithmetic.operator(), List.of(phrase(arithmetic.left()), phrase(arithmetic.right())));
  }

  private static PrintedTerm measure(Query.Measure measure, String asked) {
    if (measure instanceof Query.OnReward onReward) {
      String head = "R{" + PrintedTerm.name(onReward.reward().name()) + "}";
      return PrintedTerm.atom(head + asked + " [ " + earned(onReward) + " ]");
    }
    return PrintedTerm.atom(
        measure instanceof Query.LongRun longRun
            ? "S" + asked + " [ " + formula(longRun.condition()) + " ]"
            : "P" + asked + " [ " + path(measure) + " ]");
  }

  private static String path(Query.Measure measure) {
    if (measure instanceof Query.Next next) {
      return "X " + formula(next.condition());
    }
    Query.OnPath path = (Query.OnPath) measure;
    List<StateFormula> operands = path.formulas();
    String rest = window(path.window()) + " " + formula(operands.get(operands.size() - 1));
    if (path instanceof Query.Always) {
      return "G" + rest;
    }
    if (path instanceof Query.Until) {
      return (operands.get(0).isTrue() ? "F" : formula(operands.get(0)) + " U") + rest;
    }
    return formula(operands.get(0)) + (path instanceof Query.WeakUntil ? " W" : " R") + rest;
  }

  private static String window(TimeWindow window) {
    String orEqual = window.isStrict() ? "" : "=";
    if (window.to().isEmpty()) {
      return window.from().signum() == 0 && !window.isStrict()
          ? ""
          : ">" + orEqual + numeral(window.from()).tight();
    }
    return window.from().signum() == 0
        ? "<" + orEqual + numeral(window.to().get()).tight()
        : "[" + numeral(window.from()) + "," + numeral(window.to().get()) + "]";
  }

  private static String earned(Query.OnReward query) {
    if (query instanceof Query.InstantReward instant) {
      return "I=" + numeral(instant.instant());
    }
    if (query instanceof Query.CumulativeReward cumulative) {
      return "C<=" + numeral(cumulative.end()).tight();
    }
    if (query instanceof Query.ReachReward reach) {
      return "F " + formula(reach.goal());
    }
    return query instanceof Query.TotalReward ? "C" : "S";
  }

  private static PrintedTerm formula(StateFormula formula) {
    if (formula instanceof StateFormula.Condition condition) {
      return TermPrinter.phrase(condition.term());
    }
    if (formula instanceof StateFormula.Not not) {
      return PrintedTerm.of(Operator.NOT, List.of(formula(not.operand())));
    }
    if (formula instanceof StateFormula.Joined joined) {
      return joined(joined.connective(), formula(joined.left()), formula(joined.right()));
    }
    if (formula instanceof StateFormula.Threshold threshold) {
      PrintedTerm number = numeral(threshold.number());
      return threshold.query() instanceof Query.Measure measure
          ? measure(measure, threshold.relation().symbol() + number)
          : PrintedTerm.of(threshold.relation(), List.of(phrase(threshold.query()), number));
    }
    return formula instanceof StateFormula.Quantified filter
        ? filter(filter.quantifier().name(), formula(filter.formula()), filter.states())
        : PrintedTerm.atom("\"init\"");
  }

  private static PrintedTerm joined(
      StateFormula.Connective connective, PrintedTerm left, PrintedTerm right) {
    return switch (connective) {
      case AND -> PrintedTerm.of(Operator.AND, List.of(left, right));
      case OR -> PrintedTerm.of(Operator.OR, List.of(left, right));
      case IMPLIES, IFF ->
          PrintedTerm.atom(
              "(" + left.tight() + " " + connective.symbol() + " " + right.tight() + ")");
    };
  }

  private static PrintedTerm filter(String name, PrintedTerm operand, StateFormula states) {
    String where = states.isTrue() ? "" : ", " + formula(states);
    return PrintedTerm.atom(
        "filter(" + name.toLowerCase(Locale.ROOT) + ", " + operand + where + ")");
  }

  private static PrintedTerm numeral(Rational number) {
    return PrintedTerm.numeral(number.toReadableString());
  }
}
