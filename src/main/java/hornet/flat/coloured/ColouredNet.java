package hornet.flat.coloured;

import hornet.base.BackendException;
import hornet.base.LimitException;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.net.FlatNet;
import hornet.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * A stochastic symmetric net with exactly a model's chain and the places of its system net.
 *
 * @param flat the net that was folded
 */
public record ColouredNet(FlatNet flat, ColourTable palette, List<ColouredTransition> transitions) {
  /** Past so many pairs of place and net-token, a solo kind reads better with its marks apart. */
  private static final int FEW_TOKENS = 50;

  private static final int MANY_TOKENS = 10_000;

  /**
   * Colours are whole net-tokens, unless a solo kind has many. Throws {@link BackendException} for
   * a transition that a symmetric net cannot express.
   */
  public static ColouredNet of(Model model, Engine engine, ExplorationOptions exploration) {
    FlatNet flat = Flattening.of(model, engine, exploration).net();
    if (flat.soloKinds().isEmpty()) {
      return of(flat);
    }
    try {
      return ofWholeTokens(model, FEW_TOKENS).orElseGet(() -> of(flat));
    } catch (BackendException refusal) {
      // A bound on the marks is no guard where they are part of the colour.
      return ofWholeTokens(model, MANY_TOKENS).orElseThrow(() -> refusal);
    }
  }

  static ColouredNet of(FlatNet flat) {
    ColourTable palette = new ColourTable(flat);
    List<ColouredMode> modes =
        flat.transitions().stream().flatMap(t -> ModeEnumeration.of(flat, t).stream()).toList();
    return new ColouredNet(flat, palette, ColourFolding.of(palette, modes));
  }

  private static Optional<ColouredNet> ofWholeTokens(Model model, int mostPlaces) {
    try {
      return Optional.of(of(Flattening.withoutCounters(model, mostPlaces).net()));
    } catch (LimitException | BackendException e) {
      return Optional.empty();
    }
  }
}
