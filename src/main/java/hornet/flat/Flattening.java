package hornet.flat;

import hornet.base.LimitException;
import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.flat.net.FlatNet;
import hornet.flat.range.PossibleMarkings;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.translation.FlatNetView;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.PlanChanged;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.flat.unfolding.LazyExploration;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.Reward;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * A model's flat net, with its labels and state rewards as terms over the places. It explores the
 * model only where the structure leaves something open. It belongs to one thread.
 */
public final class Flattening {
  /** How many states are worth exploring before a model is refused, unless the user says. */
  public static final int DEFAULT_MAX_STATES = 250_000;

  /** A term's translation, and where it may have no value. */
  private record Translated(PartialValue value, List<FlatCondition> doubts) {}

  private final FlatNet net;
  private final LazyExploration search;
  private final boolean isStructural;
  private final PossibleMarkings possible;
  private final StateTranslation translation;
  private final IdentityHashMap<Expr, Translated> translated = new IdentityHashMap<>();

  /** Translates all that the model asks, since that too may fix a constant. */
  private Flattening(FlatNet found, NamedConstants constants, LazyExploration search) {
    this.search = search;
    this.possible = new PossibleMarkings(found);
    this.isStructural = !search.wasNeeded();
    translation = new StateTranslation(found.model(), constants, new FlatNetView(found, constants));
    Model model = found.model();
    List<Expr> asked = new ArrayList<>(model.labels().stream().map(Definition::body).toList());
    List<Reward> rewards = new ArrayList<>(model.rewards());
    for (Property property : model.properties()) {
      asked.addAll(property.query().conditions());
      rewards.addAll(property.query().rewards());
      property.query().numbers().forEach(number -> asked.add(number.term()));
    }
    rewards.forEach(reward -> reward.inState().ifPresent(asked::add));
    for (Expr term : constants.areAllFixed() ? List.<Expr>of() : asked) {
      try {
        translate(term);
      } catch (LimitException e) {
        // Whoever needs the term is told.
      }
    }
    if (model.time() == TimeDomain.DISCRETE) {
      model.properties().stream()
          .flatMap(property -> property.query().subqueries())
          .flatMap(query -> query.instants().stream())
          .forEach(steps -> constants.requireWhole(number(steps.term()), steps.term().position()));
    }
    this.net = found.withParameters(constants.parameters());
  }

  /**
   * Flattens by structure, or else by the reachable states, with a warning that says why. Throws
   * {@link LimitException} if neither is finite, {@link BadInputException} for an error in a
   * reachable state, and {@link BackendException} for a constant that cannot be open.
   */
  public static Flattening of(
      Model model, Engine engine, ExplorationOptions exploration, FlatteningOptions options) {
    NamedConstants constants =
        new NamedConstants(model, options.openConstants(), options.namedConstants());
    LazyExploration search = new LazyExploration(model, engine, exploration);
    FlatNetSearch nets = new FlatNetSearch(model, constants, search, options);
    while (true) {
      try {
        Flattening flattening = new Flattening(nets.attempt(), constants, search);
        nets.warnings().forEach(exploration.warnings());
        return flattening;
      } catch (PlanChanged e) {
        // Each change gives something up for good, so this ends.
      }
    }
  }

  public FlatNet net() {
    return net;
  }

  /** Whether the net was made without exploring. */
  public boolean isStructural() {
    return isStructural;
  }

  /** Where one of the model's conditions holds, among the states that are not truncated. */
  public FlatCondition condition(Expr condition) {
    PartialValue flat = checked(condition, space -> space.satisfying(condition));
    return net.ranges().simplify(flat.asCondition());
  }

  /** The value of one of the model's terms that reads no state, in the net's parameters. */
  public FlatTerm number(Expr term) {
    return translate(term).value.asTerm();
  }

  /** What a state that is not truncated earns per step, or per unit of time. */
  public FlatTerm stateReward(Reward reward) {
    return reward
        .inState()
        .map(
            amount ->
                net.ranges().simplify(checked(amount, space -> space.rewards(reward)).asTerm()))
        .orElse(FlatTerm.ZERO);
  }

  /** Only the engine can tell whether a state without a value is reached; it throws if one is. */
  private PartialValue checked(Expr term, Consumer<StateSpace> evaluation) {
    Translated flat = translate(term);
    if (possible.maySatisfyAny(flat.doubts)) {
      evaluation.accept(
          search.space(
              "the term at "
                  + term.position()
                  + " may have no value in some state; if it divides, test the divisor first"));
    }
    return flat.value;
  }

  private Translated translate(Expr term) {
    Translated known = translated.get(term);
    if (known == null) {
      translation.takeDoubts();
      known =
          new Translated(
              translation.translate(term, TranslationScope.EMPTY), translation.takeDoubts());
      translated.put(term, known);
    }
    return known;
  }
}
