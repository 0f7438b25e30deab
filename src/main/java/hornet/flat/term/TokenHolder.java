package hornet.flat.term;

import static java.util.stream.Collectors.joining;

import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.SystemPlace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * System places of one kind that never hold more than one net-token between them. That token is
 * told apart by where it lies, so its marks and its rates can be variables of their own.
 *
 * @param places in the model's order; not empty
 * @param isWholeKind whether the kind has no other places
 */
public record TokenHolder(List<SystemPlace> places, boolean isWholeKind)
    implements Comparable<TokenHolder> {
  public TokenHolder {
    places = List.copyOf(places);
  }

  public Kind kind() {
    return places.get(0).kind();
  }

  /** The name of its kind if it is the only holder of that, and else that of its first place. */
  public String name() {
    return isWholeKind ? kind().name() : places.get(0).name();
  }

  /** As {@code the Game}, or {@code the Part on left or right}. */
  public String describe() {
    String token = "the " + ModelNotation.name(kind().name());
    return isWholeKind
        ? token
        : places.stream()
            .map(place -> ModelNotation.name(place.name()))
            .collect(joining(" or ", token + " on ", ""));
  }

  @Override
  public int compareTo(TokenHolder other) {
    return places.get(0).compareTo(other.places.get(0));
  }

  // Holders share no place, so the first tells them apart, however many there are.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TokenHolder that && places.get(0).equals(that.places.get(0));
  }

  @Override
  public int hashCode() {
    return places.get(0).index();
  }
}
