package hornet.chain.linear;

import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Short fractions over one denominator that have given p-adic digits. They are only a guess. */
final class RationalReconstruction {
  private final List<int[]> digits;
  private final BigInteger prime;
  private final WorkBudget budget;
  private final Map<Integer, BigInteger> powers = new HashMap<>();
  private final BigInteger modulus;

  /** Short means of at most this many bits, which few residues are by chance. */
  private final int shortBits;

  private final BigInteger[] numerators;
  private BigInteger denominator = BigInteger.ONE;

  private RationalReconstruction(List<int[]> digits, int prime, WorkBudget budget) {
    this.digits = digits;
    this.prime = BigInteger.valueOf(prime);
    this.budget = budget;
    this.modulus = this.prime.pow(digits.size());
    this.shortBits = modulus.bitLength() / 2 - 4;
    this.numerators = new BigInteger[digits.get(0).length];
  }

  /** Takes a vector of digits for each power of the prime, the lowest first. */
  static Optional<RationalReconstruction> of(List<int[]> digits, int prime, WorkBudget budget) {
    RationalReconstruction fractions = new RationalReconstruction(digits, prime, budget);
    return fractions.find() ? Optional.of(fractions) : Optional.empty();
  }

  BigInteger[] numerators() {
    return numerators;
  }

  BigInteger denominator() {
    return denominator;
  }

  private boolean find() {
    BigInteger[] foundOver = new BigInteger[numerators.length];
    for (int index = 0; index < numerators.length; index++) {
      budget.spendOnProduct(modulus.bitLength(), shortBits);
      BigInteger residue = residue(index, 0, digits.size()).multiply(denominator).mod(modulus);
      numerators[index] = shorten(residue);
      foundOver[index] = denominator;
      if (denominator.bitLength() > shortBits) {
        return false;
      }
    }
    for (int index = 0; index < numerators.length; index++) {
      numerators[index] = numerators[index].multiply(denominator.divide(foundOver[index]));
    }
    return true;
  }

  private BigInteger residue(int index, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(digits.get(from)[index]);
    }
    int half = (to - from) / 2;
    BigInteger shift = powers.computeIfAbsent(half, prime::pow);
    return residue(index, from + half, to).multiply(shift).add(residue(index, from, from + half));
  }

  /** Euclid's algorithm finds a short multiple of the residue; the denominator takes the factor. */
  private BigInteger shorten(BigInteger residue) {
    BigInteger[] before = {modulus, BigInteger.ZERO};
    BigInteger[] now = {residue, BigInteger.ONE};
    while (now[0].bitLength() > shortBits) {
      budget.spendOnProduct(modulus.bitLength(), Long.SIZE);
      BigInteger[] division = before[0].divideAndRemainder(now[0]);
      BigInteger[] next = {division[1], before[1].subtract(division[0].multiply(now[1]))};
      before = now;
      now = next;
    }
    denominator = denominator.multiply(now[1].abs());
    return now[1].signum() < 0 ? now[0].negate() : now[0];
  }
}
