package hornet.backend.prism.language;

import hornet.backend.prism.language.ModelView.Declaration;
import hornet.backend.prism.language.ModelView.Declarations;
import hornet.backend.prism.language.ModelView.Meaning;
import hornet.backend.prism.language.ModelView.Part;
import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.variables.PrismVariable;
import hornet.backend.prism.variables.PrismVariables;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatStart;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Declares the variables, says where they start, and puts them into modules with the commands. */
final class ModuleLayout {
  private final FlatNet net;
  private final PrismVariables variables;
  private final PrismTermPrinter printer;
  private final Map<PrismVariable, Declaration> declarations = new LinkedHashMap<>();

  ModuleLayout(GuardsAndUpdates steps) {
    this.net = steps.net();
    this.variables = steps.variables();
    this.printer = steps.printer();
    valuation(net.starts().get(0))
        .forEach((variable, initial) -> declarations.put(variable, declare(variable, initial)));
  }

  private Map<PrismVariable, FlatTerm> valuation(FlatStart start) {
    return variables.valuation(start.tokens(), start.isTruncated());
  }

  private Declaration declare(PrismVariable variable, FlatTerm initial) {
    List<Meaning> values = new ArrayList<>();
    variable
        .values()
        .forEach(
            meaning ->
                values.add(new Meaning(String.valueOf(values.size()), SafeComments.line(meaning))));
    return new Declaration(
        variable.name(),
        maximum(variable.maximum()).asInt().text(),
        printer.print(initial).asInt().text(),
        SafeComments.line(variable.meaning()),
        values);
  }

  /**
   * PRISM takes no range of one value. A constant that stands alone is left to speak for itself.
   */
  private PrismExpression maximum(FlatTerm term) {
    boolean isSafe =
        printer.range(term).least() >= 1
            || (term instanceof FlatTerm.Parameter given && given.value().signum() > 0);
    return printer.print(isSafe ? term : FlatTerms.extremum(true, term, FlatTerm.ONE));
  }

  Declarations declarations() {
    List<Meaning> fixed =
        variables.fixedPlaces().stream()
            .map(
                place ->
                    new Meaning(
                        printer.print(place.tokens()).text(), SafeComments.line(place.meaning())))
            .toList();
    return new Declarations(List.copyOf(declarations.values()), fixed);
  }

  /** The name is for the one module, if the commands are not divided. */
  List<Part> modules(ModuleCommands behaviour, String name) {
    List<List<ModuleCommands.Command>> divided = behaviour.byModule().orElse(List.of());
    if (divided.isEmpty()) {
      return List.of(new Part(name, List.copyOf(declarations.values()), behaviour.commands()));
    }
    List<Part> modules = new ArrayList<>();
    variables
        .moduleNames()
        .forEach(
            title -> modules.add(new Part(title, new ArrayList<>(), divided.get(modules.size()))));
    declarations.forEach(
        (variable, declaration) -> modules.get(variable.module()).variables().add(declaration));
    return modules;
  }

  /** Holds in that start alone. */
  PrismExpression isAt(FlatStart start) {
    List<PrismExpression> equations = new ArrayList<>();
    valuation(start)
        .forEach(
            (variable, value) ->
                equations.add(
                    PrismExpression.name(variable.name()).compared("=", printer.print(value))));
    return PrismExpression.all(equations);
  }
}
