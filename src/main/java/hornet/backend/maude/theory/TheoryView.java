package hornet.backend.maude.theory;

import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Kind;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Net;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.TermEvaluator;
import hornet.model.TruncationBound;
import hornet.model.VariableBinding;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the templates see of a model: its declarations, with their terms in Maude's notation. */
final class TheoryView {
  record KindView(String name, String places, List<Boolean> ratesPerToken) {}

  record PlaceView(String name, String kind) {}

  /** A constant, def or net. One that reads a state takes that as its last argument. */
  record DefinitionView(
      String name,
      String domain,
      String range,
      String attributes,
      String pattern,
      String value,
      List<MaudeTermTranslator.Addend> addends) {}

  record BoundView(String name, String token, String condition) {}

  /**
   * The condition is for nested markings; the truncated state is listed if the label holds there.
   */
  record LabelView(
      String name,
      String condition,
      List<String> alsoHoldsIn,
      List<MaudeTermTranslator.Addend> addends) {}

  record RewardView(String name, String amount, List<MaudeTermTranslator.Addend> addends) {}

  private final Model model;
  private final MaudeTermTranslator.Context context;
  private final MaudeNames names;
  private final List<TransitionView> transitions;
  private final List<DefinitionView> definitions;
  private final List<BoundView> tokenBounds = new ArrayList<>();
  private final String withinBounds;
  private final boolean hasPriorities;
  private final List<LabelView> labels;
  private final List<RewardView> rewards;

  /** Translates at once every term that binds a variable, as those are declared at the top. */
  TheoryView(Model model, MaudeTermTranslator.Context context) {
    this.model = model;
    this.context = context;
    this.names = context.names();
    this.hasPriorities = model.features().contains(LanguageFeature.PRIORITIES);
    this.transitions =
        model.transitions().stream().map(t -> new TransitionView(t, model, context)).toList();
    this.definitions =
        model.definitions().stream()
            .filter(definition -> definition.role() != Definition.Role.LABEL)
            .map(this::definition)
            .toList();
    this.withinBounds = MaudeSyntax.conjunction(model.bounds().stream().map(this::bound).toList());
    this.labels = model.labels().stream().map(this::label).toList();
    this.rewards = model.rewards().stream().map(this::reward).toList();
  }

  private DefinitionView definition(Definition definition) {
    String name = names.of(definition);
    MaudeTermTranslator terms = context.termsOf(name);
    List<String> sorts = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (Expr.Variable parameter : definition.parameters()) {
      terms = terms.with(parameter);
      sorts.add(MaudeVariables.sortOf(parameter.type()));
      parameters.add(terms.text(parameter));
    }
    Expr body = definition.body();
    if (body.readsState()) {
      sorts.add("Nested");
      parameters.add(context.variables().state());
    }
    return new DefinitionView(
        name,
        MaudeSyntax.domain(sorts),
        MaudeVariables.sortOf(body.type()),
        definition.isClosed() && !(body instanceof Expr.Literal) ? " [memo]" : "",
        MaudeSyntax.call(name, parameters),
        terms.text(body),
        terms.addends());
  }

  private String bound(TruncationBound bound) {
    MaudeTermTranslator terms = context.termsOf("bound");
    if (bound instanceof TruncationBound.OnEach each) {
      String name = names.fresh("bound-" + (tokenBounds.size() + 1), false);
      MaudeTermTranslator inside = terms.with(each.token());
      tokenBounds.add(
          new BoundView(name, inside.text(each.token()), inside.text(each.condition())));
      return terms.overPlaces("all-keep", List.of(name), bound.places()).text();
    }
    MaudeTerm limit = terms.of(((TruncationBound.OnCount) bound).limit());
    MaudeTerm count = terms.overPlaces("count", List.of(), bound.places());
    return count.infix("<=", MaudeTerm.COMPARISON, limit).text();
  }

  private LabelView label(Definition label) {
    MaudeTermTranslator terms = context.termsOf(names.of(label));
    List<String> beyond = label.body().isBareTruncated() ? List.of("truncated") : List.of();
    return new LabelView(names.of(label), terms.text(label.body()), beyond, terms.addends());
  }

  private RewardView reward(Reward reward) {
    MaudeTermTranslator terms = context.termsOf(names.of(reward));
    String amount = reward.inState().map(terms::text).orElse("0");
    return new RewardView(names.of(reward), amount, terms.addends());
  }

  String title() {
    return SafeComments.line(ModelNotation.name(model.name()));
  }

  boolean isProjection() {
    return model.isProjection();
  }

  String module() {
    return names.module();
  }

  /** A proposition for the header's commands. */
  String sampleLabel() {
    return labels.isEmpty() ? "is-deadlock" : labels.get(0).name();
  }

  MaudeVariables variables() {
    return context.variables();
  }

  List<KindView> kinds() {
    return model.kinds().stream().map(this::kind).toList();
  }

  private KindView kind(Kind kind) {
    boolean isPerToken = model.rateSharingOf(kind) == RateSharing.PER_TOKEN;
    return new KindView(
        names.of(kind),
        MaudeSyntax.strings(kind.places()),
        isPerToken == ratesPerToken() ? List.of() : List.of(isPerToken));
  }

  List<PlaceView> places() {
    return model.places().stream()
        .map(p -> new PlaceView(names.of(p), p.isBlack() ? "Black" : names.of(p.kind())))
        .toList();
  }

  List<DefinitionView> definitions() {
    return definitions;
  }

  List<TransitionView> transitions() {
    return transitions;
  }

  String transitionNames() {
    return MaudeSyntax.set(transitions.stream().map(TransitionView::name).toList());
  }

  boolean ratesPerToken() {
    return model.rateSharing() == RateSharing.PER_TOKEN;
  }

  boolean hasPriorities() {
    return hasPriorities;
  }

  String initialTokens() {
    return MaudeSyntax.bag(model.initialTokens().stream().map(this::tokens).toList());
  }

  private String tokens(InitialTokens addend) {
    MaudeTermTranslator terms = context.termsOf("init");
    List<String> parts =
        List.of(names.of(addend.place()), terms.text(addend.net()), marking(addend, terms));
    return terms.times(addend.times().term(), "< " + String.join(" | ", parts) + " >");
  }

  /** An end of a computed net is left to Maude to name, so that the net's term can be edited. */
  private static String marking(InitialTokens addend, MaudeTermTranslator terms) {
    if (addend.net() instanceof Expr.Call call
        && call.definition().body() instanceof Expr.Drawing) {
      return terms.marking(addend.marking(), MaudeSyntax::string);
    }
    Net net = new TermEvaluator().net(addend.net(), VariableBinding.EMPTY);
    List<String> term = List.of(terms.text(addend.net()));
    Map<String, String> ends = new HashMap<>();
    net.sink().ifPresent(sink -> ends.put(sink, MaudeSyntax.call("sink", term)));
    net.source().ifPresent(source -> ends.put(source, MaudeSyntax.call("source", term)));
    return terms.marking(
        addend.marking(), place -> ends.getOrDefault(place, MaudeSyntax.string(place)));
  }

  String withinBounds() {
    return withinBounds;
  }

  List<BoundView> tokenBounds() {
    return tokenBounds;
  }

  List<LabelView> labels() {
    return labels;
  }

  List<RewardView> rewards() {
    return rewards;
  }
}
