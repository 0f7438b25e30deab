package hornet.backend.prism.language;

import static hornet.backend.prism.syntax.PrismExpression.number;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hornet.backend.prism.language.GuardsAndUpdates.Update;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.template.IdentifierScope;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Command;

/**
 * A DTMC. PRISM would choose uniformly among enabled commands, so each {@link StateRegion} has only
 * one, whose branches divide a rate by the sum of all. A step earns the mean of what its firings
 * do.
 */
final class DtmcCommands implements ModuleCommands {
  /** What the transitions of one {@link Share} have in common. */
  private record Deed(String name, Update update, Map<String, FlatTerm> earnings) {}

  /** The summed rate of those of its transitions that are enabled. */
  private record Share(Deed deed, List<FlatTransition> transitions, FlatTerm rate) {
    boolean dividesAmongPicks() {
      return transitions.stream().anyMatch(t -> !t.rate().divisors().isEmpty());
    }
  }

  /** A region's command, with what its rewards are made of. */
  private record Draw(
      StateRegion region,
      Map<Share, PrismExpression> rates,
      PrismExpression guard,
      PrismExpression total) {}

  private final GuardsAndUpdates steps;
  private final NamedFormulas formulas;
  private final CommandDescriptions names;
  private final IdentifierScope identifiers;
  private final PrismExpression invariant;
  private final List<Command> commands = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();
  private final List<PrismExpression> deadlocks = new ArrayList<>();

  DtmcCommands(
      GuardsAndUpdates steps,
      NamedFormulas formulas,
      CommandDescriptions names,
      IdentifierScope identifiers) {
    this.steps = steps;
    this.formulas = formulas;
    this.names = names;
    this.identifiers = identifiers;
    PrismExpression proved = steps.print(steps.variables().invariant());
    this.invariant =
        proved.equals(PrismExpression.TRUE)
            ? proved
            : formulas.name(
                () -> identifiers.fresh("always"),
                proved,
                "true where the chain can get, and spares PRISM the rest");
    StateRegion.all(steps).forEach(this::add);
  }

  private void add(StateRegion region) {
    List<Share> shares = shares(region);
    PrismExpression where = steps.printer().print(region.condition());
    if (shares.isEmpty()) {
      deadlocks.add(where);
      return;
    }
    if (shares.size() == 1 && Subterms.of(shares.get(0).rate).parameters().isEmpty()) {
      addCertain(region, shares.get(0), where);
      return;
    }
    Map<Share, PrismExpression> rates = named(shares, region);
    PrismExpression sum = summed(region, rates, earnings -> FlatTerm.ONE);
    FlatTerm exitRate = FlatTerms.sum(shares.stream().map(Share::rate).toList());
    PrismExpression total =
        exitRate instanceof FlatTerm.Constant
            ? steps.printer().print(exitRate)
            : formulas.name(
                () ->
                    identifiers.firstFree(
                        "total" + region.suffix(), "total rate" + region.suffix()),
                sum,
                "");
    boolean isLive = region.ranges().interval(exitRate).least() > 0;
    PrismExpression guard =
        steps.untruncated(
            where, invariant, isLive ? PrismExpression.TRUE : total.compared(">", number(0)));
    boolean constantsMayStopIt =
        Subterms.of(exitRate).parameters().stream().anyMatch(FlatTerm.Parameter::isOpen);
    if (!isLive
        && (constantsMayStopIt
            || !steps
                .noneEnabled(region.transitions(), region.ranges())
                .equals(FlatCondition.FALSE))) {
      deadlocks.add(PrismExpression.all(List.of(where, total.compared("=", number(0)))));
    }
    List<Branch> branches = new ArrayList<>();
    shares.stream()
        .collect(groupingBy(share -> share.deed.update, LinkedHashMap::new, toList()))
        .forEach(
            (update, same) -> {
              List<PrismExpression> parts = same.stream().map(rates::get).toList();
              boolean areNamed =
                  same.stream().noneMatch(share -> share.rate instanceof FlatTerm.Constant);
              branches.add(branch(PrismExpression.sum(parts).over(total), same, areNamed));
            });
    commands.add(new Command("", guard, branches));
    draws.add(new Draw(region, rates, guard, total));
  }

