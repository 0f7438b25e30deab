package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnParameters;
import hornet.backend.greatspn.formula.GspnTerms;
import hornet.backend.greatspn.formula.MeanValue;
import hornet.backend.greatspn.formula.ParserStack;
import hornet.base.BackendException;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.ModelNotation;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.StateFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A label or an {@code S} property becomes a probability {@code P{..}}, and a reward a {@link
 * MeanValue}. The truncated state earns nothing, and satisfies only its own word.
 */
final class MeasureTranslation {
  private static final String UNTRUNCATED = "#" + Gspn.TRUNCATED + "==0";

  private static final String IN_PROJECT_ALONE =
      "the reward %s is a measure of the project but not of the .def file, since DSPN-Tool -trg counts no firings of immediate transitions";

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

  /**
   * A measure that GreatSPN cannot compute exactly is left out, with a warning. Throws {@link
   * GspnParameters.Unwritable} if it could, were a constant that is not open a number.
   */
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
    String why;
    try {
      String text = ParserStack.requireRoomFor(formula.get());
      boolean countsImmediates = sort.equals("reward") && isEarnedAtOnce(name);
      measures.add(
          new GspnMeasure(form.names().prefixed(sort, name), text, longRun, countsImmediates));
      if (countsImmediates) {
        warnings.accept(
            Diagnostic.warning(position, IN_PROJECT_ALONE.formatted(ModelNotation.name(name))));
      }
      return;
    } catch (BackendException e) {
      why = e.problem();
    } catch (GspnParameters.Unwritable e) {
      if (!e.parameter().isOpen()) {
        throw e;
      }
      why =
          "it has the open constant "
              + ModelNotation.name(e.parameter().name())
              + ", and "
              + e.getMessage();
    }
    String message = "the %s %s is left out of the measures: %s";
    warnings.accept(
        Diagnostic.warning(position, message.formatted(sort, ModelNotation.name(name), why)));
  }

  private boolean isEarnedAtOnce(String reward) {
    return form.net().transitions().stream()
        .anyMatch(t -> t.priority() > 0 && t.earnings().containsKey(reward));
  }

  private String probability(Expr label) {
    if (label.isBareTruncated()) {
      return form.hasTruncatedState() ? "P{#" + Gspn.TRUNCATED + ">0}" : "P{0>0}";
    }
    FlatCondition condition = form.net().reduce(flattening.condition(label));
    String text = form.formulas().condition(condition);
    // Every other place is empty in the truncated state, where a division need not give what the
    // flat net's terms say.
    boolean isSafe =
        !form.hasTruncatedState()
            || (!text.contains("/")
                && TermSubstitution.ofPlaces(place -> FlatTerm.ZERO)
                    .apply(condition)
                    .equals(FlatCondition.FALSE));
    return "P{" + (isSafe ? text : UNTRUNCATED + " && (" + text + ")") + "}";
  }

  private String mean(Reward reward) {
    List<String> untruncated = form.hasTruncatedState() ? List.of(UNTRUNCATED) : List.of();
    MeanValue mean = new MeanValue(form.context(), form.formulas(), untruncated);
    mean.addMean(FlatCondition.TRUE, form.net().reduce(flattening.stateReward(reward)));
    List<FlatTransition> transitions = form.net().transitions();
    for (int t = 0; t < transitions.size(); t++) {
      FlatTransition transition = transitions.get(t);
      FlatTerm earned = transition.earnings().getOrDefault(reward.name(), FlatTerm.ZERO);
      if (!mean.addThroughput(form.transitionNames().get(t), earned)) {
        requireTimed(transition, earned);
        mean.addMean(transition.enabling(), FlatTerms.product(transition.rate().term(), earned));
      }
    }
    return mean.formula();
  }

  /** A measure sees only tangible markings, in none of which an immediate transition fires. */
  private static void requireTimed(FlatTransition transition, FlatTerm earned) {
    if (transition.priority() == 0) {
      return;
    }
    if (Subterms.of(earned).places().isEmpty()) {
      throw new GspnParameters.Unwritable(
          Subterms.of(earned).parameters().get(0),
          "GreatSPN cannot weigh a throughput by a formula");
    }
    throw GspnTerms.inexpressible(
        "what the immediate transition %s earns depends on a vanishing marking"
            .formatted(ModelNotation.name(transition.name())));
  }
}
