package hornet.symmetry.structure;

import hornet.base.LimitException;
import hornet.model.SystemPlace;
import hornet.symmetry.group.Hashing;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.ModelStructure.Observed;
import hornet.symmetry.structure.NormalTerm.Part;
import hornet.symmetry.structure.TransitionNormaliser.Earned;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for one detail without which a model would have more symmetries: a query, a bound, or the
 * rate, guard or reward of one transition among some that are otherwise alike.
 */
public final class NearSymmetry {
  private static final int MAX_SUSPECTS = 16;

  /** Details that are left out together, and the one of them that is to blame if that helps. */
  private record Suspect(String culprit, BiPredicate<NormalTerm, Part> details) {}

  private final ModelStructure structure;
  private final SearchBudget budget;
  private final Map<NormalTerm, Long> shapes = new HashMap<>();
  private final Map<Object, Long> colours = new HashMap<>();

  private NearSymmetry(ModelStructure structure, SearchBudget budget) {
    this.structure = structure;
    this.budget = budget;
  }

  /** As {@code the rate of 'serve[3]'}; empty if there is none, or none within the budget. */
  public static Optional<String> culprit(ModelStructure structure, SearchBudget budget) {
    try {
      return new NearSymmetry(structure, budget).culprit();
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  private Optional<String> culprit() {
    BigInteger bare = order((term, part) -> isDetail(part.role()));
    BigInteger order = bare.equals(BigInteger.ONE) ? bare : order((term, part) -> false);
    if (order.equals(bare)) {
      return Optional.empty();
    }
    return Stream.of(queries(), bounds(), transitions())
        .flatMap(suspects -> suspects.limit(MAX_SUSPECTS))
        .filter(suspect -> order(suspect.details).compareTo(order) > 0)
        .map(Suspect::culprit)
        .findFirst();
  }

  private static boolean isDetail(Object role) {
    return role instanceof Observed || role.equals(Construct.BOUND) || isOfATransition(role);
  }

  private static boolean isOfATransition(Object role) {
    return role instanceof Earned || role.equals(Construct.RATE) || role.equals(Construct.GUARD);
  }

  /** How many ways there are to rename the places of both levels, if some details are ignored. */
  private BigInteger order(BiPredicate<NormalTerm, Part> ignored) {
    StructureGraph graph = structure.graph(thing -> false, ignored);
    List<Object> places = new ArrayList<>(graph.all(SystemPlace.class));
    graph.all(ObjectName.class).stream()
        .filter(name -> name.sort() == ObjectName.Sort.PLACE)
        .forEach(places::add);
    return graph.search(places, budget).group().order();
  }

  private Stream<Suspect> queries() {
    List<String> names =
        structure
            .whole
            .partList()
            .flatMap(
                part -> part.role() instanceof Observed o ? Stream.of(o.subject()) : Stream.empty())
            .distinct()
            .toList();
    Stream<Suspect> each =
        names.stream()
            .map(
                name ->
                    new Suspect(
                        name,
                        (term, part) ->
                            part.role() instanceof Observed o && o.subject().equals(name)));
    Suspect all = new Suspect("the queries", (term, part) -> part.role() instanceof Observed);
    return Stream.concat(
        each.limit(MAX_SUSPECTS - 1), Stream.of(all).filter(s -> names.size() > 1));
  }

  private Stream<Suspect> bounds() {
    List<NormalTerm> bounds = structure.whole.all(Construct.BOUND).toList();
    return oddOneOut(bounds, this::shape).or(() -> bounds.stream().findFirst()).stream()
        .map(
            odd ->
                new Suspect(
                    "the bound in " + structure.origins.get(odd),
                    (term, part) -> part.role().equals(Construct.BOUND)));
  }

  /** First the details that differ in more than their names. */
  private Stream<Suspect> transitions() {
    StructureGraph bare = structure.graph(thing -> false, (term, part) -> isDetail(part.role()));
    List<NormalTerm> transitions =
        bare.all(NormalTerm.class).stream()
            .filter(t -> t.head instanceof NormalTerm.Firing || t.is(Construct.OBJECT_TRANSITION))
            .toList();
    List<Suspect> unlike = new ArrayList<>();
    List<Suspect> alike = new ArrayList<>();
    for (int[] orbit :
        bare.search(transitions, budget).group().orbitsOn(IntStream.range(0, transitions.size()))) {
      List<NormalTerm> members = Arrays.stream(orbit).mapToObj(transitions::get).toList();
      Set<NormalTerm> owners = Set.copyOf(members);
      for (Object role : members.size() > 1 ? details(members) : List.of()) {
        BiPredicate<NormalTerm, Part> ignored =
            (term, part) -> owners.contains(term) && part.role().equals(role);
        Optional<NormalTerm> odd =
            oddOneOut(members, t -> t.all(role).mapToLong(this::shape).sum());
        String culprit =
            odd.map(one -> "the %s of %s".formatted(word(role), name(one)))
                .orElse("the %ss of %s and its like".formatted(word(role), name(members.get(0))));
        if (odd.isPresent() || members.stream().flatMap(t -> t.all(role)).distinct().count() > 1) {
          (odd.isPresent() ? unlike : alike).add(new Suspect(culprit, ignored));
        }
      }
    }
    return Stream.concat(unlike.stream(), alike.stream());
  }

  private static List<Object> details(List<NormalTerm> transitions) {
    return transitions.stream()
        .flatMap(NormalTerm::partList)
        .map(Part::role)
        .filter(NearSymmetry::isOfATransition)
        .distinct()
        .toList();
  }

  /** The last of those with the rarest key, unless all have the same. */
  private static Optional<NormalTerm> oddOneOut(
      List<NormalTerm> terms, Function<NormalTerm, Long> key) {
    Map<Long, List<NormalTerm>> classes =
        terms.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return classes.values().stream()
        .filter(some -> some.size() < terms.size())
        .reduce((a, b) -> b.size() <= a.size() ? b : a)
        .map(rarest -> rarest.get(0));
  }

  /** A hash that no renaming changes. */
  private long shape(NormalTerm term) {
    Long shape = shapes.get(term);
    if (shape == null) {
      long parts =
          term.partList()
              .mapToLong(part -> Hashing.of(number(part.role()), shape(part.term())))
              .sum();
      shape = Hashing.of(number(StructureGraph.colour(term)), parts);
      shapes.put(term, shape);
    }
    return shape;
  }

  private long number(Object colour) {
    return colours.computeIfAbsent(colour, unused -> (long) colours.size());
  }

  private static String word(Object role) {
    return role instanceof Earned ? "reward" : role.toString().toLowerCase(Locale.ROOT);
  }

  private String name(NormalTerm transition) {
    return transition
        .all(Construct.NAME)
        .map(name -> "the object transition '" + ((ObjectName) name.head).text() + "'")
        .findFirst()
        .orElseGet(() -> structure.origins.getOrDefault(transition, ""));
  }
}
