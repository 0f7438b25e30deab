package hornet.symmetry.group;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some slots that stay, and after them factors that each act on slots of their own. */
final class DirectProduct implements GroupFactor {
  private static final int DESCRIBED = 3;

  private final GroupFactor[] factors;
  private final int[] offsets;

  DirectProduct(int fixed, List<GroupFactor> factors) {
    this.factors = factors.toArray(GroupFactor[]::new);
    offsets = new int[factors.size() + 1];
    offsets[0] = fixed;
    for (int i = 0; i < factors.size(); i++) {
      offsets[i + 1] = offsets[i] + factors.get(i).size();
    }
  }

  @Override
  public int size() {
    return offsets[factors.length];
  }

  @Override
  public BigInteger order() {
    return Stream.of(factors).map(GroupFactor::order).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Override
  public long cost() {
    return Stream.of(factors).mapToLong(GroupFactor::cost).max().orElse(1);
  }

  boolean isTrivial() {
    return factors.length == 0;
  }

  @Override
  public void arrange(long[] values, int[] arrangement, int offset) {
    for (int i = 0; i < factors.length; i++) {
      factors[i].arrange(values, arrangement, offset + offsets[i]);
    }
  }

  @Override
  public void stabiliser(
      long[] values, int[] arrangement, int offset, ObjIntConsumer<int[]> generators) {
    for (int i = 0; i < factors.length; i++) {
      factors[i].stabiliser(values, arrangement, offset + offsets[i], generators);
    }
  }

  @Override
  public String describe(IntFunction<String> names) {
    return IntStream.range(0, Math.min(factors.length, DESCRIBED))
            .mapToObj(i -> factors[i].describe(slot -> names.apply(offsets[i] + slot)))
            .collect(Collectors.joining(", times "))
        + (factors.length > DESCRIBED ? ", times " + (factors.length - DESCRIBED) + " more" : "");
  }
}
