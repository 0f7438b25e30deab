package hornet.load.warning;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.model.DrawnTransition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Taken tokens that vanish unseen, and rates that a {@code sync} turns into weights. */
final class TransitionWarnings {
  /** A channel, or the name of an object transition, in the nets of one type. */
  private record NameInKind(TermType nets, String name) {}

  /** The object transitions that offer one channel. */
  private static final class Offers {
    boolean anyIsImmediate;
    boolean anyHasATimedRate;
  }

  private final Model model;
  private final TermEvaluator evaluator = new TermEvaluator();
  private final Map<NameInKind, Offers> channels = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  TransitionWarnings(Model model) {
    this.model = model;
    List<Expr> terms = model.terms().flatMap(Expr::subterms).toList();
    Set<NameInKind> madeImmediate = new HashSet<>();
    for (Expr term : terms) {
      if (term.applies(Operator.SET_PRIORITY) && mayDiffer(term.operands().get(2), Rational.ZERO)) {
        madeImmediate.add(
            new NameInKind(term.type(), ((Expr.Literal) term.operands().get(1)).value().asName()));
      }
    }
    for (Expr term : terms) {
      if (term instanceof Expr.Drawing drawing) {
        for (DrawnTransition drawn : drawing.transitions()) {
          learn(
              term.type(),
              drawn,
              madeImmediate.contains(new NameInKind(term.type(), drawn.name())));
        }
      }
    }
  }

  List<Diagnostic> warnings() {
    for (SystemTransition transition : model.transitions()) {
      checkTakes(transition);
      checkSyncs(transition);
    }
    return warnings;
  }

  private void learn(TermType nets, DrawnTransition drawn, boolean isMadeImmediate) {
    if (drawn.channel().isPresent()) {
      Offers offers =
          channels.computeIfAbsent(
              new NameInKind(nets, drawn.channel().get()), channel -> new Offers());
      boolean isImmediate =
          isMadeImmediate || drawn.priority().filter(n -> mayDiffer(n, Rational.ZERO)).isPresent();
      offers.anyIsImmediate |= isImmediate;
      offers.anyHasATimedRate |= !isImmediate && mayDiffer(drawn.rate(), Rational.ONE);
    }
  }

  private void checkTakes(SystemTransition transition) {
    Set<Expr> named =
        transition
            .terms()
            .flatMap(Expr::subterms)
            .filter(Expr.Variable.class::isInstance)
            .collect(Collectors.toSet());
    for (SystemTransition.Take take : transition.takes()) {
      if (!named.contains(take.token())) {
        warnings.add(
            Diagnostic.warning(
                take.token().position(),
                "no other clause names '%s', so the token and its marks are lost unseen; to keep it, put it on an out arc"
                    .formatted(take.token().name())));
      }
    }
  }

  /** An object transition with neither a priority nor a rate leaves the timing to its partners. */
  private void checkSyncs(SystemTransition transition) {
    Optional<SystemTransition.Sync> immediate = Optional.empty();
    Optional<SystemTransition.Sync> timed = Optional.empty();
    for (SystemTransition.Sync sync : transition.syncs()) {
      Offers offers =
          channels.getOrDefault(new NameInKind(sync.net().type(), sync.channel()), new Offers());
      immediate = offers.anyIsImmediate && immediate.isEmpty() ? Optional.of(sync) : immediate;
      timed = offers.anyHasATimedRate && timed.isEmpty() ? Optional.of(sync) : timed;
    }
    if (transition.priority() > 0) {
      timed.ifPresent(sync -> warnOfMixture(sync, "an immediate transition", "a timed one"));
    } else {
      immediate.ifPresent(sync -> warnOfMixture(sync, "a timed transition", "an immediate one"));
    }
  }

  private void warnOfMixture(SystemTransition.Sync sync, String caller, String callee) {
    warnings.add(
        Diagnostic.warning(
            sync.position(),
            "this sync joins %s to %s on '%s': the event takes no time, and the timed part's rate becomes a weight"
                .formatted(caller, callee, sync.channel())));
  }

  private boolean mayDiffer(Expr number, Rational from) {
    try {
      return !number.isConstant() || !evaluator.number(number, VariableBinding.EMPTY).equals(from);
    } catch (UndefinedException | LimitException e) {
      return true;
    }
  }
}
