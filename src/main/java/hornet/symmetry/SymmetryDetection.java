package hornet.symmetry;

import com.google.common.base.Suppliers;
import hornet.base.LimitException;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Property;
import hornet.model.SystemPlace;
import hornet.projection.PlaceInvariants;
import hornet.symmetry.group.AutomorphismSearch;
import hornet.symmetry.group.CanonicalImages;
import hornet.symmetry.group.PermutationGroup;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.ModelStructure;
import hornet.symmetry.structure.NearSymmetry;
import hornet.symmetry.structure.ObjectName;
import hornet.symmetry.structure.Observation;
import hornet.symmetry.structure.SolitaryKind;
import hornet.symmetry.structure.StructureGraph;
import hornet.symmetry.structure.TokenUses;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a {@link ModelSymmetry} from the automorphisms of the model's graph. */
final class SymmetryDetection {
  private final Model model;
  private final SearchBudget budget = new SearchBudget();
  private final ModelStructure structure;
  private final RenamedThings things;
  private final PermutationGroup group;
  private final Supplier<Set<Integer>> crowdedOrbits = Suppliers.memoize(this::crowdedOrbits);
  private final TokenSymmetries own;
  private final Set<ObjectName> edited;

  private SymmetryDetection(Model model, List<Observation> observations) {
    this.model = model;
    structure = new ModelStructure(model, observations, budget);
    StructureGraph graph = structure.graph(thing -> false);
    things = new RenamedThings(model, graph, kind -> !kind.equals(Kind.BLACK));
    group = graph.search(things.all(), budget).group();
    own = new TokenSymmetries(model, new TokenUses(structure, this::mayHoldSeveral));
    edited = structure.editedNames();
  }

  static ModelSymmetry of(Model model, List<Observation> observations) {
    for (Property property : model.properties()) {
      if (property.query().tellsEquivalentStatesApart()) {
        return none(model, "the query '" + property.name() + "' tells all states apart");
      }
    }
    try {
      return new SymmetryDetection(model, observations).symmetry();
    } catch (LimitException limit) {
      return none(model, limit.problem());
    }
  }

  private static ModelSymmetry none(Model model, String reason) {
    return new ModelSymmetry(
        model, Optional.empty(), Map.of(), Optional.empty(), Optional.of(reason));
  }

  /** A representative may have on a place what the model has on any other of its orbit. */
  private boolean mayHoldSeveral(SystemPlace place) {
    return crowdedOrbits.get().contains(group.orbitOf(place.index()));
  }

  private Set<Integer> crowdedOrbits() {
    PlaceInvariants invariants = new PlaceInvariants(model);
    return model.places().stream()
        .filter(place -> !place.isBlack() && invariants.mostTokens(List.of(place)).orElse(2) > 1)
        .map(place -> group.orbitOf(place.index()))
        .collect(Collectors.toSet());
  }

  /** The joint renaming leaves alone the kinds in which it only does what each token can. */
  private ModelSymmetry symmetry() {
    Map<Kind, JointRenaming> solitary = new LinkedHashMap<>();
    Set<Kind> renamed = new HashSet<>();
    for (Kind kind : model.kinds()) {
      List<Object> content = things.all().stream().filter(t -> isContent(t, kind::equals)).toList();
      List<int[]> beyond = group.generators().stream().filter(g -> !isOwnWork(g, content)).toList();
      if (!beyond.isEmpty()) {
        solitary(kind, beyond)
            .ifPresentOrElse(one -> solitary.put(kind, one), () -> renamed.add(kind));
      }
    }
    Optional<JointRenaming> joint = group.isTrivial() ? Optional.empty() : joint(renamed);
    String broken = (group.isTrivial() ? "a symmetry" : "a larger one") + " is broken by ";
    Optional<String> near = NearSymmetry.culprit(structure, new SearchBudget()).map(broken::concat);
    model.initialState().tokens().support().forEach(token -> own.of(token.place(), token.net()));
    return new ModelSymmetry(model, Optional.of(own), solitary, joint, near);
  }

  /** The renaming of single tokens with their nets, if it does all that the generators do. */
  private Optional<JointRenaming> solitary(Kind kind, List<int[]> generators) {
    Optional<StructureGraph> graph =
        new SolitaryKind(structure, kind, this::mayHoldSeveral).graph();
    if (graph.isEmpty()) {
      return Optional.empty();
    }
    RenamedThings names = new RenamedThings(model, graph.get(), kind::equals);
    AutomorphismSearch search = graph.get().search(names.all(), budget);
    for (int[] generator : generators) {
      int[] restricted =
          names.all().stream()
              .mapToInt(thing -> names.point(things.all().get(generator[things.point(thing)])))
              .toArray();
      if (Arrays.stream(restricted).anyMatch(point -> point < 0) || !search.admits(restricted)) {
        return Optional.empty();
      }
    }
    return Optional.of(new JointRenaming(names, new CanonicalImages(search), own));
  }

  private Optional<JointRenaming> joint(Set<Kind> renamed) {
    StructureGraph graph = structure.graph(t -> isContent(t, kind -> !renamed.contains(kind)));
    RenamedThings kept = new RenamedThings(model, graph, renamed::contains);
    return Optional.of(new CanonicalImages(graph.search(kept.all(), budget)))
        .filter(images -> !images.group().isTrivial())
        .map(images -> new JointRenaming(kept, images, own));
  }

  /** Whether it must stay for all tokens of one of the kinds to stay what they are. */
  private boolean isContent(Object thing, Predicate<Kind> kinds) {
    return StructureGraph.kindOf(thing).filter(kinds).isPresent()
        && (!(thing instanceof ObjectName name)
            || name.sort() == ObjectName.Sort.PLACE
            || edited.contains(name));
  }

  /** Whether the generator keeps a kind's nets, and renames their marks as each token may. */
  private boolean isOwnWork(int[] generator, List<Object> content) {
    List<Object> moved =
        content.stream().filter(t -> generator[things.point(t)] != things.point(t)).toList();
    return moved.isEmpty()
        || (moved.stream().allMatch(t -> t instanceof ObjectName name && !edited.contains(name))
            && content.stream()
                .allMatch(t -> !(t instanceof Net net) || isOwnWork(generator, net)));
  }

  private boolean isOwnWork(int[] generator, Net net) {
    int[] distinct = IntStream.rangeClosed(1, net.places().size()).toArray();
    int[] renamed = new int[distinct.length];
    for (int place = 0; place < distinct.length; place++) {
      String image =
          things.image(net.kind(), ObjectName.Sort.PLACE, net.places().get(place), generator);
      renamed[Collections.binarySearch(net.places(), image)] = distinct[place];
    }
    return Arrays.equals(distinct, renamed)
        || model.places().stream()
            .filter(place -> place.kind().equals(net.kind()))
            .map(place -> own.of(place, net))
            .distinct()
            .allMatch(
                renaming ->
                    renaming
                        .filter(
                            r ->
                                Arrays.equals(
                                    r.representative(distinct), r.representative(renamed)))
                        .isPresent());
  }
}
