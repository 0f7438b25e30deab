package hornet.symmetry;

import com.google.common.base.Suppliers;
import hornet.base.LimitException;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Property;
import hornet.model.SystemPlace;
import hornet.projection.PlaceInvariants;
import hornet.symmetry.group.CanonicalImages;
import hornet.symmetry.group.PermutationGroup;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.ModelStructure;
import hornet.symmetry.structure.NearSymmetry;
import hornet.symmetry.structure.ObjectName;
import hornet.symmetry.structure.Observation;
import hornet.symmetry.structure.StructureGraph;
import hornet.symmetry.structure.TokenUses;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final TokenSymmetries own;

  private SymmetryDetection(Model model, List<Observation> observations) {
    this.model = model;
    structure = new ModelStructure(model, observations, budget);
    StructureGraph graph = structure.graph(thing -> false);
    things = new RenamedThings(model, graph, kind -> !kind.equals(Kind.BLACK));
    group = graph.search(things.all(), budget).group();
    Supplier<PlaceInvariants> invariants = Suppliers.memoize(() -> new PlaceInvariants(model));
    own =
        new TokenSymmetries(
            model, new TokenUses(structure, place -> mayHoldSeveral(place, invariants.get())));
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
    return new ModelSymmetry(model, Optional.empty(), Optional.empty(), Optional.of(reason));
  }

  /** A representative may have on a place what the model has on any other of its orbit. */
  private boolean mayHoldSeveral(SystemPlace place, PlaceInvariants invariants) {
    return model.places().stream()
        .filter(other -> group.orbitOf(other.index()) == group.orbitOf(place.index()))
        .anyMatch(other -> invariants.mostTokens(List.of(other)).orElse(2) > 1);
  }

  private ModelSymmetry symmetry() {
    Optional<JointRenaming> joint = group.isTrivial() ? Optional.empty() : joint();
    Optional<String> near =
        NearSymmetry.culprit(structure, new SearchBudget())
            .map(
                culprit ->
                    (group.isTrivial() ? "a symmetry" : "a larger one")
                        + " is broken by "
                        + culprit);
    model.initialState().tokens().support().forEach(token -> own.of(token.place(), token.net()));
    return new ModelSymmetry(model, Optional.of(own), joint, near);
  }

  /** It leaves alone the kinds in which it would only do what tokens do on their own. */
  private Optional<JointRenaming> joint() {
    Set<ObjectName> edited = structure.editedNames();
    Set<Kind> renamed =
        model.kinds().stream()
            .filter(kind -> !group.generators().stream().allMatch(g -> isOwnWork(g, kind, edited)))
            .collect(Collectors.toSet());
    StructureGraph graph =
        structure.graph(
            thing -> isContent(thing, edited) && !renamed.contains(RenamedThings.kindOf(thing)));
    RenamedThings kept = new RenamedThings(model, graph, renamed::contains);
    return Optional.of(new CanonicalImages(graph.search(kept.all(), budget)))
        .filter(images -> !images.group().isTrivial())
        .map(images -> new JointRenaming(kept, images, own));
  }

  /** Whether it must stay for all tokens of its kind to stay what they are. */
  private static boolean isContent(Object thing, Set<ObjectName> edited) {
    return thing instanceof Net
        || thing instanceof Kind
        || (thing instanceof ObjectName name
            && (name.sort() == ObjectName.Sort.PLACE || edited.contains(name)));
  }

  /** Whether the generator keeps the kind's nets, and renames their marks as each token may. */
  private boolean isOwnWork(int[] generator, Kind kind, Set<ObjectName> edited) {
    List<Object> content =
        things.all().stream()
            .filter(thing -> isContent(thing, edited) && RenamedThings.kindOf(thing).equals(kind))
            .toList();
    List<Object> moved =
        content.stream().filter(t -> generator[things.point(t)] != things.point(t)).toList();
    if (moved.isEmpty()) {
      return true;
    }
    return moved.stream().allMatch(t -> t instanceof ObjectName name && !edited.contains(name))
        && content.stream().allMatch(t -> !(t instanceof Net net) || isOwnWork(generator, net));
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
