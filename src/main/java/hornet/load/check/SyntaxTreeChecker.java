package hornet.load.check;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.chain.TimeDomain;
import hornet.load.family.VariableScope;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.warning.ModelWarnings;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Property;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import hornet.model.TruncationBound;
import hornet.model.Value;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Turns a specification into a model, or throws a {@link BadInputException} with all its errors.
 */
public final class SyntaxTreeChecker {
  private final ModelSyntax specification;
  private final CheckingContext context;
  private final ErrorCollector problems;

  /**
   * A checker for one specification.
   *
   * @param importer gives the content of each {@code net ... from "file"}
   * @param respelling is applied to each term before its operands are looked at
   */
  public SyntaxTreeChecker(
      ModelSyntax specification,
      Function<DeclarationSyntax.ImportedNet, NetBody> importer,
      UnaryOperator<TermSyntax> respelling) {
    this.specification = specification;
    this.context = new CheckingContext(specification, importer, respelling);
    this.problems = context.problems();
  }

  public Model model(Consumer<Diagnostic> warnings) {
    if (specification.declarations().isEmpty()) {
      throw new BadInputException(specification.source().whole(), "the file declares nothing");
    }
    List<SystemPlace> places = context.signature().places();
    List<Kind> kinds = context.signature().kinds();
    context.definitions().checkAll();
    Namespace<Reward> rewards = rewards();
    List<SystemTransition> transitions = transitions();
    List<InitialTokens> initialTokens = initialTokens();
    Optional<Expr> gamma = gamma();
    List<TruncationBound> bounds = bounds();
    List<Property> properties = properties(rewards);
    // Only now are all definitions unrolled for the arguments that they are called with.
    Model model =
        new Model(
            specification.name(),
            kinds,
            context.definitions().checked(),
            places,
            transitions,
            initialTokens,
            rateSharing(),
            rateSharingOfKinds(),
            time(),
            context.dependencies().constants(),
            gamma,
            bounds,
            rewards.all(),
            properties,
            /* isProjection= */ false);
    problems.throwIfAny();
    checkInitialState(model);
    problems.throwIfAny();
    Stream.concat(
            context.warnings().stream(),
            ModelWarnings.of(model, context.unroller().hasVaryingIndices()).stream())
        .sorted(Diagnostic.BY_POSITION)
        .forEach(warnings);
    return model;
  }

  /** The value of a net term in the model's scope. */
  public Net net(TermSyntax term) {
    Optional<Value> net =
        attempt(term, written -> context.terms().net(written, VariableScope.EMPTY));
    problems.throwIfAny();
    return net.orElseThrow().asNet();
  }

  /** The value of any term in the model's scope, whatever is wrong with what it does not use. */
  public Value value(TermSyntax term) {
    Optional<Value> value =
        attempt(term, written -> context.terms().check(written, VariableScope.EMPTY));
    if (value.isEmpty()) {
      problems.throwIfAny();
    }
    return value.orElseThrow();
  }

  private Optional<Value> attempt(TermSyntax term, Function<TermSyntax, Expr> check) {
    return problems.attempt(
        term.position(),
        () ->
            context
                .evaluator()
                .value(
                    TermChecker.stateless(check.apply(term), "this term"), VariableBinding.EMPTY));
  }

  /** The specification with other values for some constants, which it must declare. */
  public static ModelSyntax withConstants(
      ModelSyntax specification, Map<String, Rational> constants) {
    SourcePosition option = SourceText.of(Setting.CONSTANT, "").whole();
    List<String> declared =
        specification.all(DeclarationSyntax.Const.class).stream()
            .map(c -> c.name().text())
            .toList();
    Map<String, Rational> values = new HashMap<>();
    new TreeMap<>(constants)
        .forEach(
            (text, value) -> {
              WrittenName name = new WrittenName(text, option);
              if (!declared.contains(name.text())) {
                throw new BadInputException(
                    option,
                    "the model has no constant " + name + NearestName.suggestion(text, declared));
              }
              values.put(name.text(), value);
            });
    List<DeclarationSyntax> declarations = new ArrayList<>(specification.declarations());
    declarations.replaceAll(
        declaration ->
            declaration instanceof DeclarationSyntax.Const c && values.containsKey(c.name().text())
                ? new DeclarationSyntax.Const(
                    c.name(),
                    new TermSyntax.Numeral(values.get(c.name().text()), c.name().position()))
                : declaration);
    return new ModelSyntax(specification.name(), specification.source(), declarations);
  }

  private List<SystemTransition> transitions() {
    Namespace<WrittenName> names = new Namespace<>("transition", problems);
    return unrolled(
        DeclarationSyntax.Transition.class,
        transition -> transition.name().position(),
        (transition, scope) -> {
          WrittenName name = context.unroller().fixedName(transition.name(), scope);
          names.declare(name, name);
          return new TransitionChecker(context, name, transition.clauses(), scope).check();
        });
  }

