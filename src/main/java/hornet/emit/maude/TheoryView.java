package hornet.emit.maude;

import hornet.emit.Comments;
import hornet.model.Binding;
import hornet.model.Bound;
import hornet.model.Definition;
import hornet.model.Evaluator;
import hornet.model.Expr;
import hornet.model.InitialTokens;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Notation;
import hornet.model.RateSharing;
import hornet.model.Reward;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the templates see of a model: its declarations, with their terms in Maude's notation. */
final class TheoryView {
  record KindView(String name, String places) {}

  record PlaceView(String name, String kind) {}

  /** A constant, def or net. One that reads a state takes that as its last argument. */
  record DefinitionView(
      String name,
      String domain,
      String range,
      String attributes,
      String pattern,
      String value,
      List<Terms.Addend> addends) {}

  record BoundView(String name, String token, String condition) {}

  /**
   * The condition is for nested markings; the truncated state is listed if the label holds there.
   */
  record LabelView(
      String name, String condition, List<String> alsoHoldsIn, List<Terms.Addend> addends) {}

  record RewardView(String name, String amount, List<Terms.Addend> addends) {}

  private final Model model;
  private final Terms.Context context;
  private final MaudeNames names;
  private final List<TransitionView> transitions;
  private final List<DefinitionView> definitions;
  private final List<BoundView> tokenBounds = new ArrayList<>();
  private final String withinBounds;
  private final List<LabelView> labels;
  private final List<RewardView> rewards;

  /** Translates at once every term that binds a variable, as those are declared at the top. */
  TheoryView(Model model, Terms.Context context) {
    this.model = model;
    this.context = context;
    this.names = context.names();
    this.transitions =
        model.transitions().stream().map(t -> TransitionView.of(t, model, context)).toList();
    this.definitions =
        model.definitions().stream()
            .filter(definition -> definition.role() != Definition.Role.LABEL)
            .map(this::definition)
            .toList();
    this.withinBounds = Syntax.conjunction(model.bounds().stream().map(this::bound).toList());
    this.labels = model.labels().stream().map(this::label).toList();
    this.rewards = model.rewards().stream().map(this::reward).toList();
  }

  private DefinitionView definition(Definition definition) {
    String name = names.of(definition);
    Terms terms = context.termsOf(name);
    List<String> sorts = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (Expr.Variable parameter : definition.parameters()) {
      terms = terms.with(parameter);
      sorts.add(Variables.sortOf(parameter.type()));
      parameters.add(terms.text(parameter));
    }
    Expr body = definition.body();
    if (body.readsState()) {
      sorts.add("Nested");
      parameters.add(context.variables().state());
    }
    return new DefinitionView(
        name,
        Syntax.domain(sorts),
        Variables.sortOf(body.type()),
        definition.isClosed() && !(body instanceof Expr.Literal) ? " [memo]" : "",
        Syntax.call(name, parameters),
        terms.text(body),
        terms.addends());
  }

  private String bound(Bound bound) {
    Terms terms = context.termsOf("bound");
    if (bound instanceof Bound.OnEach each) {
      String name = names.fresh("bound-" + (tokenBounds.size() + 1), false);
      Terms inside = terms.with(each.token());
      tokenBounds.add(
          new BoundView(name, inside.text(each.token()), inside.text(each.condition())));
      return terms.overPlaces("all-keep", List.of(name), bound.places()).text();
    }
    Term limit = terms.of(((Bound.OnCount) bound).limit());
    Term count = terms.overPlaces("count", List.of(), bound.places());
    return count.infix("<=", Term.COMPARISON, limit).text();
  }

  private LabelView label(Definition label) {
    Terms terms = context.termsOf(names.of(label));
    List<String> beyond = label.body().isBareTruncated() ? List.of("truncated") : List.of();
    return new LabelView(names.of(label), terms.text(label.body()), beyond, terms.addends());
  }

  private RewardView reward(Reward reward) {
    Terms terms = context.termsOf(names.of(reward));
    String amount = reward.inState().map(terms::text).orElse("0");
    return new RewardView(names.of(reward), amount, terms.addends());
  }

  String title() {
    return Comments.line(Notation.name(model.name()));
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

  Variables variables() {
    return context.variables();
  }

  List<KindView> kinds() {
    return model.kinds().stream()
        .map(kind -> new KindView(names.of(kind), Syntax.strings(kind.places())))
        .toList();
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
    return Syntax.set(transitions.stream().map(TransitionView::name).toList());
  }

  boolean ratesPerToken() {
    return model.rateSharing() == RateSharing.PER_TOKEN;
  }

  String initialTokens() {
    return Syntax.bag(model.initialTokens().stream().map(this::tokens).toList());
  }

  private String tokens(InitialTokens addend) {
    Terms terms = context.termsOf("init");
    List<String> parts =
        List.of(names.of(addend.place()), terms.text(addend.net()), marking(addend, terms));
    return terms.times(addend.times().term(), "< " + String.join(" | ", parts) + " >");
  }

  /** An end of a computed net is left to Maude to name, so that the net's term can be edited. */
  private static String marking(InitialTokens addend, Terms terms) {
    if (addend.net() instanceof Expr.Call call
        && call.definition().body() instanceof Expr.Drawing) {
      return terms.marking(addend.marking(), Syntax::string);
    }
    Net net = new Evaluator().net(addend.net(), Binding.EMPTY);
    List<String> term = List.of(terms.text(addend.net()));
    Map<String, String> ends = new HashMap<>();
    net.sink().ifPresent(sink -> ends.put(sink, Syntax.call("sink", term)));
    net.source().ifPresent(source -> ends.put(source, Syntax.call("source", term)));
    return terms.marking(addend.marking(), place -> ends.getOrDefault(place, Syntax.string(place)));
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
