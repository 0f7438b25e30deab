package hornet.symmetry.structure;

import hornet.model.Net;
import hornet.model.Operator;
import hornet.symmetry.group.AutomorphismSearch;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.NormalTerm.Part;
import hornet.symmetry.structure.TokenUses.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a renaming of the marks of one net-token must keep, if all other tokens stay as they are.
 * The token keeps its net, of which the renaming is an automorphism, whatever the transitions there
 * are called. Wherever its marks can go from its place:
 *
 * <ul>
 *   <li>they meet no other token's marks in a pool or a marking;
 *   <li>the {@link TokenView}s of the transitions that take it, and of the bounds, are permuted,
 *       and that of each sum over tokens stays;
 *   <li>it is an automorphism of each net that they come to lie in: it fixes the names that
 *       operators single out, and all that an operator joins to the net;
 *   <li>it fixes each object transition for whose rate several tokens race under {@code rates per
 *       event}, since it matters there whether two tokens enable the same one.
 * </ul>
 *
 * <p>Then each firing from the renamed state is one from the first state, at the same rate, and the
 * tokens that get those marks are renamed in a way that their own constraints allow.
 */
public final class TokenConstraints {
  /** None at all: what is left are the automorphisms of the net. */
  public static final TokenConstraints NONE = new TokenConstraints(List.of(), Set.of());

  private static final String RACE = "they race for their nets' transitions under rates per event";

  private final List<Use> uses;
  private final List<MarkFlow> flows;
  private final Set<Optional<String>> raced;
  private final Set<NormalTerm> nets = new LinkedHashSet<>();
  private final boolean isComposed;
  private final Optional<String> obstacle;

  /** The names that must keep their spelling. */
  private final Set<ObjectName> spelled = new HashSet<>();

  /** The names of transitions that matter; the other transitions are anonymous. */
  private final Set<ObjectName> mentioned = new HashSet<>();

  /** Tokens race for the transitions on some channels, where none stands for firing alone. */
  TokenConstraints(List<Use> uses, Set<Optional<String>> raced) {
    this.uses = uses;
    this.raced = raced;
    flows = uses.stream().flatMap(use -> use.flow().stream()).toList();
    isComposed = flows.stream().anyMatch(MarkFlow::isComposed);
    for (MarkFlow flow : flows) {
      nets.addAll(flow.nets);
      spelled.addAll(flow.edited);
    }
    TermTable terms = new TermTable(new SearchBudget());
    for (NormalTerm net : nets) {
      if (isComposed || net.is(Construct.DRAWING)) {
        structure(net, terms, true)
            .heads(ObjectName.class)
            .forEach(isComposed ? spelled::add : mentioned::add);
      }
    }
    uses.forEach(
        use -> use.view().ifPresent(v -> v.heads(ObjectName.class).forEach(mentioned::add)));
    obstacle =
        uses.stream()
            .filter(use -> use.view().isEmpty())
            .findFirst()
            .map(use -> "their marks can meet others' by name in " + use.origin())
            .or(() -> Optional.of(RACE).filter(reason -> losesTrackOfTheRace()));
  }

  private boolean losesTrackOfTheRace() {
    return !raced.isEmpty()
        && (nets.stream().anyMatch(net -> net.is(Construct.DRAWING))
            || flows.stream().anyMatch(flow -> flow.operators.contains(Operator.SET_CHANNEL)));
  }

  /** Why tokens cannot be renamed one by one, if the reason is how they meet each other. */
  public Optional<String> interference() {
    return obstacle.or(() -> Optional.of(RACE).filter(reason -> !raced.isEmpty()));
  }

  /**
   * The search whose points are the net's places, in their order. Empty if nothing can be renamed,
   * whatever the net.
   *
   * @param seesRates if false, it finds what some net that differs only in rates might allow
   */
  public Optional<AutomorphismSearch> search(Net net, boolean seesRates) {
    if (obstacle.isPresent()) {
      return Optional.empty();
    }
    SearchBudget budget = new SearchBudget();
    TermTable terms = new TermTable(budget);
    StructureGraph graph =
        new StructureGraph(
            unused -> terms.of(Construct.DRAWING),
            thing -> thing instanceof ObjectName name && isSpelled(name, net),
            (term, part) ->
                !seesRates
                    && term.is(Construct.OBJECT_TRANSITION)
                    && part.role().equals(Construct.RATE));
    graph.addFixed(structure(terms.of(net), terms, false));
    nets.forEach(other -> graph.addFixed(structure(other, terms, false)));
    List<NormalTerm> permuted = new ArrayList<>();
    uses.forEach(use -> use.view().ifPresent(use.isFixed() ? graph::addFixed : permuted::add));
    graph.addFixed(terms.unordered(Construct.MODEL, permuted));
    List<ObjectName> places =
        net.places().stream()
            .map(p -> new ObjectName(net.kind(), ObjectName.Sort.PLACE, p))
            .toList();
    return Optional.of(graph.search(places, budget));
  }

  /** Composing makes new places, whose names must not be taken for those of others. */
  private boolean isSpelled(ObjectName name, Net net) {
    boolean isForeign = name.sort() == ObjectName.Sort.PLACE && !net.hasPlace(name.text());
    return spelled.contains(name) || name.isEnd() || (isComposed && (name.isGlue() || isForeign));
  }

  private NormalTerm structure(NormalTerm net, TermTable terms, boolean namesAll) {
    if (!(net.head instanceof Net constant)) {
      return withVerbatimNumbers(net, terms);
    }
    NetStructure structure = new NetStructure(terms, constant.kind());
    return structure.of(
        constant,
        transition -> {
          NormalTerm name = structure.name(transition.name());
          List<NormalTerm> identity = new ArrayList<>();
          if (namesAll
              || mentioned.contains(name.head)
              || isSpelled((ObjectName) name.head, constant)) {
            identity.add(name);
          }
          if (raced.contains(transition.channel())) {
            identity.add(terms.verbatim(transition));
          }
          return terms.unordered(Construct.NAME, identity);
        });
  }

  private static NormalTerm withVerbatimNumbers(NormalTerm drawing, TermTable terms) {
    return new TermRewriting(terms) {
      @Override
      NormalTerm copy(NormalTerm whole, Part part) {
        boolean isNumber =
            Set.of(Construct.RATE, Construct.SERVERS, Construct.PRIORITY, 1).contains(part.role());
        return isNumber ? terms.verbatim(part.term()) : of(part.term());
      }
    }.of(drawing);
  }
}