  /**
   * Where there is one thing to do, at a rate that no constant can make 0, that does not matter.
   */
  private void addCertain(StateRegion region, Share share, PrismExpression where) {
    FlatCondition enabling = steps.noneEnabled(share.transitions, region.ranges()).negate();
    PrismExpression guard = steps.untruncated(where, steps.printer().print(enabling));
    deadlocks.add(PrismExpression.all(List.of(where, steps.printer().print(enabling.negate()))));
    commands.add(new Command("", guard, List.of(branch(number(1), List.of(share), false))));
    draws.add(new Draw(region, Map.of(share, number(1)), guard, number(1)));
  }

  private List<Share> shares(StateRegion region) {
    List<Share> shares = new ArrayList<>();
    region.transitions().stream()
        .collect(
            groupingBy(
                t -> new Deed(CommandDescriptions.plain(t), steps.update(t), t.earnings()),
                LinkedHashMap::new,
                toList()))
        .forEach(
            (deed, same) ->
                shares.add(
                    new Share(
                        deed, same, ExitRate.of(same, t -> FlatTerm.ONE, steps, region.ranges()))));
    shares.removeIf(share -> share.rate.equals(FlatTerm.ZERO));
    return shares;
  }

  /** Each rate as a number, or else as the name of a formula. */
  private Map<Share, PrismExpression> named(List<Share> shares, StateRegion region) {
    Map<Share, PrismExpression> rates = new LinkedHashMap<>();
    shares.forEach(share -> rates.put(share, steps.printer().print(share.rate)));
    List<Share> varying =
        shares.stream().filter(share -> !(share.rate instanceof FlatTerm.Constant)).toList();
    List<List<String>> offers = new ArrayList<>();
    for (Share share : varying) {
      List<String> some = new ArrayList<>(names.offers(share.transitions));
      some.add(1, share.deed.name + " rate");
      offers.add(some.stream().map(name -> name + region.suffix()).toList());
    }
    Iterator<String> distinct = identifiers.distinct(offers).iterator();
    for (Share share : varying) {
      String name = distinct.next();
      String meaning = names.remark(name, share.transitions);
      rates.put(share, formulas.name(() -> name, requireNonNull(rates.get(share)), meaning));
    }
    return rates;
  }

  private Branch branch(PrismExpression probability, List<Share> shares, boolean isExplained) {
    String meaning =
        names.describe(shares.stream().flatMap(share -> share.transitions.stream()).toList());
    return new Branch(probability, shares.get(0).deed.update, meaning, isExplained ? "" : meaning);
  }

  /** The sum of each rate times a weight that follows from what is earned. */
  private PrismExpression summed(
      StateRegion region,
      Map<Share, PrismExpression> rates,
      Function<Map<String, FlatTerm>, FlatTerm> weight) {
    Map<FlatTerm, List<PrismExpression>> byWeight = new LinkedHashMap<>();
    List<FlatTransition> divided = new ArrayList<>();
    rates.forEach(
        (share, rate) -> {
          if (rates.size() > 1 && share.dividesAmongPicks()) {
            divided.addAll(share.transitions);
          } else {
            byWeight
                .computeIfAbsent(weight.apply(share.deed.earnings), unused -> new ArrayList<>())
                .add(rate);
          }
        });
    byWeight.remove(FlatTerm.ZERO);
    List<PrismExpression> addends = new ArrayList<>();
    byWeight.forEach(
        (factor, some) ->
            addends.add(
                PrismExpression.product(List.of(steps.print(factor), PrismExpression.sum(some)))));
    FlatTerm rest = ExitRate.of(divided, t -> weight.apply(t.earnings()), steps, region.ranges());
    if (!rest.equals(FlatTerm.ZERO)) {
      addends.add(steps.printer().print(rest));
    }
    return PrismExpression.sum(addends);
  }

  @Override
  public List<Command> commands() {
    return commands;
  }

  @Override
  public PrismExpression deadlock() {
    return PrismExpression.any(deadlocks);
  }

  @Override
  public List<Earning> earnings(String reward) {
    List<Earning> earnings = new ArrayList<>();
    for (Draw draw : draws) {
      if (draw.rates.keySet().stream().anyMatch(share -> share.deed.earnings.containsKey(reward))) {
        PrismExpression earned =
            summed(draw.region, draw.rates, all -> all.getOrDefault(reward, FlatTerm.ZERO));
        earnings.add(new Earning("", draw.guard, earned.over(draw.total)));
      }
    }
    return earnings;
  }
}
