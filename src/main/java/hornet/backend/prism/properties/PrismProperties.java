package hornet.backend.prism.properties;

import static hornet.backend.prism.syntax.PrismExpression.number;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.prism.properties.PropertyQuestion.Part;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.syntax.PrismNames;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.chain.InitialDistribution;
import hornet.chain.TimeDomain;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.Property;
import hornet.model.Query;
import hornet.model.QueryNumber;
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
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A model's properties and their cuts in PRISM's words. They speak only of {@link #labels} and
 * {@link #rewards}, so one {@code .props} file fits any export that defines those.
 */
public final class PrismProperties {
  public static final String TEMPLATE = "prism/properties.vm";

  /**
   * A label that the export must define. As everywhere, the truncated state satisfies its condition
   * only if that is the bare word {@code truncated}.
   */
  public record Label(String identifier, Expr condition) {}

  /** A reward structure that the export must define, with the firings' share on transitions. */
  public record Structure(String identifier, Reward reward) {}

  /**
   * A constant that the file declares. The value is empty if it is open, and the meaning may be.
   */
  public record Constant(String name, String type, String value, String meaning) {}

  private final Model model;
  private final TimeDomain time;
  private final StartWeights start;
  private final Function<QueryNumber, PrismExpression> numbers;
  private final IdentifierScope rewardNames = PrismNames.scope();
  private final IdentifierScope names = PrismNames.scope();
  private final Map<Definition, Label> declared = new LinkedHashMap<>();
  private final List<Label> labels = new ArrayList<>();
  private final Map<Reward, Structure> rewards = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final List<PropertyQuestion> questions = new ArrayList<>();

  /**
   * Throws {@link hornet.base.BadInputException} if a horizon in steps is not whole.
   *
   * @param weights the probability of each initial state
   * @param numbers prints a horizon or threshold
   */
  public PrismProperties(
      Model model,
      TimeDomain time,
      List<StartWeights.Weight> weights,
      Function<QueryNumber, PrismExpression> numbers) {
    Property.requireWholeSteps(model.properties(), time);
    this.numbers = numbers;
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

  /** With numbers in place of all constants, for a listed chain. */
  public static PrismProperties of(Model model, TimeDomain time, InitialDistribution start) {
    List<StartWeights.Weight> weights =
        start.probabilities().values().stream()
            .map(p -> new StartWeights.Weight(p, PrismExpression.number(p)))
            .toList();
    return new PrismProperties(
        model, time, weights, number -> PrismExpression.number(number.value()));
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
        rewardNames.freshForAll(model.rewards().stream().map(Reward::name).toList());
    for (Reward reward : model.rewards()) {
      rewards.put(reward, new Structure(requireNonNull(identifiers.get(reward.name())), reward));
    }
  }

  private PropertyQuestion question(Property property, String identifier, String truncated) {
    Query query = property.query();
    boolean mayCut = !model.bounds().isEmpty() && !query.isAboutTruncation();
    QueryFormulas printer =
        new QueryFormulas(
            new Vocabulary(
                identifier, mayCut ? StartWeights.quoted(truncated) : PrismExpression.FALSE),
            start,
            time);
    List<Formula> formulas =
        new ArrayList<>(List.of(new Formula(Part.VALUE, identifier, printer.value(query).text())));
    BiConsumer<Part, Optional<PrismExpression>> adding =
        (part, text) ->
            text.ifPresent(
                found ->
                    formulas.add(
                        new Formula(part, names.fresh(identifier + part.suffix), found.text())));
    adding.accept(Part.POSSIBILITY, printer.possibility(query));
    adding.accept(Part.CUT, printer.wholeCut(query));
    List<Structure> asked =
        query.rewards().stream().map(reward -> structure(reward, identifier)).toList();
    return new PropertyQuestion(
        property, formulas, asked, printer.tie(PropertyQuestion.TIE).map(PrismExpression::text));
  }

  /** A number that a query reads off the state becomes a reward, named after the property. */
  private Structure structure(Reward reward, String property) {
    return rewards.computeIfAbsent(
        reward, term -> new Structure(rewardNames.fresh(property + "_term"), term));
  }

  private final class Vocabulary implements QueryVocabulary {
    private final String property;
    private final PrismExpression truncated;

    Vocabulary(String property, PrismExpression truncated) {
      this.property = property;
      this.truncated = truncated;
    }

    @Override
    public PrismExpression label(Expr condition, String role) {
      if (model.bounds().isEmpty() && condition instanceof Expr.Apply apply && joinsLabels(apply)) {
        List<PrismExpression> parts =
            apply.operands().stream().map(part -> label(part, role)).toList();
        return switch (apply.operator()) {
          case NOT -> parts.get(0).negated();
          case AND -> PrismExpression.all(parts);
          default -> PrismExpression.any(parts);
        };
      }
      Label label = labelOf(condition, property + "_" + role);
      used.add(label.identifier);
      return StartWeights.quoted(label.identifier);
    }

    @Override
    public String structure(Reward reward) {
      return PrismProperties.this.structure(reward, property).identifier;
    }

    @Override
    public PrismExpression number(QueryNumber number) {
      return numbers.apply(number);
    }

    @Override
    public PrismExpression truncated() {
      return truncated;
    }
  }

  /** Whether it is made of the model's labels, so that without bounds it needs none of its own. */
  private boolean joinsLabels(Expr condition) {
    return condition instanceof Expr.Apply apply
        ? Set.of(Operator.NOT, Operator.AND, Operator.OR).contains(apply.operator())
            && apply.operands().stream().allMatch(this::joinsLabels)
        : condition instanceof Expr.Call call && declared.containsKey(call.definition());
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
                        .anyMatch(question -> question.rewards().contains(structure)))
        .toList();
  }

  public List<PropertyQuestion> questions() {
    return List.copyOf(questions);
  }

  /** {@code NAME.props}, which declares the constants. */
  public OutputFile file(String name, List<Constant> constants, Templates templates) {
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
            "parts",
            questions.stream()
                .flatMap(q -> q.formulas().stream())
                .map(formula -> formula.part().name())
                .collect(toSet()),
            "constants",
            constants,
            "questions",
            questions);
    return templates.file(name + ".props", TEMPLATE, data);
  }
}
