package hornet.backend.prism.language;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatTerms;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Foresees that PRISM will be slow on a model in its language, or its default engine inexact. */
final class PrismWarnings {
  /** Past these, PRISM takes minutes over what it imports from explicit files in seconds. */
  private static final int MANY_BRANCHES = 100;

  private static final int MANY_COMMANDS = 2000;
  private static final int MANY_VARIABLES = 200;

  /** The symbolic engines merge numbers that differ by less than 1e-15. */
  private static final double TINY = 1e-12;

  private PrismWarnings() {}

  static List<Diagnostic> of(ModelView view, FlatNet net) {
    return Stream.concat(slowness(view).stream(), imprecision(view, net).stream()).toList();
  }

  private static Optional<Diagnostic> slowness(ModelView view) {
    List<ModuleCommands.Command> commands = view.behaviour().commands();
    int branches = commands.stream().mapToInt(c -> c.branches().size()).max().orElse(0);
    int variables = view.variables().all().size();
    List<String> causes = new ArrayList<>();
    if (branches > MANY_BRANCHES) {
      causes.add("a command of " + branches + " branches");
    }
    if (commands.size() > MANY_COMMANDS) {
      causes.add(commands.size() + " commands");
    }
    if (variables > MANY_VARIABLES) {
      causes.add(variables + " variables");
    }
    return Optional.of(
            Diagnostic.warning(
                SourcePosition.NONE,
                "PRISM will be slow to build this model, which has "
                    + String.join(" and ", causes)
                    + "; its explicit engine will do best",
                new Remedy(
                    "faster still, export the chain itself with {}", Setting.FORM, "explicit")))
        .filter(warning -> !causes.isEmpty());
  }

  private static Optional<Diagnostic> imprecision(ModelView view, FlatNet net) {
    DoubleSummaryStatistics rates =
        net.transitions().stream()
            .mapToDouble(PrismWarnings::fixedFactor)
            .filter(rate -> rate > 0)
            .summaryStatistics();
    double least = view.isDiscrete() ? rates.getMin() / rates.getMax() : rates.getMin();
    return Optional.of(
            Diagnostic.warning(
                SourcePosition.NONE,
                "the rates are so small or so far apart that PRISM's symbolic engines may drop steps;"
                    + " run PRISM with -explicit or -exact"))
        .filter(warning -> rates.getCount() > 0 && least < TINY);
  }

  /** The factors of a rate that no marking changes, with the constants at their values. */
  private static double fixedFactor(FlatTransition transition) {
    return FlatTerms.factorsOf(transition.rate().multiplier()).stream()
        .filter(factor -> FlatTerms.placesIn(factor).isEmpty())
        .map(FlatTerms::value)
        .reduce(transition.rate().factor(), Rational::multiply)
        .doubleValue();
  }
}
