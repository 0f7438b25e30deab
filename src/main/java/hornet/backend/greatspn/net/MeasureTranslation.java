package hornet.backend.greatspn.net;

import hornet.base.BackendException;
import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.TermQuotient;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.ModelNotation;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.StateFormula;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A label or an {@code S} property becomes a probability {@code P{..}}. A reward becomes a sum of
 * means {@code E{..}} and throughputs {@code X{..}}, each times a number; only that number may be a
 * fraction.
 */
final class MeasureTranslation {
  /** A quotient takes one mean for each value of its divisor. */
  private static final int MOST_DIVISORS = 1000;

  /** DSPN-Tool's parser holds 100 symbols, and does not load a net with a measure beyond that. */
  private static final int DEEPEST = 12;

  private static final String UNTRUNCATED = "#" + Gspn.TRUNCATED + "==0";

  private final Flattening flattening;
  private final FlatNet net;
  private final PlainForm form;
  private final List<GspnMeasure> measures = new ArrayList<>();
  private final Consumer<Diagnostic> warnings;

  private MeasureTranslation(Flattening flattening, PlainForm form, Consumer<Diagnostic> warnings) {
    this.flattening = flattening;
    this.net = flattening.net();
    this.form = form;
    this.warnings = warnings;
  }

  /** A measure that GreatSPN cannot compute exactly is left out, with a warning. */
  static List<GspnMeasure> of(
      Flattening flattening, PlainForm form, Consumer<Diagnostic> warnings) {
    return new MeasureTranslation(flattening, form, warnings).all();
  }

  private List<GspnMeasure> all() {
    for (Definition label : net.model().labels()) {
      Query longRun = new Query.LongRun(new StateFormula.Condition(label.body()));
      add("label", label.name(), label.position(), longRun, () -> probability(label.body()));
    }
    for (Reward reward : net.model().rewards()) {
      SourcePosition position = reward.inState().map(Expr::position).orElse(SourcePosition.NONE);
      add("reward", reward.name(), position, new Query.LongRunReward(reward), () -> mean(reward));
    }
    for (Property property : net.model().properties()) {
      if (property.query() instanceof Query.LongRun query
          && query.condition() instanceof StateFormula.Condition condition) {
        add(
            "property",
            property.name(),
            property.position(),
            query,
            () -> probability(condition.term()));
      }
    }
    return List.copyOf(measures);
  }

  private void add(
      String sort, String name, SourcePosition position, Query longRun, Supplier<String> formula) {
    try {
      measures.add(
          new GspnMeasure(form.names().fresh(sort, name), shallow(formula.get()), longRun));
    } catch (BackendException e) {
      String message = "the %s %s is left out of the measures: %s";
      warnings.accept(
          Diagnostic.warning(
              position, message.formatted(sort, ModelNotation.name(name), e.getMessage())));
    }
  }

  private String probability(Expr label) {
    if (label.isBareTruncated()) {
      return net.cuts() ? "P{#" + Gspn.TRUNCATED + ">0}" : "P{0>0}";
    }
    FlatCondition condition = flattening.condition(label);
    String text = form.formulas().condition(condition);
    // Every other place is empty in the truncated state.
    boolean isSafe = !net.cuts() || !FlatConditions.holdsIn(condition, Multiset.empty());
    return "P{" + (isSafe && !divides(text) ? text : untruncated(text)) + "}";
  }

  /** A division by 0 need not give what the flat net's terms say. */
  private static boolean divides(String text) {
    return text.contains("/");
  }

  private String untruncated(String condition) {
    return net.cuts() ? UNTRUNCATED + " && (" + condition + ")" : condition;
  }

  private String mean(Reward reward) {
    Map<Rational, List<FlatTerm>> byFactor = new LinkedHashMap<>();
    FlatTerms.addendsOf(flattening.stateReward(reward)).forEach(addend -> sort(addend, byFactor));
    StringBuilder text = new StringBuilder();
    byFactor.forEach((factor, wholes) -> append(text, factor, "E{" + inState(wholes) + "}"));
    for (int t = 0; t < net.transitions().size(); t++) {
      FlatTerm earned = net.transitions().get(t).earnings().get(reward.name());
      if (earned != null) {
        append(text, FlatTerms.value(earned), "X{" + form.gspn().transitions().get(t).name() + "}");
      }
    }
    return text.isEmpty() ? "E{0}" : text.toString();
  }

  /** Splits a term into whole ones, each under the factor that it needs. */
  private void sort(FlatTerm term, Map<Rational, List<FlatTerm>> byFactor) {
    Rational coefficient = FlatTerms.coefficient(term);
    TermQuotient fraction = TermQuotient.of(FlatTerms.withoutCoefficient(term));
    FlatTerm divisor = fraction.denominator();
    if (divisor instanceof FlatTerm.Constant constant) {
      byFactor
          .computeIfAbsent(coefficient.divide(constant.value()), f -> new ArrayList<>())
          .add(fraction.numerator());
      return;
    }
    double most = net.ranges().interval(divisor).most();
    if (most > MOST_DIVISORS) {
      throw GspnFormulas.inexpressible("it divides by a term that takes too many values");
    }
    for (int value = 1; value <= most; value++) {
      FlatCondition has =
          new FlatCondition.Comparison(divisor, FlatCondition.Relation.EQUAL, Rational.of(value));
      byFactor
          .computeIfAbsent(coefficient.divide(Rational.of(value)), f -> new ArrayList<>())
          .add(FlatTerms.choice(has, fraction.numerator(), FlatTerm.ZERO));
    }
  }

  private String inState(List<FlatTerm> wholes) {
    String text = form.formulas().whole(FlatTerms.sum(wholes));
    boolean isSafe = !net.cuts() || wholes.stream().allMatch(FlatTerm.Tokens.class::isInstance);
    return isSafe ? text : "If[" + UNTRUNCATED + "," + text + ",0]";
  }

  private static void append(StringBuilder text, Rational factor, String mean) {
    if (factor.signum() < 0) {
      text.append(text.isEmpty() ? "E{0} - " : " - ");
    } else if (factor.signum() == 0) {
      return;
    } else if (!text.isEmpty()) {
      text.append(" + ");
    }
    text.append(factor.abs().equals(Rational.ONE) ? "" : GspnFormulas.real(factor.abs()) + " ");
    text.append(mean);
  }

  private static String shallow(String formula) {
    int depth = 0;
    for (int i = 0; i < formula.length(); i++) {
      depth += "([".indexOf(formula.charAt(i)) >= 0 ? 1 : 0;
      depth -= ")]".indexOf(formula.charAt(i)) >= 0 ? 1 : 0;
      if (depth > DEEPEST) {
        throw GspnFormulas.inexpressible("it is nested more deeply than GreatSPN can read");
      }
    }
    return formula;
  }
}
