package hornet.flat.translation;

import static java.util.Objects.requireNonNull;

import hornet.base.BackendException;
import hornet.base.BadInputException;
import hornet.base.Multiset;
import hornet.base.NearestName;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.ValueRange;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.TermEvaluator;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which of a model's constants keep their names. A constant does so everywhere or nowhere, so that
 * a file stays right when its value is changed. Each is taken to be a free fraction until a use
 * shows that it must be whole, or that the net's shape depends on it.
 */
public final class NamedConstants {
  private final Model model;
  private final Set<String> open;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> fixed = new HashSet<>();
  private final Set<String> whole = new HashSet<>();
  private final Map<String, FlatTerm.Parameter> used = new HashMap<>();

  /**
   * Throws {@link BadInputException} for an open name that is no constant.
   *
   * @param namesOthers whether those that are not open may keep their names too
   */
  public NamedConstants(Model model, List<String> open, boolean namesOthers) {
    this.model = model;
    this.open = Set.copyOf(open);
    model.definitions(Definition.Role.CONST).forEach(c -> definitions.put(c.name(), c));
    for (String name : open) {
      if (!definitions.containsKey(name)) {
        throw new BadInputException(
            Setting.OPEN_CONSTANT,
            "the model has no constant '%s' to leave open%s"
                .formatted(name, NearestName.suggestion(name, definitions.keySet())));
      }
    }
    if (!namesOthers) {
      definitions.keySet().stream().filter(name -> !open.contains(name)).forEach(fixed::add);
    }
    Set<Definition> seen = new HashSet<>();
    model
        .unrolledConstants()
        .forEach((name, at) -> fixUnrolled(requireNonNull(definitions.get(name)), at, seen));
  }

  private void fixUnrolled(Definition definition, SourcePosition at, Set<Definition> seen) {
    if (seen.add(definition)) {
      if (definition.role() == Definition.Role.CONST) {
        note(definition.name(), at, "a family, an index or a priority depends on it");
      }
      definition
          .body()
          .subterms()
          .filter(Expr.Call.class::isInstance)
          .forEach(call -> fixUnrolled(((Expr.Call) call).definition(), at, seen));
    }
  }

  /** What stands for a constant, given the translation of its body. */
  FlatTerm termFor(Definition constant, FlatTerm body) {
    String name = constant.name();
    if (!open.contains(name) && !(body instanceof FlatTerm.Constant)) {
      return new FlatTerm.Named(name, "the constant " + ModelNotation.name(name), body);
    }
    if (fixed.contains(name)) {
      return body;
    }
    Rational value = FlatTerms.value(body);
    ValueRange range = value.signum() < 0 ? ValueRange.ALL : ValueRange.NOT_NEGATIVE;
    FlatTerm.Parameter parameter =
        new FlatTerm.Parameter(name, value, whole.contains(name), open.contains(name), range);
    used.put(name, parameter);
    return parameter;
  }

  /** Those that were used and keep their names, and the open ones, in the model's order. */
  public List<FlatTerm.Parameter> parameters() {
    TermEvaluator evaluator = new TermEvaluator();
    for (Definition constant : definitions.values()) {
      if (open.contains(constant.name())) {
        termFor(constant, FlatTerms.of(evaluator.number(constant.body(), VariableBinding.EMPTY)));
      }
    }
    return definitions.keySet().stream().map(used::get).filter(Objects::nonNull).toList();
  }

  public boolean areAllFixed() {
    return fixed.size() == definitions.size();
  }

  /** The constants among the parameters of some terms. Others stand for rates that vary. */
  public List<FlatTerm.Parameter> in(Subterms subterms) {
    return subterms.parameters().stream().filter(this::contains).toList();
  }

  public boolean contains(FlatTerm leaf) {
    return leaf instanceof FlatTerm.Parameter parameter
        && parameter.equals(used.get(parameter.name()));
  }

