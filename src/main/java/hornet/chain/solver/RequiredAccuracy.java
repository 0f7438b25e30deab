package hornet.chain.solver;

import hornet.base.BadInputException;

/**
 * How right an answer must be.
 *
 * @param precision the greatest relative error
 * @param isExact whether each answer that has a fraction must come with it
 */
public record RequiredAccuracy(double precision, boolean isExact) {
  public static final RequiredAccuracy DEFAULT = new RequiredAccuracy(1e-9, false);

  /** Answers are written as doubles, which have little more to give. */
  public static final double FINEST = 1e-15;

  private static final double COARSEST = 0.1;

  public RequiredAccuracy {
    if (!(precision >= FINEST && precision <= COARSEST)) {
      throw new BadInputException("the precision must lie between 1e-15 and 0.1");
    }
  }
}
