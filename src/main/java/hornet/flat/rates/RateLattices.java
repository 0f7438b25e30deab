package hornet.flat.rates;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.term.ValueRange;
import hornet.flat.translation.PlanChanged;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * For each structure, an {@link AffineLattice} that holds all the rates that it can be given. They
 * are the least fixed point of the assignments with their guards ignored, as in Karr's analysis of
 * affine relations. A rate for which there is none, since it is halved again and again, say, is
 * listed instead.
 */
final class RateLattices {
  /** A unit that has been refined this often will not settle. */
  private static final int MAX_REFINEMENTS = 16;

  private final UnfoldingPlan plan;
  private final List<RateAssignment> assignments;
  private final Map<FlatTerm, RateStructure> owners = new HashMap<>();
  private final Map<RateStructure, AffineLattice> lattices = new LinkedHashMap<>();
  private final Map<FlatTerm, Integer> refinements = new HashMap<>();

  /** What each unknown rate is, in its lattice's coordinates. */
  private final Map<FlatTerm, FlatTerm> members = new HashMap<>();

  RateLattices(UnfoldingPlan plan, List<RateAssignment> assignments) {
    this.plan = plan;
    this.assignments = assignments;
    assignments.forEach(a -> a.target().unknowns().forEach(rate -> owners.put(rate, a.target())));
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (RateAssignment assignment : assignments) {
        hasGrown |= isReady(assignment) && include(assignment);
      }
    }
  }

  /** Those of the structures that some assignment reaches, in the order in which they did. */
  Map<RateStructure, AffineLattice> all() {
    return lattices;
  }

  /** The whole number, of either sign, that stands for a coordinate. */
  static FlatTerm.Parameter coordinate(RateStructure structure, int pivot) {
    String name = "coordinate for " + structure.unknowns().get(pivot).name();
    return new FlatTerm.Parameter(name, Rational.ZERO, true, false, ValueRange.ALL);
  }

  /** Replaces the unknown rates by terms in the coordinates. Those of no lattice are never read. */
  TermSubstitution inCoordinates() {
    return new TermSubstitution(
        leaf ->
            leaf instanceof FlatTerm.Tokens || plan.constants().contains(leaf)
                ? leaf
                : members.getOrDefault(leaf, FlatTerm.ZERO));
  }

  /** Whether all the rates that it reads have a lattice. */
  boolean isReady(RateAssignment assignment) {
    return Subterms.of(assignment.rates(), List.of()).parameters().stream()
        .allMatch(leaf -> members.containsKey(leaf) || !owners.containsKey(leaf));
  }

  /** The coordinates that it gives its target, by pivot, as whole terms. */
  SortedMap<Integer, FlatTerm> coordinates(RateAssignment assignment) {
    AffineLattice lattice = requireNonNull(lattices.get(assignment.target()));
    SortedMap<Integer, FlatTerm> coordinates = new TreeMap<>();
    lattice.pivots().forEach(p -> coordinates.put(p, lattice.coordinate(p, rate(assignment, p))));
    return coordinates;
  }

  private FlatTerm rate(RateAssignment assignment, int entry) {
    FlatTerm rate = assignment.rates().get(entry);
    return WholeAddends.of(
            inCoordinates().apply(rate), addend -> isFixed(addend, rate), plan.constants())
        .orElseThrow(() -> list(assignment.target(), entry, "it is set to a quotient that varies"));
  }

  /** A rate that is capped by a constant varies, even while it has had only one value so far. */
  private boolean isFixed(FlatTerm addend, FlatTerm ofRate) {
    boolean isCap = FlatTerms.withoutCoefficient(addend) instanceof FlatTerm.Extremum;
    return plan.constants().areAllOf(Subterms.of(isCap ? ofRate : addend));
  }

  private boolean include(RateAssignment assignment) {
    RateStructure target = assignment.target();
    List<FlatTerm> start = new ArrayList<>();
    Map<FlatTerm, Map<Integer, Rational>> steps = new LinkedHashMap<>();
    for (int entry = 0; entry < assignment.rates().size(); entry++) {
      List<FlatTerm> fixed = new ArrayList<>();
      for (FlatTerm addend : FlatTerms.addendsOf(rate(assignment, entry))) {
        if (isFixed(addend, assignment.rates().get(entry))) {
          fixed.add(addend);
        } else {
          steps
              .computeIfAbsent(FlatTerms.withoutCoefficient(addend), whole -> new TreeMap<>())
              .put(entry, FlatTerms.coefficient(addend));
        }
      }
      start.add(FlatTerms.sum(fixed));
    }
    boolean isNew = !lattices.containsKey(target);
    AffineLattice lattice = lattices.computeIfAbsent(target, unused -> new AffineLattice(start));
    steps.put(FlatTerm.ONE, stepTo(start, target, lattice));
    Set<Integer> changed = new TreeSet<>();
    steps.values().forEach(step -> changed.addAll(lattice.add(LinearForm.ofWeights(step))));
    for (int pivot : changed) {
      if (refinements.merge(target.unknowns().get(pivot), 1, Integer::sum) > MAX_REFINEMENTS) {
        throw list(target, pivot, "its values are no multiples of one step");
      }
    }
    List<FlatTerm> member = lattice.member(pivot -> coordinate(target, pivot));
    IntStream.range(0, member.size())
        .forEach(i -> members.put(target.unknowns().get(i), member.get(i)));
    return isNew || !changed.isEmpty();
  }

  /** The step from the base to other rates, which must not depend on a constant. */
  private Map<Integer, Rational> stepTo(
      List<FlatTerm> rates, RateStructure target, AffineLattice lattice) {
    Map<Integer, Rational> step = new TreeMap<>();
    for (int entry = 0; entry < rates.size(); entry++) {
      FlatTerm difference = FlatTerms.difference(rates.get(entry), lattice.base().get(entry));
      if (!(difference instanceof FlatTerm.Constant) && !movesInSteps(target, entry)) {
        throw list(target, entry, "it only switches between constants");
      }
      plan.constants()
          .fix(
              Subterms.of(difference),
              SourcePosition.NONE,
              "the steps of a changing rate depend on it");
      step.put(entry, FlatTerms.value(difference));
    }
    return step;
  }

  /**
   * Whether a rate of this name is ever computed from others, or from its own value other than by
   * scaling it. If not, it takes few values.
   */
  boolean movesInSteps(RateStructure structure, int entry) {
    String name = structure.transitions().get(entry).name();
    for (RateAssignment assignment : assignments) {
      for (int i = 0; i < assignment.rates().size(); i++) {
        FlatTerm rate = assignment.rates().get(i);
        if (assignment.target().holder().kind().equals(structure.holder().kind())
            && assignment.target().transitions().get(i).name().equals(name)
            && !plan.constants().areAllOf(Subterms.of(rate))
            && !isRateOf(name, FlatTerms.withoutCoefficient(rate))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isRateOf(String name, FlatTerm term) {
    RateStructure owner = owners.get(term);
    return owner != null
        && term instanceof FlatTerm.Parameter rate
        && owner.transitions().get(owner.unknowns().indexOf(rate)).name().equals(name);
  }

  PlanChanged list(RateStructure structure, int entry, String reason) {
    return plan.listRates(
        structure.holder().places().get(0),
        List.of(structure.transitions().get(entry).name()),
        reason);
  }
}
