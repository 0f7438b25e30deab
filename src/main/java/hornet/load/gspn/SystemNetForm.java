package hornet.load.gspn;

import static hornet.load.gspn.SyntaxTerms.apply;

import hornet.base.SourcePosition;
import hornet.load.gspn.ImportedGspn.ArcKind;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A GSPN as a system net with black tokens, which can say all that a GSPN can. */
final class SystemNetForm {
  private final ImportedGspn.Transition transition;
  private final SourcePosition position;
  private final Map<String, TermSyntax> inputs;

  private SystemNetForm(ImportedGspn.Transition transition) {
    this.transition = transition;
    position = transition.name().position();
    inputs = transition.weights(ArcKind.INPUT);
  }

  static List<DeclarationSyntax> model(ImportedGspn net) {
    List<DeclarationSyntax> declarations = new ArrayList<>();
    for (ImportedGspn.Place place : net.places()) {
      declarations.add(new DeclarationSyntax.Places(List.of(place.name()), Optional.empty()));
    }
    for (ImportedGspn.Transition t : net.transitions()) {
      declarations.add(new DeclarationSyntax.Transition(t.name(), new SystemNetForm(t).clauses()));
    }
    for (ImportedGspn.Place place : net.places()) {
      if (!SyntaxTerms.is(0, place.tokens())) {
        declarations.add(new DeclarationSyntax.Init(place.name(), tokens(place.tokens())));
      }
    }
    return declarations;
  }

  private static List<TermSyntax> tokens(TermSyntax number) {
    return SyntaxTerms.is(1, number) ? List.of() : List.of(number);
  }

  private List<ClauseSyntax> clauses() {
    List<TermSyntax> guards = new ArrayList<>();
    transition
        .weights(ArcKind.INHIBITOR)
        .forEach((place, weight) -> guards.add(apply(Operator.LESS, count(place), weight)));
    Map<String, TermSyntax> taken = new LinkedHashMap<>(inputs);
    for (String place : transition.weights(ArcKind.RESET).keySet()) {
      TermSyntax needed = taken.put(place, count(place));
      if (needed != null) {
        guards.add(apply(Operator.AT_LEAST, count(place), needed));
      }
    }
    guards.addAll(transition.guards());
    guards.removeIf(guard -> SyntaxTerms.is(true, guard));

    List<ClauseSyntax> clauses = new ArrayList<>();
    taken.forEach((place, weight) -> clauses.add(new ClauseSyntax.In(name(place), tokens(weight))));
    transition
        .weights(ArcKind.OUTPUT)
        .forEach((place, weight) -> clauses.add(new ClauseSyntax.Out(name(place), tokens(weight))));
    if (!guards.isEmpty()) {
      clauses.add(new ClauseSyntax.Guard(SyntaxTerms.join(Operator.AND, guards), position));
    }
    TermSyntax rate = apply(Operator.MULTIPLY, transition.timing().rate(), busyServers());
    if (!SyntaxTerms.is(1, rate)) {
      clauses.add(new ClauseSyntax.Rate(rate, position));
    }
    if (!SyntaxTerms.is(0, transition.timing().priority())) {
      clauses.add(new ClauseSyntax.Priority(transition.timing().priority(), position));
    }
    return clauses;
  }

  private TermSyntax busyServers() {
    if (transition.timing().hasOneServer()) {
      return number(1);
    }
    TermSyntax degree = enablingDegree();
    return transition
        .timing()
        .servers()
        .map(most -> apply(Operator.MIN, most, degree))
        .orElse(degree);
  }

  /**
   * How often the marking holds the inputs, or 1 if there are none. An arc whose weight is 0 at the
   * moment must not limit the degree, so it gives a number that no other arc exceeds.
   */
  private TermSyntax enablingDegree() {
    if (inputs.isEmpty()) {
      return number(1);
    }
    TermSyntax ample =
        SyntaxTerms.join(Operator.MAX, inputs.keySet().stream().map(this::count).toList());
    List<TermSyntax> degrees = new ArrayList<>();
    List<TermSyntax> takesAny = new ArrayList<>();
    inputs.forEach(
        (place, weight) -> {
          TermSyntax takes = apply(Operator.GREATER, weight, number(0));
          TermSyntax times =
              SyntaxTerms.is(1, weight)
                  ? count(place)
                  : apply(Operator.FLOOR, apply(Operator.DIVIDE, count(place), weight));
          degrees.add(inputs.size() == 1 ? times : apply(Operator.IF, takes, times, ample));
          takesAny.add(takes);
        });
    TermSyntax least = SyntaxTerms.join(Operator.MIN, degrees);
    return SyntaxTerms.limited(
        takesAny.stream().anyMatch(takes -> SyntaxTerms.is(true, takes))
            ? least
            : apply(Operator.IF, SyntaxTerms.join(Operator.OR, takesAny), least, number(1)));
  }

  private TermSyntax count(String place) {
    return SyntaxTerms.tokensOn(place, position);
  }

  private TermSyntax number(int value) {
    return SyntaxTerms.number(value, position);
  }

  private WrittenName name(String text) {
    return new WrittenName(text, position);
  }
}
