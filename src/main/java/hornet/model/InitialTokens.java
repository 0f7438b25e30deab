package hornet.model;

import java.util.List;

/**
 * One addend of an {@code init} line, such as {@code 3*N[a + 2*b]}.
 *
 * @param marking on places that the net has: {@code source}, {@code sink} and {@code initial} are
 *     resolved
 */
public record InitialTokens(
    SystemPlace place, Multiplicity times, Expr net, List<PlaceAddend> marking) {
  public InitialTokens {
    marking = List.copyOf(marking);
  }
}
