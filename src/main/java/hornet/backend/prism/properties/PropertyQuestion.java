package hornet.backend.prism.properties;

import hornet.analysis.QueryAnswer;
import hornet.analysis.TruthValue;
import hornet.model.ModelNotation;
import hornet.model.Property;
import hornet.model.QueryPrinter;
import hornet.template.SafeComments;
import java.util.List;
import java.util.Optional;

/**
 * A property as PRISM is asked it.
 *
 * @param formulas that for the value first
 * @param rewards those that it asks about
 * @param tie a formula that holds if rounding may tip one of its thresholds
 */
public record PropertyQuestion(
    Property property,
    List<Formula> formulas,
    List<PrismProperties.Structure> rewards,
    Optional<String> tie) {
  /** How near to a threshold a value must be for a {@link #tie}. */
  static final double TIE = 1e-7;

  /** Which part of the answer a formula gives. */
  public enum Part {
    /** The number, or whether a formula holds for certain. */
    VALUE("", ""),
    /** Whether a formula may hold. If it does so but not for certain, it is undecided. */
    POSSIBILITY("_possibly", "the possibility of "),
    /** There is none if the cut is 0 whatever the chain. */
    CUT("_cut", "the cut of ");

    final String suffix;
    private final String phrase;

    Part(String suffix, String phrase) {
      this.suffix = suffix;
      this.phrase = phrase;
    }

    /** Its number in an answer, where 1 stands for true. */
    public double in(QueryAnswer answer) {
      if (this == CUT) {
        return answer.cut().doubleValue();
      }
      return answer
          .verdict()
          .map(
              verdict ->
                  verdict == TruthValue.TRUE
                          || (verdict == TruthValue.UNDECIDED && this == POSSIBILITY)
                      ? 1.0
                      : 0.0)
          .orElseGet(() -> answer.value().doubleValue());
    }
  }

  /** One named line of the file. */
  public record Formula(Part part, String identifier, String text) {}

  String title() {
    return SafeComments.line(property.name());
  }

  /** The query in the model's words. */
  String query() {
    return SafeComments.line(QueryPrinter.query(property.query()));
  }

  public Formula value() {
    return formulas.get(0);
  }

  public Optional<Formula> cut() {
    return formulas.stream().filter(formula -> formula.part == Part.CUT).findAny();
  }

  /** One of its formulas, for a message. */
  public String describe(Formula formula) {
    return formula.part.phrase + ModelNotation.name(property.name());
  }
}
