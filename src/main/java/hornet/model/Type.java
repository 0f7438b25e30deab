package hornet.model;

/** The type of a term. Its {@code toString} is a phrase for messages. */
public sealed interface Type {
  Type NUMBER = new Plain("a number");
  Type CONDITION = new Plain("a condition");

  /** The name of a place, transition or channel, as in {@code remove(x, t)}. */
  Type NAME = new Plain("a name");

  /** A type that has no kind. */
  record Plain(String phrase) implements Type {
    @Override
    public String toString() {
      return phrase;
    }
  }

  /** A net. */
  record NetOf(Kind kind) implements Type {
    @Override
    public String toString() {
      return "a net of kind " + kind.name();
    }
  }

  /** A net-token. Only {@link Operator#MARKS} and {@link Operator#NET_OF} look into one. */
  record TokenOf(Kind kind) implements Type {
    @Override
    public String toString() {
      return "a net-token of kind " + kind.name();
    }
  }
}
