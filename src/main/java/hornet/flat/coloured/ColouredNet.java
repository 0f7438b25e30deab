package hornet.flat.coloured;

import hornet.base.BackendException;
import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.FlatteningOptions;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * A stochastic symmetric net with exactly a model's chain and the places of its system net.
 *
 * @param flat the net that was folded
 */
public record ColouredNet(FlatNet flat, ColourTable palette, List<ColouredTransition> transitions) {
  /**
   * Past so many pairs of place and net-token, a lone net-token reads better with its marks apart.
   */
  private static final int FEW_TOKENS = 50;

  private static final int SOME_TOKENS = 500;
  private static final int MANY_TOKENS = 10_000;

  private static final FlatteningOptions OPTIONS =
      FlatteningOptions.UNFOLDED.withImmediates(FlatteningOptions.Immediates.ELIMINATED);

  /**
   * Colours are whole net-tokens, unless a lone net-token has many markings. Throws {@link
   * BackendException} for a transition that a symmetric net cannot express.
   */
  public static ColouredNet of(Model model, Engine engine, ExplorationOptions exploration) {
    FlatNet flat = Flattening.of(model, engine, exploration, options(model)).net();
    if (flat.places().stream().noneMatch(FlatPlace.Position.class::isInstance)) {
      return of(flat);
    }
    try {
      return ofWholeTokens(model, engine, FEW_TOKENS).orElseGet(() -> of(flat));
    } catch (BackendException refusal) {
      // A bound on the marks is no guard where they are part of the colour.
      return ofWholeTokens(model, engine, Math.min(MANY_TOKENS, options(model).maxPlaces()))
          .orElseThrow(() -> refusal);
    }
  }

  /** Priorities keep many net-tokens from occurring, which only exploring can tell. */
  private static FlatteningOptions options(Model model) {
    return model.features().contains(LanguageFeature.PRIORITIES)
        ? OPTIONS.withMaxPlaces(SOME_TOKENS)
        : OPTIONS;
  }

  static ColouredNet of(FlatNet flat) {
    if (flat.starts().size() > 1 || flat.starts().get(0).isTruncated()) {
      throw refusal("the model has no exact coloured form: it starts in a vanishing state");
    }
    ColourTable palette = new ColourTable(flat);
    List<ColouredMode> modes =
        flat.transitions().stream().flatMap(t -> ModeEnumeration.of(flat, t).stream()).toList();
    return new ColouredNet(flat, palette, ColourFolding.of(palette, modes));
  }

  static BackendException refusal(String problem) {
    return new BackendException(
        BackendException.Reason.UNSUPPORTED,
        problem,
        new Remedy("the plain form is exact: leave out {}", Setting.FORM, "coloured"));
  }

  public Multiset<FlatPlace> initialMarking() {
    return flat.starts().get(0).marking();
  }

  private static Optional<ColouredNet> ofWholeTokens(Model model, Engine engine, int mostPlaces) {
    try {
      ExplorationOptions exploration =
          ExplorationOptions.defaults().withMaxStates(Flattening.DEFAULT_MAX_STATES);
      FlatteningOptions options = OPTIONS.withoutCounters().withMaxPlaces(mostPlaces);
      return Optional.of(of(Flattening.of(model, engine, exploration, options).net()));
    } catch (LimitException | BackendException e) {
      return Optional.empty();
    }
  }
}