  private List<InitialTokens> initialTokens() {
    return unrolled(
            DeclarationSyntax.Init.class,
            init -> init.place().position(),
            new InitChecker(context)::check)
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private TimeDomain time() {
    return single(DeclarationSyntax.Time.class, DeclarationSyntax.Time::position, "time")
        .map(DeclarationSyntax.Time::domain)
        .orElse(TimeDomain.DISCRETE);
  }

  private Map<String, RateSharing> rateSharingOfKinds() {
    Map<String, RateSharing> stated = new HashMap<>();
    for (DeclarationSyntax.Kind kind : specification.all(DeclarationSyntax.Kind.class)) {
      kind.rateSharing().ifPresent(sharing -> stated.put(kind.name().text(), sharing));
    }
    return stated;
  }

  private RateSharing rateSharing() {
    return single(DeclarationSyntax.Rates.class, DeclarationSyntax.Rates::position, "rates per")
        .map(DeclarationSyntax.Rates::sharing)
        .orElse(RateSharing.PER_EVENT);
  }

  private Optional<Expr> gamma() {
    return single(DeclarationSyntax.Mape.class, DeclarationSyntax.Mape::position, "mape")
        .flatMap(mape -> problems.attempt(mape.position(), () -> gamma(mape.gamma())));
  }

  private Expr gamma(TermSyntax term) {
    Expr gamma = closedNumber(term, VariableScope.EMPTY, "mape");
    if (context.evaluator().number(gamma, VariableBinding.EMPTY).signum() < 0) {
      throw new BadInputException(term.position(), "the gamma of mape cannot be negative");
    }
    return gamma;
  }

  private List<TruncationBound> bounds() {
    List<TruncationBound> bounds = new ArrayList<>();
    bounds.addAll(
        unrolled(
            DeclarationSyntax.CountBound.class,
            DeclarationSyntax.CountBound::position,
            this::bound));
    bounds.addAll(
        unrolled(
            DeclarationSyntax.TokenBound.class,
            DeclarationSyntax.TokenBound::position,
            this::bound));
    return bounds;
  }

  private TruncationBound bound(DeclarationSyntax.CountBound bound, VariableScope scope) {
    return new TruncationBound.OnCount(
        context.signature().domain(bound.domain(), scope).places(),
        closedNumber(bound.limit(), scope, "a bound"),
        bound.position());
  }

  private TruncationBound bound(DeclarationSyntax.TokenBound bound, VariableScope scope) {
    KindsAndPlaces.Domain domain = context.signature().domainOfNets(bound.domain(), scope);
    Expr.Variable token =
        TermChecker.variable(bound.variable(), new TermType.TokenOf(domain.kind()));
    Expr condition =
        context.terms().check(bound.condition(), scope.with(token), TermType.CONDITION);
    return new TruncationBound.OnEach(
        token, domain.places(), TermChecker.stateless(condition, "a bound"), bound.position());
  }

  /** The state rewards, and then those that only firings earn. */
  private Namespace<Reward> rewards() {
    Namespace<Reward> rewards = new Namespace<>("reward", problems);
    for (DeclarationSyntax.Reward reward : specification.all(DeclarationSyntax.Reward.class)) {
      Optional<Expr> amount =
          problems.attempt(
              reward.name().position(),
              () -> context.terms().check(reward.amount(), VariableScope.EMPTY, TermType.NUMBER));
      rewards.declare(reward.name(), new Reward(reward.name().text(), amount));
    }
    for (DeclarationSyntax.Transition transition :
        specification.allInBlocksToo(DeclarationSyntax.Transition.class)) {
      for (ClauseSyntax clause : transition.clauses()) {
        if (clause instanceof ClauseSyntax.Reward reward
            && rewards.find(reward.name().text()).isEmpty()) {
          rewards.declare(reward.name(), new Reward(reward.name().text(), Optional.empty()));
        }
      }
    }
    return rewards;
  }

  private List<Property> properties(Namespace<Reward> rewards) {
    Namespace<DeclarationSyntax.Property> declared = new Namespace<>("property", problems);
    specification.all(DeclarationSyntax.Property.class).forEach(p -> declared.declare(p.name(), p));
    QueryChecker queries = new QueryChecker(context, rewards);
    return each(
        declared.all(),
        p -> p.name().position(),
        p -> new Property(p.name().text(), queries.check(p.query()), p.query().position()));
  }

  private void checkInitialState(Model model) {
    Optional<State> initial = problems.attempt(specification.source().whole(), model::initialState);
    for (TruncationBound bound : model.bounds()) {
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

  private Expr closedNumber(TermSyntax term, VariableScope scope, String what) {
    return TermChecker.stateless(context.terms().check(term, scope, TermType.NUMBER), what);
  }

  private <D extends DeclarationSyntax, R> List<R> unrolled(
      Class<D> form, Function<D, SourcePosition> position, BiFunction<D, VariableScope, R> check) {
    return each(
        context.signature().declarations(form),
        one -> position.apply(one.syntax()),
        one -> check.apply(one.syntax(), one.scope()));
  }

  private <D, R> List<R> each(
      List<D> all, Function<D, SourcePosition> position, Function<D, R> check) {
    return all.stream()
        .flatMap(one -> problems.attempt(position.apply(one), () -> check.apply(one)).stream())
        .toList();
  }

  private <D extends DeclarationSyntax> Optional<D> single(
      Class<D> form, Function<D, SourcePosition> position, String keyword) {
    List<D> all = specification.all(form);
    all.stream()
        .skip(1)
        .forEach(
            d -> problems.add(position.apply(d), "a model has only one '" + keyword + "' line"));
    return all.stream().findFirst();
  }
}
