package hornet.load.check;

import hornet.base.Diagnostic;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.Specification;
import hornet.load.syntax.Term;
import hornet.model.Definition;
import hornet.model.Evaluator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the checks of one model share. */
final class Context {
  private final Problems problems = new Problems();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final Evaluator evaluator = new Evaluator(warnings::add);
  private final Signature signature;
  private final DefinitionChecker definitionChecker;
  private final Definitions definitions;
  private final TermChecker terms;
  private final Sums sums;

  Context(Specification specification, Function<Declaration.ImportedNet, NetBody> importer) {
    signature = new Signature(specification, problems);
    definitionChecker = new DefinitionChecker(this, importer);
    definitions = new Definitions(specification, problems, definitionChecker::check);
    terms = new TermChecker(signature, definitions);
    sums = new Sums(terms, evaluator);
  }

  Problems problems() {
    return problems;
  }

  /** Those that came up while closed terms were evaluated. */
  List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Signature signature() {
    return signature;
  }

  Definitions definitions() {
    return definitions;
  }

  TermChecker terms() {
    return terms;
  }

  Sums sums() {
    return sums;
  }

  Optional<List<Term>> markingInFile(Definition net) {
    return definitionChecker.markingInFile(net);
  }
}
