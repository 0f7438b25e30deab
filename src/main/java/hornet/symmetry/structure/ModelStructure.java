package hornet.symmetry.structure;

import com.google.common.collect.Sets;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Operator;
import hornet.model.SystemTransition;
import hornet.model.TruncationBound;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.NormalTerm.Part;
import hornet.symmetry.structure.TermNormaliser.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a symmetry must keep, as one term: a model's transitions and bounds, and what is
 * observed of it. The initial state is no part of it, but its nets are among those that must be
 * mapped to each other.
 *
 * <p>The firing rule treats all names alike, so a renaming that maps this term to itself maps
 * firings to firings of the same rate. The exceptions are the names that mean something by their
 * spelling, which therefore stay: {@code source} and {@code sink}, and those that an operator reads
 * or makes when it is applied in a firing.
 */
public final class ModelStructure {
  /** The role of a term of an {@link Observation}, which no other term has. */
  record Observed(String subject, int position) {}

  final Model model;
  final TermTable terms;
  final NormalTerm whole;

  /** The transition or bound that each of these parts of the whole comes from. */
  final Map<NormalTerm, String> origins = new HashMap<>();

  private final TermNormaliser normaliser;
  private final Map<Net, NormalTerm> nets = new HashMap<>();
  private final List<NormalTerm> netOperations;

  /** Throws a {@link hornet.base.LimitException} if the budget does not suffice. */
  public ModelStructure(Model model, List<Observation> observations, SearchBudget budget) {
    this.model = model;
    terms = new TermTable(budget);
    normaliser = new TermNormaliser(terms);
    List<Part> parts = new ArrayList<>();
    Set<String> rewards = new HashSet<>();
    for (Observation observation : observations) {
      observation.rewards().forEach(reward -> rewards.add(reward.name()));
      for (Expr term : observation.terms()) {
        Observed role = new Observed(observation.subject(), parts.size());
        parts.add(new Part(role, normaliser.of(term, Scope.EMPTY)));
      }
    }
    for (SystemTransition transition : model.transitions()) {
      for (NormalTerm instance :
          new TransitionNormaliser(terms, normaliser, model, transition, rewards).instances()) {
        parts.add(new Part(Construct.TRANSITION, instance));
        origins.putIfAbsent(instance, "'" + transition.name() + "'");
      }
    }
    for (TruncationBound bound : model.bounds()) {
      conjuncts(bound)
          .filter(each -> origins.putIfAbsent(each, "line " + bound.position().line()) == null)
          .forEach(each -> parts.add(new Part(Construct.BOUND, each)));
    }
    for (Kind kind : kinds().toList()) {
      parts.add(
          new Part(kind.equals(Kind.BLACK) ? kind : model.rateSharingOf(kind), terms.of(kind)));
    }
    whole = terms.of(Construct.MODEL, parts);
    netOperations = whole.subterms().stream().filter(ModelStructure::makesANet).toList();
  }

  private Stream<Kind> kinds() {
    return Stream.concat(model.kinds().stream(), Stream.of(Kind.BLACK)).distinct();
  }

  private Stream<NormalTerm> conjuncts(TruncationBound bound) {
    if (bound instanceof TruncationBound.OnEach each) {
      NormalTerm condition = normaliser.ofEach(each.condition(), each.token(), Scope.EMPTY);
      NormalTerm token = normaliser.summedToken(Scope.EMPTY);
      return TermNormaliser.members(condition, Operator.AND)
          .flatMap(
              conjunct ->
                  bound.places().stream()
                      .map(place -> terms.of(Construct.EACH, terms.place(place), token, conjunct)));
    }
    Expr count = new Expr.Count(bound.places(), bound.position());
    return Stream.of(
        terms.of(
            Operator.AT_MOST,
            normaliser.of(count, Scope.EMPTY),
            normaliser.of(bound.term(), Scope.EMPTY)));
  }

  private static boolean makesANet(NormalTerm term) {
    return term.is(Construct.DRAWING)
        || (term.head instanceof Operator operator
            && operator.result() == Operator.Sort.NET
            && operator != Operator.NET_OF);
  }

  /** The graph of the whole, in which some more names and nets stay as they are. */
  public StructureGraph graph(Predicate<Object> stays) {
    return graph(stays, (term, part) -> false);
  }

  StructureGraph graph(Predicate<Object> stays, BiPredicate<NormalTerm, Part> ignored) {
    StructureGraph graph = new StructureGraph(this::structure, spelled().or(stays), ignored);
    model.places().forEach(place -> graph.add(terms.place(place)));
    initialNets().forEach(net -> graph.add(terms.of(net)));
    graph.add(whole);
    return graph;
  }

  /** The names by which firings change nets: if these and the constant nets stay, all nets do. */
  public Set<ObjectName> editedNames() {
    return netOperations.stream()
        .flatMap(
            operation ->
                operation.is(Construct.DRAWING)
                    ? operation.heads(Object.class)
                    : operation.partList().map(part -> part.term().head))
        .filter(ObjectName.class::isInstance)
        .map(ObjectName.class::cast)
        .collect(Collectors.toSet());
  }

  private Predicate<Object> spelled() {
    Set<Kind> renaming = kindsWith(Operator.SEQUENCE, Operator.XOR, Operator.PREFIX);
    Set<Kind> forking = kindsWith(Operator.PARALLEL);
    Set<Kind> glueing = kindsWith(Operator.PARALLEL, Operator.LOOP);
    renaming.addAll(Sets.intersection(forking, kindsWith(Construct.DRAWING)));
    Set<ObjectName> ends =
        Stream.concat(initialNets(), whole.heads(Net.class))
            .flatMap(
                net -> Stream.of(Construct.SOURCE, Construct.SINK).flatMap(structure(net)::all))
            .map(end -> (ObjectName) end.head)
            .collect(Collectors.toSet());
    Predicate<ObjectName> isSpelledPlace =
        place ->
            renaming.contains(place.kind())
                || (forking.contains(place.kind())
                    && (ends.contains(place) || place.text().startsWith("(")));
    return thing ->
        thing instanceof ObjectName name
            && (name.isEnd()
                || (name.isGlue() && glueing.contains(name.kind()))
                || (name.sort() == ObjectName.Sort.PLACE && isSpelledPlace.test(name)));
  }

  /** The kinds of the nets that firings make in one of these ways. */
  private Set<Kind> kindsWith(Object... heads) {
    return netOperations.stream()
        .filter(operation -> Arrays.asList(heads).contains(operation.head))
        .flatMap(operation -> operation.all(Construct.KIND))
        .map(kind -> (Kind) kind.head)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private Stream<Net> initialNets() {
    return model.initialState().tokens().support().stream()
        .filter(token -> !token.place().isBlack())
        .map(NetToken::net);
  }

  private NormalTerm structure(Net net) {
    return nets.computeIfAbsent(net, unused -> new NetStructure(terms, net.kind()).of(net));
  }
}
