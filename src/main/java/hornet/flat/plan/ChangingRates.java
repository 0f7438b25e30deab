package hornet.flat.plan;

import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the object transitions whose rates a system transition computes anew when it fires. */
final class ChangingRates {
  private final Kind kind;
  private final Set<String> names = new TreeSet<>();
  private final Set<Definition> entered = new HashSet<>();

  private ChangingRates(Kind kind) {
    this.kind = kind;
  }

  /** Their names, for the transitions that put net-tokens on some places of one kind. */
  static Set<String> on(List<SystemPlace> places, List<SystemTransition> transitions) {
    ChangingRates rates = new ChangingRates(places.get(0).kind());
    Set<SystemPlace> among = Set.copyOf(places);
    for (SystemTransition transition : transitions) {
      List<Expr> made =
          transition.outputs().stream()
              .filter(arc -> among.contains(arc.place()))
              .map(SystemTransition.Arc::net)
              .toList();
      made.forEach(rates::search);
      if (!made.isEmpty()) {
        transition.binders().forEach(binder -> binder.terms().forEach(rates::search));
      }
    }
    return rates.names;
  }

  /** A term that no variable or state has a say in makes one net, once and for all. */
  private void search(Expr whole) {
    for (Expr term : whole.subterms().filter(ChangingRates::varies).toList()) {
      if (term instanceof Expr.Call call && entered.add(call.definition())) {
        search(call.definition().body());
      }
      if (!term.type().equals(new TermType.NetOf(kind))) {
        continue;
      }
      if ((term.applies(Operator.SET_RATE) || term.applies(Operator.ADD_RATE))
          && term.operands().get(1) instanceof Expr.Literal name) {
        names.add(name.value().asName());
      } else if (term instanceof Expr.Drawing drawing) {
        drawing.transitions().stream()
            .filter(t -> varies(t.rate()))
            .forEach(t -> names.add(t.name()));
      }
    }
  }

  private static boolean varies(Expr term) {
    return term.readsState() || term.subterms().anyMatch(Expr.Variable.class::isInstance);
  }
}
