package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Position;
import hornet.base.Rational;
import hornet.base.Source;
import hornet.base.Spelling;
import hornet.load.syntax.Clause;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.Specification;
import hornet.load.syntax.Term;
import hornet.model.Binding;
import hornet.model.Bound;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Property;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.SystemTransition;
import hornet.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a specification into a model, or throws a {@link BadInputException} with all its errors.
 */
public final class Checker {
  private final Specification specification;
  private final Context context;
  private final Problems problems;

  /** The constants replace the values that the specification gives them. */
  public Checker(
      Specification specification,
      Map<String, Rational> constants,
      Function<Declaration.ImportedNet, NetBody> importer) {
    this.specification = withConstants(specification, constants);
    this.context = new Context(this.specification, importer);
    this.problems = context.problems();
  }

  public Model model(Consumer<Diagnostic> warnings) {
    if (specification.declarations().isEmpty()) {
      throw new BadInputException(specification.source().whole(), "the file declares nothing");
    }
    List<Definition> definitions = context.definitions().checkAll();
    Namespace<Reward> rewards = rewards();
    Model model =
        new Model(
            specification.name(),
            context.signature().kinds(),
            definitions,
            context.signature().places(),
            transitions(),
            initialTokens(),
            rateSharing(),
            gamma(),
            bounds(),
            rewards.all(),
            properties(rewards),
            /* isProjection= */ false);
    problems.throwIfAny();
    checkInitialState(model);
    problems.throwIfAny();
    Stream.concat(context.warnings().stream(), new Lint(model).warnings().stream())
        .sorted(Diagnostic.BY_POSITION)
        .forEach(warnings);
    return model;
  }

  /** The value of a net term in the model's scope. */
  public Net net(Term term) {
    Optional<Net> net =
        problems.attempt(
            term.position(),
            () -> {
              Expr expr = TermChecker.stateless(context.terms().net(term, Scope.EMPTY), "a net");
              return context.evaluator().net(expr, Binding.EMPTY);
            });
    problems.throwIfAny();
    return net.orElseThrow();
  }

  /** The specification with other values for some constants, which it must declare. */
  public static Specification withConstants(
      Specification specification, Map<String, Rational> constants) {
    Position option = new Source("--const", "").whole();
    List<String> declared =
        specification.all(Declaration.Const.class).stream().map(c -> c.name().text()).toList();
    Map<String, Rational> values = new HashMap<>();
    new TreeMap<>(constants)
        .forEach(
            (text, value) -> {
              Name name = new Name(text, option);
              if (!declared.contains(name.text())) {
                throw new BadInputException(
                    option,
                    "the model has no constant " + name + Spelling.suggestion(text, declared));
              }
              values.put(name.text(), value);
            });
    List<Declaration> declarations = new ArrayList<>(specification.declarations());
    declarations.replaceAll(
        declaration ->
            declaration instanceof Declaration.Const c && values.containsKey(c.name().text())
                ? new Declaration.Const(
                    c.name(), new Term.Numeral(values.get(c.name().text()), c.name().position()))
                : declaration);
    return new Specification(specification.name(), specification.source(), declarations);
  }

  private List<SystemTransition> transitions() {
    Namespace<Declaration.Transition> declared = new Namespace<>("transition", problems);
    specification.all(Declaration.Transition.class).forEach(t -> declared.declare(t.name(), t));
    return each(declared.all(), t -> t.name().position(), t -> TransitionChecker.check(context, t));
  }

  private List<InitialTokens> initialTokens() {
    List<Declaration.Init> lines = specification.all(Declaration.Init.class);
    return each(lines, init -> init.place().position(), new InitChecker(context)::check).stream()
        .flatMap(List::stream)
        .toList();
  }

  private RateSharing rateSharing() {
    return single(Declaration.Rates.class, Declaration.Rates::position, "rates per")
        .map(Declaration.Rates::sharing)
        .orElse(RateSharing.PER_EVENT);
  }

  private Optional<Expr> gamma() {
    return single(Declaration.Mape.class, Declaration.Mape::position, "mape")
        .flatMap(mape -> problems.attempt(mape.position(), () -> gamma(mape.gamma())));
  }

