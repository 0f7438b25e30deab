package hornet.model;

import hornet.base.SourcePosition;
import java.util.EnumMap;
import java.util.Map;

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

  /** The features that a model uses, each with the position of one use. */
  public static Map<LanguageFeature, SourcePosition> usedBy(Model model) {
    Map<LanguageFeature, SourcePosition> uses = new EnumMap<>(LanguageFeature.class);
    model.transitions().forEach(transition -> note(transition, uses));
    if (!model.rateSharingOfKinds().isEmpty()) {
      uses.putIfAbsent(LOCAL_RATE_SHARING, SourcePosition.NONE);
    }
    for (Expr term : model.terms().flatMap(Expr::subterms).toList()) {
      if (term instanceof Expr.Drawing drawing) {
        drawing.transitions().forEach(transition -> note(transition, uses));
      } else if (term instanceof Expr.Apply apply) {
        switch (apply.operator()) {
          case TOTAL_MARKS, ENABLED, DEAD -> uses.putIfAbsent(TOKEN_TESTS, term.position());
          case MODULO -> uses.putIfAbsent(MODULO, term.position());
          case INDEX_WITHIN -> uses.putIfAbsent(COMPUTED_INDICES, term.position());
          case SET_PRIORITY -> uses.putIfAbsent(PRIORITIES, term.position());
          default -> {}
        }
      }
    }
    return uses;
  }

  private static void note(SystemTransition t, Map<LanguageFeature, SourcePosition> uses) {
    boolean marksAnOutput = t.outputs().stream().anyMatch(arc -> arc.marking().isPresent());
    boolean varies = !t.multiplicities().allMatch(Multiplicity::isConstant);
    LOCAL_RATE_SHARING.noteIf(t.statedRateSharing().isPresent(), t.position(), uses);
    STATE_DEPENDENT_TERMS.noteIf(t.readsState(), t.position(), uses);
    VARIABLE_MULTIPLICITIES.noteIf(varies, t.position(), uses);
    TAKEN_TOKENS.noteIf(marksAnOutput || !t.takes().isEmpty(), t.position(), uses);
    PRIORITIES.noteIf(t.priority() > 0, t.position(), uses);
  }

  private static void note(DrawnTransition t, Map<LanguageFeature, SourcePosition> uses) {
    INHIBITORS.noteIf(!t.unless().isEmpty(), t.position(), uses);
    SERVERS.noteIf(t.servers().isPresent(), t.position(), uses);
    PRIORITIES.noteIf(t.priority().isPresent(), t.position(), uses);
  }

  private void noteIf(
      boolean isUsed, SourcePosition position, Map<LanguageFeature, SourcePosition> uses) {
    if (isUsed) {
      uses.putIfAbsent(this, position);
    }
  }
}
