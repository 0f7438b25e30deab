package hornet.backend.prism.language;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import hornet.backend.prism.language.GuardsAndUpdates.Update;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.syntax.PrismNames;
import hornet.backend.prism.variables.PrismVariable;
import hornet.backend.prism.variables.PrismVariables;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * A CTMC: a command for each flat transition, or for {@link ExclusiveCases} of them. One that
 * changes several modules has a part in each, and they synchronise on an action of its own.
 */
final class CtmcCommands implements ModuleCommands {
  /** Each cut sets all variables. Past so many assignments, cuts that earn the same are summed. */
  private static final int MOST_ASSIGNMENTS_IN_CUTS = 2_000;

  /** What a command does. */
  private record Deed(String name, FlatTerm rate, Update update, Map<String, FlatTerm> earnings) {}

  private record Step(List<FlatTransition> transitions, FlatCondition guard, Deed deed) {
    Set<Integer> modules() {
      return deed.update.values().keySet().stream()
          .map(PrismVariable::module)
          .collect(toCollection(TreeSet::new));
    }
  }

  /** Commands share an action only if they earn the same and lie in the same one module. */
  private record Action(String name, Map<String, FlatTerm> earnings, int module, int step) {}

  private final GuardsAndUpdates steps;
  private final ExclusiveCases cases;
  private final CommandDescriptions names;
  private final List<Step> all;

  /** The modules that have commands of their own. */
  private final Set<Integer> active;

  private final boolean isDivided;
  private final List<Action> actionOfStep = new ArrayList<>();
  private final Map<Action, List<Step>> stepsOfAction = new LinkedHashMap<>();
  private final Map<Action, String> identifiers = new LinkedHashMap<>();
  private final List<Command> commands;

