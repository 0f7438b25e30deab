package hornet.model;

/** The type of a term. Its {@code toString} is a phrase for messages. */
public sealed interface TermType {
  TermType NUMBER = new Plain("a number");
  TermType CONDITION = new Plain("a condition");

  /** The name of a place, transition or channel, as in {@code remove(x, t)}. */
  TermType NAME = new Plain("a name");

  /** A type that has no kind. */
  record Plain(String phrase) implements TermType {
    @Override
    public String toString() {
      return phrase;
    }
  }

  /** A net. */
  record NetOf(Kind kind) implements TermType {
    @Override
    public String toString() {
      return "a net of kind " + kind.name();
    }
  }

  /** A net-token. Only operators with an operand of {@link Operator.Sort#TOKEN} look into one. */
  record TokenOf(Kind kind) implements TermType {
    @Override
    public String toString() {
      return "a net-token of kind " + kind.name();
    }
  }
}
