package hornet.base;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Total orders that do not depend on the locale. */
public final class Orders {
  /** The order of the language's definitions. {@link String#compareTo} differs beyond U+FFFF. */
  public static final Comparator<String> CODE_POINTS =
      (a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());

  private Orders() {}

  public static <T extends Comparable<? super T>> int emptyFirst(Optional<T> a, Optional<T> b) {
    return a.isPresent() && b.isPresent()
        ? a.get().compareTo(b.get())
        : Boolean.compare(a.isPresent(), b.isPresent());
  }
}