  CtmcCommands(GuardsAndUpdates steps, CommandDescriptions names) {
    this.steps = steps;
    this.names = names;
    this.cases = new ExclusiveCases(steps.variables());
    this.all = withFewCuts(joined());
    long modules = steps.variables().moduleNames().size();
    this.active =
        all.stream()
            .map(Step::modules)
            .filter(some -> some.size() == 1)
            .flatMap(Set::stream)
            .collect(toSet());
    this.isDivided =
        steps.variables().truncated().isEmpty()
            && active.size() > 1
            && 2L * active.size() >= modules
            && all.stream().mapToInt(step -> step.modules().size()).sum() <= 2 * all.size();
    nameActions();
    this.commands =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    command(
                        i, all.get(i).guard, all.get(i).deed.rate, all.get(i).deed.update, true))
            .toList();
  }

  private List<Step> joined() {
    RangeAnalysis ranges = steps.net().ranges();
    List<Step> single = new ArrayList<>();
    for (FlatTransition t : steps.transitions()) {
      Deed deed =
          new Deed(
              CommandDescriptions.plain(t), steps.rate(t, ranges), steps.update(t), t.earnings());
      single.add(
          new Step(
              List.of(t),
              steps.simplify(FlatConditions.all(t.enabling(), steps.room(t)), ranges),
              deed));
    }
    return cases.join(single, Step::deed, Step::guard).stream()
        .map(
            some ->
                new Step(transitionsOf(some.things()), some.condition(), some.things().get(0).deed))
        .toList();
  }

  private static List<FlatTransition> transitionsOf(List<Step> some) {
    return some.stream().flatMap(step -> step.transitions.stream()).toList();
  }

  private List<Step> withFewCuts(List<Step> some) {
    Map<Boolean, List<Step>> cutting =
        some.stream().collect(partitioningBy(step -> step.transitions.get(0).cuts()));
    List<Step> cuts = cutting.getOrDefault(true, List.of());
    if ((long) cuts.size() * steps.variables().all().size() <= MOST_ASSIGNMENTS_IN_CUTS) {
      return some;
    }
    List<Step> few = new ArrayList<>(cutting.getOrDefault(false, List.of()));
    cuts.stream()
        .collect(groupingBy(step -> step.deed.earnings, LinkedHashMap::new, toList()))
        .forEach(
            (earnings, same) -> {
              FlatTerm rate =
                  FlatTerms.sum(
                      same.stream()
                          .map(step -> FlatTerms.choice(step.guard, step.deed.rate, FlatTerm.ZERO))
                          .toList());
              FlatCondition guard = cases.anyOf(same.stream().map(Step::guard).toList());
              few.add(
                  new Step(
                      transitionsOf(same),
                      guard,
                      new Deed("cut", rate, same.get(0).deed.update, earnings)));
            });
    return few;
  }

  private void nameActions() {
    for (Step step : all) {
      Set<Integer> modules = isDivided ? step.modules() : Set.of();
      Action action =
          new Action(
              step.deed.name,
              step.deed.earnings,
              isDivided ? leader(step) : 0,
              modules.size() > 1 ? actionOfStep.size() : -1);
      actionOfStep.add(action);
      stepsOfAction.computeIfAbsent(action, unused -> new ArrayList<>()).add(step);
    }
    List<List<String>> offers = new ArrayList<>();
    stepsOfAction.forEach(
        (action, some) ->
            offers.add(
                action.name.equals("cut") ? List.of("cut") : names.offers(transitionsOf(some))));
    Iterator<String> distinct = PrismNames.scope().distinct(offers).iterator();
    stepsOfAction.keySet().forEach(action -> identifiers.put(action, distinct.next()));
  }

  /**
   * The module whose part has the rate. Of those that it changes, that is the first that the rate
   * reads, or else the first that it takes from. One with commands of its own goes before others.
   */
  private int leader(Step step) {
    Set<Integer> modules = step.modules();
    return Stream.of(Subterms.of(step.deed.rate), Subterms.of(step.transitions.get(0).enabling()))
        .flatMap(parts -> modulesOf(parts).stream())
        .filter(module -> modules.isEmpty() || modules.contains(module))
        .min(comparing(module -> !active.contains(module)))
        .orElseGet(() -> modules.stream().findFirst().orElse(0));
  }

  private Set<Integer> modulesOf(Subterms parts) {
    PrismVariables variables = steps.variables();
    return parts.places().stream()
        .filter(variables::encodes)
        .map(place -> variables.of(place).module())
        .collect(toCollection(TreeSet::new));
  }

  private Command command(
      int number, FlatCondition guard, FlatTerm rate, Update update, boolean leads) {
    Step step = all.get(number);
    Action action = actionOfStep.get(number);
    String identifier = requireNonNull(identifiers.get(action));
    String meaning = names.describe(step.transitions);
    boolean hidesPlaces =
        requireNonNull(stepsOfAction.get(action)).size() > 1
            && step.transitions.get(0).changed().stream()
                .anyMatch(place -> steps.variables().enumerationOf(place).isPresent());
    String remark =
        !leads ? "" : hidesPlaces ? meaning : names.remark(identifier, step.transitions);
    return new Command(
        identifier,
        steps.untruncated(steps.printer().print(guard)),
        List.of(new Branch(steps.printer().print(rate), update, meaning, remark)));
  }

  @Override
  public List<Command> commands() {
    return commands;
  }

  @Override
  public Optional<List<List<Command>>> byModule() {
    if (!isDivided) {
      return Optional.empty();
    }
    List<List<Command>> modules = new ArrayList<>();
    steps.variables().moduleNames().forEach(name -> modules.add(new ArrayList<>()));
    for (int number = 0; number < all.size(); number++) {
      Set<Integer> parts = all.get(number).modules();
      parts.add(leader(all.get(number)));
      for (int module : parts) {
        modules.get(module).add(part(number, module));
      }
    }
    return Optional.of(modules);
  }

  /**
   * A module has the conditions on its own variables. The leader also has those that are no
   * other's, and those that keep its rate positive.
   */
  private Command part(int number, int module) {
    Step step = all.get(number);
    boolean leads = module == leader(step);
    List<FlatPlace> inRate = FlatTerms.placesIn(step.deed.rate);
    List<FlatCondition> guard = new ArrayList<>();
    for (FlatCondition condition : FlatConditions.conjunctsOf(step.guard)) {
      Subterms parts = Subterms.of(condition);
      Set<Integer> read = modulesOf(parts);
      boolean isLocal = read.size() == 1 && step.modules().containsAll(read);
      if ((isLocal && read.contains(module))
          || (leads && (!isLocal || !Collections.disjoint(parts.places(), inRate)))) {
        guard.add(condition);
      }
    }
    SortedMap<PrismVariable, String> values = new TreeMap<>(step.deed.update.values());
    values.keySet().removeIf(variable -> variable.module() != module);
    return command(
        number,
        FlatConditions.all(guard),
        leads ? step.deed.rate : FlatTerm.ONE,
        new Update(values),
        leads);
  }

  @Override
  public PrismExpression deadlock() {
    return steps.printer().print(steps.noneEnabled(steps.transitions(), steps.net().ranges()));
  }

  @Override
  public List<Earning> earnings(String reward) {
    List<Earning> earnings = new ArrayList<>();
    identifiers.forEach(
        (action, identifier) -> {
          FlatTerm amount = action.earnings.get(reward);
          if (amount != null) {
            earnings.add(new Earning(identifier, PrismExpression.TRUE, steps.print(amount)));
          }
        });
    return earnings;
  }
}