  /** Whether the terms read nothing but constants. */
  public boolean areAllOf(Subterms subterms) {
    return subterms.leaves().stream().allMatch(this::contains);
  }

  boolean areAllOfAndNoneOpen(Subterms subterms) {
    return areAllOf(subterms) && in(subterms).stream().noneMatch(FlatTerm.Parameter::isOpen);
  }

  /**
   * Gives up the names of the constants in some terms. It returns only if there are none, and else
   * throws {@link PlanChanged} or, for one that is open, {@link BackendException}.
   *
   * @param at where the shape depends on them, if that is known
   * @param reason a clause, in which "it" is the constant
   */
  public void fix(Subterms subterms, SourcePosition at, String reason) {
    fix(in(subterms), at, reason);
  }

  private void fix(List<FlatTerm.Parameter> constants, SourcePosition at, String reason) {
    constants.forEach(constant -> note(constant.name(), at, reason));
    if (!constants.isEmpty()) {
      throw changed();
    }
  }

  /**
   * Fixes the constants that have a say in which markings are reached, since what exploring shows
   * holds for their values alone. A timed rate that is positive may still be any: if it is 0, no
   * more is reached.
   *
   * @param reason why the model is explored
   */
  public void fixWhatDecidesTheStates(
      List<FlatTransition> transitions, Collection<FlatTerm> initial, String reason) {
    List<FlatTerm> terms = new ArrayList<>(initial);
    List<FlatCondition> conditions = new ArrayList<>();
    Predicate<FlatCondition> holdsByConstants =
        part ->
            areAllOf(Subterms.of(part))
                && FlatConditions.holdsIn(part, Multiset.<FlatPlace>empty());
    for (FlatTransition t : transitions) {
      terms.addAll(t.updates().values());
      Subterms.of(t.guard()).comparisons().stream()
          .filter(part -> t.priority() > 0 || !holdsByConstants.test(part))
          .forEach(conditions::add);
    }
    fix(
        Subterms.of(terms, conditions),
        SourcePosition.NONE,
        "it decides which states are reached, and " + reason);
  }

  /** As {@link #fix}, for those that are not open. */
  public void fixUnlessOpen(Subterms subterms) {
    fix(in(subterms).stream().filter(c -> !c.isOpen()).toList(), SourcePosition.NONE, "");
  }

  /**
   * Restricts the constants in a term to whole values, since they are counted or compared and the
   * tools round fractions. One whose own value is a fraction is fixed.
   */
  public void requireWhole(FlatTerm term, SourcePosition at) {
    if (term instanceof FlatTerm.Constant || FlatTerms.isWhole(term)) {
      return;
    }
    List<FlatTerm.Parameter> fractions =
        in(Subterms.outsideConditions(term)).stream().filter(c -> !c.isWhole()).toList();
    for (FlatTerm.Parameter constant : fractions) {
      if (constant.value().isInt()) {
        whole.add(constant.name());
      } else {
        note(constant.name(), at, "it is a fraction that is counted or compared, and tools round");
      }
    }
    if (!fractions.isEmpty()) {
      throw changed();
    }
  }

  private PlanChanged changed() {
    used.clear();
    return new PlanChanged();
  }

  private void note(String name, SourcePosition at, String reason) {
    if (open.contains(name)) {
      SourcePosition place = at.equals(SourcePosition.NONE) ? firstUse(name) : at;
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "the constant '%s' cannot be left open: %s, at %s".formatted(name, reason, place),
          new Remedy("export once for each value of {}", Setting.CONSTANT, name));
    }
    fixed.add(name);
  }

  private SourcePosition firstUse(String name) {
    Definition constant = requireNonNull(definitions.get(name));
    return model
        .terms()
        .flatMap(Expr::subterms)
        .filter(term -> term instanceof Expr.Call call && call.definition().equals(constant))
        .map(Expr::position)
        .findFirst()
        .orElse(constant.position());
  }
}
