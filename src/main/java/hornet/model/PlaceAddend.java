package hornet.model;

/** One addend of a sum of object places, such as {@code 2*b}. A place may occur in several. */
public record PlaceAddend(Expr times, String place) {}
