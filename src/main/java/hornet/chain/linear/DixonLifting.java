package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.CommonDenominators;
import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves an open block exactly by Dixon's p-adic lifting. One elimination modulo a prime gives the
 * solution digit by digit in that base, and enough digits give the fractions, which are then put
 * into the equations to check them. No long fraction is ever eliminated with. The check makes it
 * right for every open block; the work grows with the length of the fractions.
 */
final class DixonLifting {
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf(2_000_000_011);
  private static final int DIGIT_BITS = 31;
  private static final int REPLAY_COST = 10;

  private final ComponentMatrix block;
  private final WorkBudget budget;
  private final ModularArithmetic residues;
  private final LuFactors<Integer> factors;

  /** For each row, what makes its rates whole, the inverse residue of that, and the whole rates. */
  private final BigInteger[] multiples;

  private final int[] inverseMultiples;
  private final BigInteger[][] wholeRates;

  private DixonLifting(ComponentMatrix block, ModularArithmetic residues, WorkBudget budget) {
    this.block = block;
    this.budget = budget;
    this.residues = residues;
    this.factors =
        GthElimination.factor(block, residues, budget).orElseThrow(budget::fractionTooCostly);
    this.multiples = new BigInteger[block.size()];
    this.inverseMultiples = new int[block.size()];
    this.wholeRates = new BigInteger[block.size()][];
    for (int index = 0; index < block.size(); index++) {
      List<Rational> rates =
          IntStream.range(block.firstEdge(index), block.endEdge(index))
              .mapToObj(block.chain()::rate)
              .toList();
      BigInteger multiple = CommonDenominators.commonDenominator(rates, budget);
      multiples[index] = multiple;
      inverseMultiples[index] = residues.divide(1, residues.of(multiple));
      wholeRates[index] =
          rates.stream()
              .map(rate -> CommonDenominators.numeratorOver(rate, multiple))
              .toArray(BigInteger[]::new);
    }
  }

  /** Takes the first prime that divides no pivot and no denominator. */
  static DixonLifting of(ComponentMatrix block, WorkBudget budget) {
    for (BigInteger prime = FIRST_PRIME; ; prime = prime.nextProbablePrime()) {
      try {
        return new DixonLifting(block, new ModularArithmetic(prime.intValueExact()), budget);
      } catch (ArithmeticException unlucky) {
        budget.spendOnDivisor(DIGIT_BITS, DIGIT_BITS);
      }
    }
  }

  IntFunction<Rational> solve(List<Rational> constants) {
    BigInteger common = CommonDenominators.commonDenominator(constants, budget);
    BigInteger[] wanted = new BigInteger[block.size()];
    Arrays.setAll(
        wanted,
        i -> CommonDenominators.numeratorOver(constants.get(i), common).multiply(multiples[i]));
    BigInteger[] rest = wanted.clone();
    List<int[]> digits = new ArrayList<>();
    while (true) {
      for (int more = 2 + digits.size() / 2; more > 0; more--) {
        digits.add(nextDigits(rest));
      }
      Optional<RationalReconstruction> found =
          RationalReconstruction.of(digits, residues.prime(), budget);
      if (found.isPresent() && satisfies(found.get(), wanted)) {
        BigInteger[] numerators = found.get().numerators();
        BigInteger denominator = found.get().denominator().multiply(common);
        return index -> {
          budget.spendOnDivisor(numerators[index].bitLength(), denominator.bitLength());
          return Rational.of(numerators[index], denominator);
        };
      }
    }
  }

  /** Solves for the last digit of what is still wanted, and takes that digit away. */
  private int[] nextDigits(BigInteger[] rest) {
    budget.spend(REPLAY_COST * factors.size());
    List<Integer> constants = new ArrayList<>(rest.length);
    for (int index = 0; index < rest.length; index++) {
      constants.add(residues.multiply(residues.of(rest[index]), inverseMultiples[index]));
    }
    int[] digits = factors.solve(constants).stream().mapToInt(Integer::intValue).toArray();
    BigInteger prime = BigInteger.valueOf(residues.prime());
    for (int index = 0; index < rest.length; index++) {
      budget.spendOnProduct(rest[index].bitLength(), 8L * DIGIT_BITS);
      BigInteger covered = leftSide(index, i -> BigInteger.valueOf(digits[i]));
      rest[index] = rest[index].subtract(covered).divide(prime);
    }
    return digits;
  }

  private boolean satisfies(RationalReconstruction x, BigInteger[] wanted) {
    return IntStream.range(0, block.size())
        .allMatch(
            i -> leftSide(i, j -> x.numerators()[j]).equals(wanted[i].multiply(x.denominator())));
  }

  private BigInteger leftSide(int index, IntFunction<BigInteger> x) {
    BigInteger here = x.apply(index);
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < wholeRates[index].length; i++) {
      int target = block.target(index, block.firstEdge(index) + i);
      BigInteger drop = target == ComponentMatrix.OUTSIDE ? here : here.subtract(x.apply(target));
      budget.spendOnProduct(drop.bitLength(), wholeRates[index][i].bitLength());
      sum = sum.add(wholeRates[index][i].multiply(drop));
    }
    return sum;
  }
}
