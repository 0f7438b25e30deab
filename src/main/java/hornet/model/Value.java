package hornet.model;

import hornet.base.Rational;

/** What a term evaluates to. Terms are type-checked, so a caller knows which view to ask for. */
public sealed interface Value permits Value.Numeral, Value.Truth, Value.Name, Net, NetToken {
  TermType type();

  static Value of(Rational number) {
    return new Numeral(number);
  }

  static Value of(boolean holds) {
    return new Truth(holds);
  }

  default Rational asNumber() {
    return ((Numeral) this).number();
  }

  default boolean asTruth() {
    return ((Truth) this).holds();
  }

  /** A name; a number, which {@code prefix} takes as well, reads as {@code 2} or {@code 1/2}. */
  default String asName() {
    return this instanceof Name name ? name.text() : asNumber().toString();
  }

  default Net asNet() {
    return (Net) this;
  }

  default NetToken asToken() {
    return (NetToken) this;
  }

  /** A number. */
  record Numeral(Rational number) implements Value {
    @Override
    public TermType type() {
      return TermType.NUMBER;
    }
  }

  /** The value of a condition. */
  record Truth(boolean holds) implements Value {
    @Override
    public TermType type() {
      return TermType.CONDITION;
    }
  }

  /** The name of a place, transition or channel. */
  record Name(String text) implements Value {
    @Override
    public TermType type() {
      return TermType.NAME;
    }
  }
}
