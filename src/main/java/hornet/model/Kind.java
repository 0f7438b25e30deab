package hornet.model;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of object nets.
 *
 * @param places the kind's own places, which every net of it has and no operator renames; sorted
 */
public record Kind(String name, List<String> places) {
  /** The kind of black tokens, whose one net is {@link Net#BLACK}. No model can name it. */
  public static final Kind BLACK = new Kind("", List.of());

  public Kind {
    places = places.stream().distinct().sorted().toList();
  }

  public boolean owns(String place) {
    return Collections.binarySearch(places, place) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Kind that && name.equals(that.name) && places.equals(that.places));
  }

  /** Of the name alone, which tells a model's kinds apart, however many places they have. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
