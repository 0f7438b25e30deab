package hornet.symmetry.structure;

import com.google.common.base.Suppliers;
import hornet.model.Kind;
import hornet.model.ModelNotation;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All that a model does with the net-tokens on each place, from which follow their {@link
 * TokenConstraints}. Places from which marks can reach the same places share theirs.
 */
public final class TokenUses {
  /** One way in which a token is used. Without a view, its marks cannot be renamed on their own. */
  record Use(String origin, Optional<NormalTerm> view, Optional<MarkFlow> flow, boolean isFixed) {}

  private final ModelStructure structure;
  private final Predicate<SystemPlace> mayHoldSeveral;
  private final Map<SystemPlace, List<Supplier<Use>>> uses = new HashMap<>();
  private final Map<Set<SystemPlace>, TokenConstraints> constraints = new HashMap<>();

  /** The predicate must hold of each place that ever has two tokens. */
  public TokenUses(ModelStructure structure, Predicate<SystemPlace> mayHoldSeveral) {
    this.structure = structure;
    this.mayHoldSeveral = mayHoldSeveral;
    for (NormalTerm term : structure.whole.subterms()) {
      if (term.head instanceof NormalTerm.Firing) {
        term.all(Construct.TAKE).forEach(take -> note(take, () -> taken(term, take.operand(1))));
        term.all(Construct.IN).forEach(arc -> note(arc, () -> pooled(term, arc)));
      } else if (term.is(Construct.SUM) || term.is(Construct.EACH)) {
        note(term, () -> observed(term));
      }
    }
  }

  /** The place must hold net-tokens. */
  public TokenConstraints on(SystemPlace place) {
    List<SystemPlace> reached = new ArrayList<>(List.of(place));
    Set<SystemPlace> known = new TreeSet<>(reached);
    for (int next = 0; next < reached.size(); next++) {
      usesOf(reached.get(next))
          .flatMap(use -> use.flow.stream())
          .forEach(flow -> flow.targets.stream().filter(known::add).forEach(reached::add));
    }
    return constraints.computeIfAbsent(known, places -> constraints(place.kind(), places));
  }

  private TokenConstraints constraints(Kind kind, Set<SystemPlace> places) {
    Set<Optional<String>> raced = new HashSet<>();
    for (SystemPlace place : places) {
      List<Optional<String>> channels = new ArrayList<>();
      if (structure.model.rateSharingOf(kind) == RateSharing.PER_EVENT) {
        channels.add(Optional.empty());
      }
      usesOf(place)
          .flatMap(use -> use.flow.stream())
          .forEach(flow -> flow.raced.forEach(name -> channels.add(Optional.of(name.text()))));
      if (!raced.containsAll(channels) && mayHoldSeveral.test(place)) {
        raced.addAll(channels);
      }
    }
    return new TokenConstraints(places.stream().flatMap(this::usesOf).toList(), raced);
  }

  private void note(NormalTerm clause, Supplier<Use> use) {
    if (!clause.place().isBlack()) {
      uses.computeIfAbsent(clause.place(), unused -> new ArrayList<>())
          .add(Suppliers.memoize(use::get));
    }
  }

  private Stream<Use> usesOf(SystemPlace place) {
    return uses.getOrDefault(place, List.of()).stream().map(Supplier::get);
  }

  private Use taken(NormalTerm transition, NormalTerm token) {
    return firing(transition, token, MarkFlow.ofTaken(transition, token, structure.terms));
  }

  private Use pooled(NormalTerm transition, NormalTerm arc) {
    NormalTerm pool = structure.terms.of(arc.place().kind());
    return firing(transition, pool, MarkFlow.ofPooled(transition, arc));
  }

  private Use firing(NormalTerm transition, NormalTerm token, Optional<MarkFlow> flow) {
    return new Use(
        structure.origins.getOrDefault(transition, ""),
        flow.flatMap(marks -> TokenView.ofTransition(transition, token, marks, structure.terms)),
        flow,
        false);
  }

  private Use observed(NormalTerm range) {
    return new Use(
        "a term about " + ModelNotation.name(range.place().name()),
        TokenView.ofEachToken(range, structure.terms),
        Optional.empty(),
        range.is(Construct.SUM));
  }
}
