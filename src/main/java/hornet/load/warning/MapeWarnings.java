package hornet.load.warning;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the rates of {@code mape} are not those that a reader would expect. */
final class MapeWarnings {
  private MapeWarnings() {}

  static List<Diagnostic> of(Model model) {
    if (model.gamma().isEmpty()) {
      return List.of();
    }
    List<Diagnostic> warnings = new ArrayList<>();
    Expr term = model.gamma().get();
    Rational gamma = new TermEvaluator().number(term, VariableBinding.EMPTY);
    if (gamma.signum() == 0 || gamma.compareTo(Rational.ONE) > 0) {
      String effect =
          gamma.signum() == 0
              ? "0 disables every transition that has an operator and states no rate"
              : gamma.toReadableString() + " makes complex transitions the faster ones";
      warnings.add(
          Diagnostic.warning(term.position(), "the gamma of mape should lie in (0, 1]: " + effect));
    }
    List<SystemTransition> rated =
        model.transitions().stream()
            .filter(t -> t.statedRate().isEmpty() && !gamma.equals(Rational.ONE))
            .toList();
    // Where another guard is written out, the difference in spelling decides races.
    boolean isMixed =
        rated.stream()
            .anyMatch(t -> t.guard().isPresent() && t.complexity() > 0 && hidingCall(t).isEmpty());
    rated.forEach(t -> hidingCall(t).ifPresent(call -> warnings.add(ofCall(call, isMixed))));
    return warnings;
  }

  private static Optional<Expr.Call> hidingCall(SystemTransition transition) {
    return countedTerms(transition).filter(MapeWarnings::hidesOperators).findFirst();
  }

  private static Stream<Expr.Call> countedTerms(SystemTransition transition) {
    Stream<Expr> nets =
        Stream.concat(transition.inputs().stream(), transition.outputs().stream())
            .map(SystemTransition.Arc::net);
    return Stream.concat(transition.guard().stream(), nets)
        .flatMap(Expr::subterms)
        .filter(Expr.Call.class::isInstance)
        .map(Expr.Call.class::cast);
  }

  /** A net with parameters is meant to be one operator, and a constant to be one number. */
  private static boolean hidesOperators(Expr.Call call) {
    Definition definition = call.definition();
    long operators =
        definition
            .body()
            .subterms()
            .filter(term -> !term.operands().isEmpty() && !term.applies(Operator.NET_OF))
            .count();
    return (definition.role() == Definition.Role.DEF || definition.role() == Definition.Role.LABEL)
        && operators > counted(call);
  }

  private static int counted(Expr.Call call) {
    return call.operands().isEmpty() ? 0 : 1;
  }

  private static Diagnostic ofCall(Expr.Call call, boolean isWarning) {
    String message =
        "under mape, '%s' counts %d towards the transition's complexity, whatever its body holds; written out, it would give another rate"
            .formatted(call.definition().declaredName(), counted(call));
    return isWarning
        ? Diagnostic.warning(call.position(), message)
        : Diagnostic.note(call.position(), message);
  }
}
