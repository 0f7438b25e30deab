package hornet.backend.prism.properties;

import static java.util.Objects.requireNonNull;

import hornet.backend.prism.syntax.PrismNames;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Operator;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.TermType;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A model's properties and their cuts in PRISM's words. They speak only of {@link #labels} and
 * {@link #rewards}, so one {@code .props} file fits any export that defines those.
 */
public final class PrismProperties {
  /**
   * A label that the export must define. As everywhere, the truncated state satisfies its condition
   * only if that is the bare word {@code truncated}.
   */
  public record Label(String identifier, Expr condition) {}

  /** A reward structure that the export must define, with the firings' share on transitions. */
  public record Structure(String identifier, Reward reward) {}

  /** One named line of the file. */
  public record Formula(String identifier, String text) {}

  /**
   * A property, with a formula for its cut unless that is 0 whatever the chain.
   *
   * @param rewards those that it asks about
   */
  public record Question(
      Property property, Formula value, Optional<Formula> cut, List<Structure> rewards) {
    String title() {
      return SafeComments.line(property.name());
    }

    /** One of its formulas, for a message. */
    public String describe(Formula formula) {
      return (formula.equals(value) ? "" : "the cut of ") + ModelNotation.name(property.name());
    }

    /** The value's formula, then the cut's. */
    public List<Formula> formulas() {
      return Stream.concat(Stream.of(value), cut.stream()).toList();
    }
  }

  private final Model model;
  private final TimeDomain time;
  private final StartWeights start;
  private final IdentifierScope names = PrismNames.scope();
  private final Map<Definition, Label> declared = new LinkedHashMap<>();
  private final List<Label> labels = new ArrayList<>();
  private final Map<String, Structure> rewards = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final List<Question> questions = new ArrayList<>();

  /**
   * Throws {@link hornet.base.BadInputException} if a horizon in steps is not whole.
   *
   * @param weights the probability of each initial state
   */
  public PrismProperties(Model model, TimeDomain time, List<StartWeights.Weight> weights) {
    this.model = model;
    this.time = time;
    String truncated = names.fresh("truncated");
    nameLabels();
    if (!model.bounds().isEmpty()) {
      Expr word =
          new Expr.Apply(Operator.TRUNCATED, List.of(), TermType.CONDITION, SourcePosition.NONE);
      labels.add(new Label(truncated, word));
    }
    nameRewards();
    // PRISM keeps labels and properties in one name space.
    Map<String, String> identifiers =
        names.freshForAll(model.properties().stream().map(Property::name).toList());
    start = new StartWeights(weights, names);
    for (Property property : model.properties()) {
      questions.add(
          question(property, requireNonNull(identifiers.get(property.name())), truncated));
    }
  }

  private void nameLabels() {
    Map<String, String> identifiers =
        names.freshForAll(model.labels().stream().map(Definition::name).toList());
    for (Definition label : model.labels()) {
      Expr use = new Expr.Call(label, List.of(), label.position());
      declared.put(label, new Label(requireNonNull(identifiers.get(label.name())), use));
    }
    labels.addAll(declared.values());
  }

  private void nameRewards() {
    Map<String, String> identifiers =
        PrismNames.scope().freshForAll(model.rewards().stream().map(Reward::name).toList());
    for (Reward reward : model.rewards()) {
      rewards.put(
          reward.name(), new Structure(requireNonNull(identifiers.get(reward.name())), reward));
    }
  }

  private Question question(Property property, String identifier, String truncated) {
    Query query = property.query();
    List<Structure> asked = new ArrayList<>();
    PropertyFormulas formulas =
        new PropertyFormulas(
            property,
            time,
            (condition, role) -> use(labelOf(condition, identifier + "_" + role)),
            reward -> {
              asked.add(requireNonNull(rewards.get(reward.name())));
              return asked.get(asked.size() - 1).identifier();
            });
    Formula value = new Formula(identifier, start.mean(formulas.value()));
    Optional<String> cut =
        model.bounds().isEmpty() || query.isAboutTruncation()
            ? Optional.empty()
            : formulas.cut(truncated);
    return new Question(
        property,
        value,
        cut.map(text -> new Formula(names.fresh(identifier + "_cut"), start.mean(text))),
        asked);
  }

  private String use(Label label) {
    used.add(label.identifier);
    return label.identifier;
  }

  private Label labelOf(Expr condition, String suggestion) {
    if (condition instanceof Expr.Call call && declared.containsKey(call.definition())) {
      return declared.get(call.definition());
    }
    for (Label label : labels) {
      if (label.condition.equals(condition)
          || (label.condition.applies(Operator.TRUNCATED) && condition.isBareTruncated())) {
        return label;
      }
    }
    labels.add(new Label(names.fresh(suggestion), condition));
    return labels.get(labels.size() - 1);
  }

  public StartWeights start() {
    return start;
  }

  public TimeDomain time() {
    return time;
  }

  /** The model's labels, {@code truncated} if it has bounds, and the queries' other conditions. */
  public List<Label> labels() {
    return List.copyOf(labels);
  }

  public List<Structure> rewards() {
    return List.copyOf(rewards.values());
  }

  /** The labels that the formulas name; all, if there are no formulas. */
  public List<Label> labelsInUse() {
    return labels.stream()
        .filter(
            label ->
                questions.isEmpty()
                    || used.contains(label.identifier)
                    || label.condition.applies(Operator.TRUNCATED))
        .toList();
  }

  /** The rewards that the formulas name; all, if there are no formulas. */
  public List<Structure> rewardsInUse() {
    return rewards().stream()
        .filter(
            structure ->
                questions.isEmpty()
                    || questions.stream()
                        .anyMatch(question -> question.rewards.contains(structure)))
        .toList();
  }

  public List<Question> questions() {
    return List.copyOf(questions);
  }

  /** {@code NAME.props}. */
  public OutputFile file(String name, Templates templates) {
    Map<String, ?> data =
        Map.of(
            "model",
            SafeComments.line(model.name()),
            "isProjection",
            model.isProjection(),
            "type",
            time == TimeDomain.DISCRETE ? "DTMC" : "CTMC",
            "startsInDistribution",
            start.isDistribution(),
            "hasCuts",
            questions.stream().anyMatch(question -> question.cut.isPresent()),
            "questions",
            questions);
    return templates.file(name + ".props", "prism/properties.vm", data);
  }
}
