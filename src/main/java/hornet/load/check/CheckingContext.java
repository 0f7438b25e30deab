package hornet.load.check;

import hornet.base.Diagnostic;
import hornet.load.family.ShapeDependencies;
import hornet.load.family.Unroller;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.model.Definition;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the checks of one model share. */
final class CheckingContext {
  private final ErrorCollector problems = new ErrorCollector();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final TermEvaluator evaluator = new TermEvaluator(warnings::add);
  private final KindsAndPlaces signature;
  private final DefinitionChecker definitionChecker;
  private final DefinitionTable definitions;
  private final TermChecker terms;
  private final SumChecker sums;
  private final Unroller unroller;

  CheckingContext(
      ModelSyntax specification,
      Function<DeclarationSyntax.ImportedNet, NetBody> importer,
      UnaryOperator<TermSyntax> respelling) {
    unroller =
        new Unroller(evaluator, (term, scope) -> terms().check(term, scope, TermType.NUMBER));
    definitionChecker = new DefinitionChecker(this, importer);
    definitions = new DefinitionTable(specification, problems, definitionChecker::check);
    terms = new TermChecker(this, respelling);
    sums = new SumChecker(this);
    signature = new KindsAndPlaces(specification, this);
  }

  ShapeDependencies dependencies() {
    return unroller.dependencies();
  }

  Unroller unroller() {
    return unroller;
  }

  ErrorCollector problems() {
    return problems;
  }

  /** Those that came up while closed terms were evaluated. */
  List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  TermEvaluator evaluator() {
    return evaluator;
  }

  KindsAndPlaces signature() {
    return signature;
  }

  DefinitionTable definitions() {
    return definitions;
  }

  TermChecker terms() {
    return terms;
  }

  SumChecker sums() {
    return sums;
  }

  Optional<List<TermSyntax>> markingInFile(Definition net) {
    return definitionChecker.markingInFile(net);
  }
}
