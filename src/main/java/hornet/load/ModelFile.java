package hornet.load;

import hornet.base.Diagnostic;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.check.SyntaxTreeChecker;
import hornet.load.gspn.GspnConstants;
import hornet.load.gspn.GspnModel;
import hornet.load.gspn.ImportedGspn;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.text.TextReader;
import hornet.load.text.TextWriter;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.Value;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A model file that has been read, but not yet checked: each choice of {@link ModelOverrides} gives
 * a model.
 */
public final class ModelFile {
  private final ModelSyntax specification;
  private final ImportedNets imports;

  /** The net of a PNML or PNPRO file. */
  private final Optional<GspnModel> netFile;

  ModelFile(ModelSyntax specification, ImportedNets imports, Optional<GspnModel> netFile) {
    this.specification = specification;
    this.imports = imports;
    this.netFile = netFile;
  }

  public ModelSyntax specification() {
    return specification;
  }

  public Model model(ModelOverrides overrides, Consumer<Diagnostic> warnings) {
    if (overrides.time().isEmpty() && netFile.filter(GspnModel::ignoresDelays).isPresent()) {
      warnings.accept(
          Diagnostic.warning(
              specification.source().whole(),
              "the file has delays, but time is discrete and counts only firings",
              new Remedy("give {} for the net's CTMC", Setting.TIME, "continuous")));
    }
    return checker(overrides).model(warnings);
  }

  /** The value of a net term, written in the model's scope. */
  public Net net(SourceText term, ModelOverrides overrides) {
    return checker(overrides).net(TextReader.term(term));
  }

  /** The value of any term that reads no state. Errors in what it does not use do not count. */
  public Value value(SourceText term, ModelOverrides overrides) {
    return checker(overrides).value(TextReader.term(term));
  }

  /** Whether it is plain that the chain does not depend on a constant: only properties name it. */
  public boolean isOnlyInProperties(String constant) {
    List<DeclarationSyntax> others =
        specification.declarations().stream()
            .filter(each -> !(each instanceof DeclarationSyntax.Property))
            .filter(
                each ->
                    !(each instanceof DeclarationSyntax.Const own
                        && own.name().text().equals(constant)))
            .toList();
    String word = Pattern.quote(Normalizer.normalize(constant, Normalizer.Form.NFC));
    return netFile.isEmpty()
        && specification.all(DeclarationSyntax.ImportedNet.class).isEmpty()
        && !Pattern.compile("(?<!\\w)" + word + "(?!\\w)").matcher(TextWriter.write(others)).find();
  }

  private SyntaxTreeChecker checker(ModelOverrides overrides) {
    return new SyntaxTreeChecker(
        with(overrides), imports::body, term -> netFile.map(net -> net.respell(term)).orElse(term));
  }

  /** Constants for the templates of the net files that the model is or imports. */
  private List<DeclarationSyntax> templates(ModelOverrides overrides) {
    List<ImportedGspn> nets = new ArrayList<>(netFile.map(GspnModel::net).stream().toList());
    specification
        .all(DeclarationSyntax.ImportedNet.class)
        .forEach(net -> imports.ifReadable(net).ifPresent(nets::add));
    Set<String> declared = new HashSet<>();
    specification
        .all(DeclarationSyntax.Defining.class)
        .forEach(each -> declared.add(each.name().text()));
    List<DeclarationSyntax> templates = new ArrayList<>();
    for (ImportedGspn net : nets) {
      for (DeclarationSyntax.Const template :
          new GspnConstants(net).templates(overrides.constants(), declared)) {
        templates.add(template);
        declared.add(template.name().text());
      }
    }
    return templates;
  }

  /** The specification with the overrides written into it. */
  ModelSyntax with(ModelOverrides overrides) {
    List<DeclarationSyntax> declarations =
        new ArrayList<>(
            overrides.ignoresBounds()
                ? withoutBounds(specification.declarations())
                : specification.declarations());
    declarations.addAll(0, templates(overrides));
    if (overrides.time().isPresent()) {
      declarations.removeIf(DeclarationSyntax.Time.class::isInstance);
      declarations.add(new DeclarationSyntax.Time(overrides.time().get(), SourcePosition.NONE));
    }
    if (overrides.gamma().isPresent()) {
      SourcePosition option = SourceText.of(Setting.GAMMA, "").whole();
      declarations.removeIf(DeclarationSyntax.Mape.class::isInstance);
      declarations.add(
          new DeclarationSyntax.Mape(
              new TermSyntax.Numeral(overrides.gamma().get(), option), option));
    }
    declarations.removeIf(DeclarationSyntax.Property.class::isInstance);
    declarations.addAll(AskedProperties.of(specification, overrides));
    return SyntaxTreeChecker.withConstants(
        new ModelSyntax(specification.name(), specification.source(), declarations),
        overrides.constants());
  }

  private static List<DeclarationSyntax> withoutBounds(List<DeclarationSyntax> declarations) {
    return declarations.stream()
        .filter(
            d ->
                !(d instanceof DeclarationSyntax.TokenBound
                    || d instanceof DeclarationSyntax.CountBound))
        .map(
            d ->
                d instanceof DeclarationSyntax.Block block
                    ? new DeclarationSyntax.Block(
                        block.range(), withoutBounds(block.declarations()))
                    : d)
        .toList();
  }
}
