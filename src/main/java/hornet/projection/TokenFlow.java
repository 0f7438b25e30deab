package hornet.projection;

import hornet.base.Multiset;
import hornet.model.Expr;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermPrinter;
import hornet.model.TermType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How many tokens a system transition takes from each place and gives to it, whatever their nets.
 *
 * @param taken by its token variables and its arcs of constant multiplicity, so in every firing
 * @param given by its arcs of constant multiplicity
 * @param varying its other arcs, those of one multiplicity together
 */
public record TokenFlow(
    Multiset<SystemPlace> taken, Multiset<SystemPlace> given, List<Varying> varying) {

  /** Arcs that all move some natural number of tokens, which a variable or the state decides. */
  public record Varying(Expr times, Multiset<SystemPlace> taken, Multiset<SystemPlace> given) {
    private Varying and(Varying other) {
      return new Varying(times, taken.plus(other.taken), given.plus(other.given));
    }
  }

  /**
   * An {@code out} arc sees a token after its {@code sync}, so there a term may differ in value.
   */
  private record Spelling(String text, boolean seesSynchronisedToken) {}

  public TokenFlow {
    varying = List.copyOf(varying);
  }

  public static TokenFlow of(SystemTransition transition) {
    Multiset.Builder<SystemPlace> taken = Multiset.builder();
    Multiset.Builder<SystemPlace> given = Multiset.builder();
    Multiset<SystemPlace> none = Multiset.empty();
    Map<Spelling, Varying> varying = new LinkedHashMap<>();
    transition.takes().forEach(take -> taken.add(take.place(), 1));
    for (SystemTransition.Arc arc : transition.inputs()) {
      Expr times = arc.times().term();
      if (arc.times().isConstant()) {
        taken.add(arc.place(), arc.times().value());
      } else {
        Spelling spelling = new Spelling(TermPrinter.term(times), false);
        varying.merge(spelling, new Varying(times, Multiset.of(arc.place()), none), Varying::and);
      }
    }
    for (SystemTransition.Arc arc : transition.outputs()) {
      Expr times = arc.times().term();
      if (arc.times().isConstant()) {
        given.add(arc.place(), arc.times().value());
      } else {
        boolean seesToken =
            !transition.syncs().isEmpty()
                && times.subterms().anyMatch(term -> term.type() instanceof TermType.TokenOf);
        Spelling spelling = new Spelling(TermPrinter.term(times), seesToken);
        varying.merge(spelling, new Varying(times, none, Multiset.of(arc.place())), Varying::and);
      }
    }
    return new TokenFlow(taken.build(), given.build(), List.copyOf(varying.values()));
  }

  /** Vectors of which each firing's change is a sum, with factors that are not negative. */
  List<LinearForm<SystemPlace>> effects() {
    return Stream.concat(
            Stream.of(effect(taken, given)),
            varying.stream().map(arcs -> effect(arcs.taken, arcs.given)))
        .toList();
  }

  /** The places that a firing may give a token to. */
  List<SystemPlace> supplied() {
    return varying.stream().map(Varying::given).reduce(given, Multiset::plus).support();
  }

  private static LinearForm<SystemPlace> effect(
      Multiset<SystemPlace> taken, Multiset<SystemPlace> given) {
    return LinearForm.of(given).minus(LinearForm.of(taken));
  }
}
