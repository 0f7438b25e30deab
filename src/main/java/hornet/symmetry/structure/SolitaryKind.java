package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.Kind;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A kind whose tokens never meet, so that each may be renamed on its own together with its net: one
 * that has lost {@code work[1]} is like one that has lost {@code work[2]}. No firing takes two of
 * them, none race for an event, and sums look at one at a time. A renaming of the kind's names that
 * keeps the model, and each such sum, then maps a token's firings to its image's, and the other
 * tokens' firings to themselves.
 */
public final class SolitaryKind {
  private final ModelStructure structure;
  private final Kind kind;
  private final Predicate<SystemPlace> mayHoldSeveral;

  /** The predicate must hold of each place that ever has two tokens. */
  public SolitaryKind(ModelStructure structure, Kind kind, Predicate<SystemPlace> mayHoldSeveral) {
    this.structure = structure;
    this.kind = kind;
    this.mayHoldSeveral = mayHoldSeveral;
  }

  /** The graph whose automorphisms are those renamings; empty if the kind is not solitary. */
  public Optional<StructureGraph> graph() {
    List<NormalTerm> sums =
        structure.whole.subterms().stream().filter(t -> t.is(Construct.SUM) && isOwn(t)).toList();
    boolean race =
        structure.model.rateSharingOf(kind) == RateSharing.PER_EVENT
            && structure.model.places().stream()
                .filter(place -> place.kind().equals(kind))
                .anyMatch(mayHoldSeveral);
    if (race
        || !sums.stream().allMatch(SolitaryKind::seesOneToken)
        || !structure.whole.all(Construct.TRANSITION).allMatch(this::seesOneTokenAtMost)) {
      return Optional.empty();
    }
    StructureGraph graph =
        structure.graph(
            thing ->
                thing instanceof SystemPlace
                    || StructureGraph.kindOf(thing)
                        .filter(other -> !other.equals(kind))
                        .isPresent());
    sums.forEach(graph::addFixed);
    return Optional.of(graph);
  }

  private boolean isOwn(NormalTerm clause) {
    return clause.place().kind().equals(kind);
  }

  private static boolean seesOneToken(NormalTerm sum) {
    return sum.operand(2).subterms().stream()
        .noneMatch(
            term ->
                term.is(Construct.SUM)
                    || term.head instanceof NormalTerm.Variable
                    || (term.head instanceof NormalTerm.SummedToken
                        && !term.equals(sum.operand(1))));
  }

  private boolean seesOneTokenAtMost(NormalTerm transition) {
    List<NormalTerm> picked = transition.all(Construct.IN).filter(this::isOwn).toList();
    boolean sharesRate = ((NormalTerm.Firing) transition.head).sharing() == RateSharing.PER_EVENT;
    Predicate<NormalTerm> isAlone =
        arc ->
            arc.operand(1).is(Value.of(Rational.ONE))
                && !(sharesRate && mayHoldSeveral.test(arc.place()));
    return picked.size() + transition.all(Construct.TAKE).filter(this::isOwn).count() <= 1
        && picked.stream().allMatch(isAlone)
        && transition.all(Construct.BINDER).allMatch(binder -> rangesOnlyOver(picked, binder));
  }

  /** An arc of multiplicity 0 binds a variable to the nets of tokens that it does not pick. */
  private boolean rangesOnlyOver(List<NormalTerm> picked, NormalTerm binder) {
    return binder
        .all(Construct.MEMBER)
        .filter(member -> member.head instanceof SystemPlace place && place.kind().equals(kind))
        .allMatch(
            place ->
                picked.stream()
                    .anyMatch(
                        arc ->
                            arc.operand(0).equals(place)
                                && arc.operand(2).equals(binder.operand(0))));
  }
}
