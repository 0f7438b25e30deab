package hornet.engine.fast.net;

import hornet.base.Rational;
import hornet.base.ValueLimits;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An object net as its shape and the rates of its transitions. It is a value, like {@link Net}. */
public final class RatedNet {
  public static final int UNNUMBERED = -1;
  private static final int UNKNOWN_SIGN = 2;

  public final NetShape shape;
  private final Rational[] rates;
  private int hash;
  private int leastSign = UNKNOWN_SIGN;
  private @Nullable Net whole;
  private double @Nullable [] approximations;

  /** Where {@link hornet.engine.fast.packing.NetTable} notes the number that it gave this net. */
  public int number = UNNUMBERED;

  public RatedNet(NetShape shape, Rational[] rates) {
    this.shape = shape;
    this.rates = rates;
  }

  /** The sign of a transition's rate. Nearly always, all are positive. */
  public int sign(int transition) {
    if (leastSign == UNKNOWN_SIGN) {
      leastSign = 1;
      for (Rational rate : rates) {
        leastSign = Math.min(leastSign, rate.signum());
      }
    }
    return leastSign > 0 ? 1 : rates[transition].signum();
  }

  /** The number of transitions. */
  public int size() {
    return rates.length;
  }

  public Rational rate(int transition) {
    return rates[transition];
  }

  /** The nearest double to a transition's rate. */
  public double approximateRate(int transition) {
    if (approximations == null) {
      approximations = new double[rates.length];
      Arrays.setAll(approximations, i -> rates[i].doubleValue());
    }
    return approximations[transition];
  }

  /** The summed rate of some transitions. */
  public Rational sum(int[] transitions) {
    Rational sum = transitions.length == 0 ? Rational.ZERO : rates[transitions[0]];
    for (int i = 1; i < transitions.length; i++) {
      sum = sum.add(rates[transitions[i]]);
    }
    return sum;
  }

  /** Whether the transition has a positive rate, and the marks enable it. */
  public boolean enables(int[] marks, int transition) {
    return rates[transition].signum() > 0 && shape.enables(marks, transition);
  }

  /** The first half of {@code xor}; null if the entries sum to zero, or twins might merge. */
  public @Nullable RatedNet scaleEntries(Rational total) {
    Rational sum = sum(shape.entries());
    if (sum.signum() == 0 || shape.hasTwins()) {
      return null;
    }
    Rational factor = total.divide(sum);
    Rational[] changed = rates.clone();
    for (int entry : shape.entries()) {
      changed[entry] = rates[entry].multiply(factor);
      ValueLimits.requireBits(changed[entry].bitLength());
    }
    return new RatedNet(shape, changed);
  }

  /** Twins stay apart and in order, since they all gain the same. */
  public RatedNet addRate(int[] transitions, Rational increase) {
    Rational[] changed = rates.clone();
    for (int transition : transitions) {
      changed[transition] = rates[transition].add(increase);
      ValueLimits.requireBits(changed[transition].bitLength());
    }
    return new RatedNet(shape, changed);
  }

  /** Null if the name has twins, which would become one and so change the shape. */
  public @Nullable RatedNet setRate(String name, Rational rate) {
    Rational[] changed = rates.clone();
    for (int transition : shape.named(name)) {
      if (shape.isTwin(transition)) {
        return null;
      }
      changed[transition] = rate;
    }
    return new RatedNet(shape, changed);
  }

  public ObjectTransition transition(int index) {
    return shape.skeleton.transitions().get(index).withRate(rates[index]);
  }

  public Net toNet() {
    if (whole == null) {
      whole =
          shape.skeleton.withTransitions(
              IntStream.range(0, rates.length).mapToObj(this::transition).toList());
    }
    return whole;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RatedNet that
            && hashCode() == that.hashCode()
            && shape.equals(that.shape)
            && Arrays.equals(rates, that.rates));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int mixed = shape.hashCode();
      for (Rational rate : rates) {
        mixed = Integer.rotateLeft((mixed + rate.hashCode()) * 0x85EBCA6B, 13);
      }
      hash = mixed;
    }
    return hash;
  }
}
