package hornet.flat.plan;

import static java.util.Objects.requireNonNull;

import hornet.flat.net.TokenLayout;
import hornet.flat.net.UnfoldedKind;
import hornet.flat.plan.HolderSearch.Group;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.Subterms;
import hornet.flat.term.TokenHolder;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.PlanChanged;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.ModelNotation;
import hornet.model.Multiplicity;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What is to become a variable. It starts with all that might: the marks and the changing rates of
 * every holder's net-token. Whatever turns out to decide the net's shape is then listed instead,
 * and flattening starts again.
 */
public final class UnfoldingPlan {
  /** What of the net-tokens on some places is listed value by value, and why. */
  private static final class Listing {
    private Optional<String> marks = Optional.empty();
    private final Map<String, String> rates = new TreeMap<>();
  }

  private final Model model;
  private final NamedConstants constants;
  private final boolean allowsCounters;
  private final boolean allowsVariables;

  /** By the first place of a group. It outlasts a new start. */
  private final Map<SystemPlace, Listing> listings = new HashMap<>();

  private final Map<SystemPlace, SystemPlace> firstOfGroup = new HashMap<>();
  private List<Group> groups = List.of();
  private final Map<SystemPlace, Set<String>> changingRates = new HashMap<>();
  private List<SystemTransition> live = List.of();
  private CountLimits limits = new CountLimits(Map.of());
  private TokenLayout layout = new TokenLayout(List.of());

  /**
   * @param allowsVariables whether rates may be variables, kinds may have several holders, and a
   *     place may change by other than a number
   */
  public UnfoldingPlan(
      Model model, NamedConstants constants, boolean allowsCounters, boolean allowsVariables) {
    this.model = model;
    this.constants = constants;
    this.allowsCounters = allowsCounters;
    this.allowsVariables = allowsVariables;
  }

  /** Works out the layout for a new start. */
  public void begin() {
    TermTranslation translation = new TermTranslation(constants);
    for (SystemTransition transition : model.transitions()) {
      for (Multiplicity times :
          transition.multiplicities().filter(Multiplicity::isConstant).toList()) {
        FlatTerm weight = translation.translate(times.term(), TranslationScope.EMPTY).asTerm();
        constants.fix(Subterms.of(weight), times.term().position(), "it is the weight of an arc");
      }
    }
    limits = CountLimits.of(model, constants, translation);
    HolderSearch search = new HolderSearch(model, constants, translation, limits);
    live = search.live();
    groups =
        model.kinds().stream().flatMap(k -> search.groups(k, allowsVariables).stream()).toList();
    List<TokenLayout.Split> splits = new ArrayList<>();
    for (Group group : groups) {
      SystemPlace first = group.places().get(0);
      group.places().forEach(place -> firstOfGroup.put(place, first));
      changingRates.put(first, ChangingRates.on(group.places(), live));
      boolean hasCounters = allowsCounters && listing(first).marks.isEmpty();
      Set<String> rates = new TreeSet<>(allowsVariables ? changingRatesOn(first) : Set.of());
      rates.removeAll(listing(first).rates.keySet());
      group.holders().forEach(h -> splits.add(new TokenLayout.Split(h, hasCounters, rates)));
    }
    layout = new TokenLayout(splits);
  }

  /**
   * Changes to the layout for a model whose states are listed. No rate is a variable then.
   *
   * @param hasOneToken whether no reachable state has two net-tokens of a kind
   */
  public void useReachableStates(Predicate<Kind> hasOneToken, String reason) {
    List<TokenLayout.Split> splits = new ArrayList<>();
    for (Kind kind : model.kinds()) {
      List<SystemPlace> places =
          model.places().stream().filter(p -> p.kind().equals(kind)).toList();
      places.forEach(p -> changingRatesOn(p).forEach(t -> listing(p).rates.putIfAbsent(t, reason)));
      if (!places.isEmpty() && hasOneToken.test(kind)) {
        boolean hasCounters =
            allowsCounters && places.stream().allMatch(place -> listing(place).marks.isEmpty());
        splits.add(new TokenLayout.Split(new TokenHolder(places, true), hasCounters, Set.of()));
      }
    }
    layout = new TokenLayout(splits);
  }

  public Model model() {
    return model;
  }

  public NamedConstants constants() {
    return constants;
  }

  public boolean allowsVariables() {
    return allowsVariables;
  }

  public TokenLayout layout() {
    return layout;
  }

  public CountLimits limits() {
    return limits;
  }

  /** The system transitions that may find enough tokens. */
  public List<SystemTransition> live() {
    return live;
  }

  /** Lists the marks of the net-tokens on a place, and of those that meet them. To be thrown. */
  public PlanChanged listMarks(SystemPlace place, String reason) {
    listing(place).marks = Optional.of(reason);
    return new PlanChanged();
  }

  /** As {@link #listMarks}, for the rates of some object transitions. */
  public PlanChanged listRates(SystemPlace place, Collection<String> names, String reason) {
    names.forEach(name -> listing(place).rates.put(name, reason));
    return new PlanChanged();
  }

  /** What is listed, and why. */
  public List<UnfoldedKind> unfoldedKinds() {
    Set<UnfoldedKind> unfolded = new LinkedHashSet<>();
    for (Group group : groups) {
      SystemPlace first = group.places().get(0);
      String otherwise =
          group
              .crowded()
              .map(
                  place ->
                      allowsVariables
                          ? "the place "
                              + ModelNotation.name(place.name())
                              + " may hold several net-tokens"
                          : "it may have several net-tokens")
              .orElse("this form has no such variables");
      if (!layout.hasCounters(first)) {
        unfolded.add(
            new UnfoldedKind(first.kind(), "marks", listing(first).marks.orElse(otherwise)));
      }
      Map<String, List<String>> byReason = new LinkedHashMap<>();
      for (String name : changingRatesOn(first)) {
        if (!layout.variableRates(first).contains(name)) {
          byReason
              .computeIfAbsent(
                  listing(first).rates.getOrDefault(name, otherwise), r -> new ArrayList<>())
              .add(name);
        }
      }
      byReason.forEach(
          (reason, names) ->
              unfolded.add(
                  new UnfoldedKind(
                      first.kind(), "rates of " + ModelNotation.names(names), reason)));
    }
    return List.copyOf(unfolded);
  }

  private Set<String> changingRatesOn(SystemPlace place) {
    return changingRates.getOrDefault(firstOfGroup(place), Set.of());
  }

  private Listing listing(SystemPlace place) {
    return listings.computeIfAbsent(firstOfGroup(place), first -> new Listing());
  }

  private SystemPlace firstOfGroup(SystemPlace place) {
    return requireNonNull(firstOfGroup.get(place));
  }
}