  private Expr gamma(Term term) {
    Expr gamma = closedNumber(term, "mape");
    if (context.evaluator().number(gamma, Binding.EMPTY).signum() < 0) {
      throw new BadInputException(term.position(), "the gamma of mape cannot be negative");
    }
    return gamma;
  }

  private List<Bound> bounds() {
    List<Bound> bounds = new ArrayList<>();
    bounds.addAll(
        each(
            specification.all(Declaration.CountBound.class),
            Declaration.CountBound::position,
            this::bound));
    bounds.addAll(
        each(
            specification.all(Declaration.TokenBound.class),
            Declaration.TokenBound::position,
            this::bound));
    return bounds;
  }

  private Bound bound(Declaration.CountBound bound) {
    return new Bound.OnCount(
        context.signature().domain(bound.domain()).places(),
        closedNumber(bound.limit(), "a bound"),
        bound.position());
  }

  private Bound bound(Declaration.TokenBound bound) {
    Signature.Domain domain = context.signature().domainOfNets(bound.domain());
    Expr.Variable token = TermChecker.variable(bound.variable(), new Type.TokenOf(domain.kind()));
    Expr condition =
        context.terms().check(bound.condition(), Scope.EMPTY.with(token), Type.CONDITION);
    return new Bound.OnEach(
        token, domain.places(), TermChecker.stateless(condition, "a bound"), bound.position());
  }

  /** The state rewards, and then those that only firings earn. */
  private Namespace<Reward> rewards() {
    Namespace<Reward> rewards = new Namespace<>("reward", problems);
    for (Declaration.Reward reward : specification.all(Declaration.Reward.class)) {
      Optional<Expr> amount =
          problems.attempt(
              reward.name().position(),
              () -> context.terms().check(reward.amount(), Scope.EMPTY, Type.NUMBER));
      rewards.declare(reward.name(), new Reward(reward.name().text(), amount));
    }
    for (Declaration.Transition transition : specification.all(Declaration.Transition.class)) {
      for (Clause clause : transition.clauses()) {
        if (clause instanceof Clause.Reward reward
            && rewards.find(reward.name().text()).isEmpty()) {
          rewards.declare(reward.name(), new Reward(reward.name().text(), Optional.empty()));
        }
      }
    }
    return rewards;
  }

  private List<Property> properties(Namespace<Reward> rewards) {
    Namespace<Declaration.Property> declared = new Namespace<>("property", problems);
    specification.all(Declaration.Property.class).forEach(p -> declared.declare(p.name(), p));
    QueryChecker queries = new QueryChecker(context, rewards);
    return each(
        declared.all(),
        p -> p.name().position(),
        p -> new Property(p.name().text(), queries.check(p.query()), p.query().position()));
  }

  private void checkInitialState(Model model) {
    Optional<State> initial = problems.attempt(specification.source().whole(), model::initialState);
    for (Bound bound : model.bounds()) {
      Optional<Boolean> isKept =
          initial.flatMap(
              state ->
                  problems.attempt(
                      bound.position(), () -> context.evaluator().keeps(bound, state)));
      if (!isKept.orElse(true)) {
        problems.add(bound.position(), "the initial state breaks this bound");
      }
    }
  }

  private Expr closedNumber(Term term, String what) {
    return TermChecker.stateless(context.terms().check(term, Scope.EMPTY, Type.NUMBER), what);
  }

  private <D, R> List<R> each(List<D> all, Function<D, Position> position, Function<D, R> check) {
    return all.stream()
        .flatMap(one -> problems.attempt(position.apply(one), () -> check.apply(one)).stream())
        .toList();
  }

  private <D extends Declaration> Optional<D> single(
      Class<D> form, Function<D, Position> position, String keyword) {
    List<D> all = specification.all(form);
    all.stream()
        .skip(1)
        .forEach(
            d -> problems.add(position.apply(d), "a model has only one '" + keyword + "' line"));
    return all.stream().findFirst();
  }
}
