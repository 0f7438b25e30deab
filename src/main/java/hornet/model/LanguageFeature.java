package hornet.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A part of the language beyond plain eHornets, so that what cannot handle one can refuse the
 * model. Families are not among them: a model has them unrolled.
 */
public enum LanguageFeature {
  LOCAL_RATE_SHARING("'rates per' in a transition or a kind"),
  STATE_DEPENDENT_TERMS("a transition that reads the state"),
  VARIABLE_MULTIPLICITIES("a multiplicity that is not constant"),
  TAKEN_TOKENS("'take', or a marking on an out arc"),
  TOKEN_TESTS("marks(x), enabled(x, t) or dead(x)"),
  MODULO("mod(a, b)"),
  COMPUTED_INDICES("an index or a range that depends on the state or on a net"),
  INHIBITORS("'unless'"),
  SERVERS("'servers'"),
  PRIORITIES("an immediate transition");

  private final String phrase;

  LanguageFeature(String phrase) {
    this.phrase = phrase;
  }

  /** For messages. */
  public String phrase() {
    return phrase;
  }

  static Set<LanguageFeature> usedBy(Model model) {
    List<Expr> terms = model.terms().flatMap(Expr::subterms).toList();
    Set<LanguageFeature> used = EnumSet.allOf(LanguageFeature.class);
    used.removeIf(feature -> !feature.isUsed(model, terms));
    return used;
  }

  private boolean isUsed(Model model, List<Expr> terms) {
    Stream<SystemTransition> system = model.transitions().stream();
    Stream<DrawnTransition> drawn =
        terms.stream()
            .flatMap(
                term ->
                    term instanceof Expr.Drawing net ? net.transitions().stream() : Stream.empty());
    return switch (this) {
      case LOCAL_RATE_SHARING ->
          !model.rateSharingOfKinds().isEmpty()
              || system.anyMatch(t -> t.statedRateSharing().isPresent());
      case STATE_DEPENDENT_TERMS -> system.anyMatch(SystemTransition::readsState);
      case VARIABLE_MULTIPLICITIES ->
          !system.flatMap(SystemTransition::multiplicities).allMatch(Multiplicity::isConstant);
      case TAKEN_TOKENS ->
          system.anyMatch(
              t ->
                  !t.takes().isEmpty()
                      || t.outputs().stream().anyMatch(arc -> arc.marking().isPresent()));
      case TOKEN_TESTS -> applies(terms, Operator.TOTAL_MARKS, Operator.ENABLED, Operator.DEAD);
      case MODULO -> applies(terms, Operator.MODULO);
      case COMPUTED_INDICES -> applies(terms, Operator.INDEX_WITHIN);
      case INHIBITORS -> drawn.anyMatch(t -> !t.unless().isEmpty());
      case SERVERS -> drawn.anyMatch(t -> t.servers().isPresent());
      case PRIORITIES ->
          system.anyMatch(t -> t.priority() > 0)
              || drawn.anyMatch(t -> t.priority().isPresent())
              || applies(terms, Operator.SET_PRIORITY);
    };
  }

  private static boolean applies(List<Expr> terms, Operator... operators) {
    return Stream.of(operators)
        .anyMatch(operator -> terms.stream().anyMatch(term -> term.applies(operator)));
  }
}
