package hornet.backend.maude.theory;

import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import hornet.template.Templates;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model as a rewrite theory. Nothing is explored for it, so the model may be infinite. */
public final class MaudeTheory {
  /** The file of Maude's own that every theory loads, and the one that Maude starts with. */
  private static final List<String> MAUDES_FILES = List.of("model-checker", "prelude");

  private final Model model;
  private final Templates templates;
  private final MaudeNames names;
  private final TheoryView view;

  private MaudeTheory(Model model, Templates templates) {
    this.model = model;
    this.templates = templates;
    requireRecentTemplates(model, templates);
    String library = templates.text("maude/library.vm", Map.of());
    this.names = new MaudeNames(model, ReservedWords.beside(library));
    this.view =
        new TheoryView(
            model, new MaudeTermTranslator.Context(names, new MaudeVariables(names), templates));
  }

  /** The first release's templates know plain eHornets alone, and would drop the rest. */
  private static void requireRecentTemplates(Model model, Templates templates) {
    for (LanguageFeature feature : model.features()) {
      requireRecent(templates, "maude/firing.vm", "highest", feature);
      switch (feature) {
        case TOKEN_TESTS, MODULO, COMPUTED_INDICES -> {}
        case INHIBITORS, SERVERS ->
            requireRecent(templates, "maude/drawing.vm", "clauses", feature);
        case PRIORITIES -> {
          requireRecent(templates, "maude/drawing.vm", "clauses", feature);
          requireRecent(templates, "maude/model.vm", "hasPriorities", feature);
        }
        default -> requireRecent(templates, "maude/model.vm", "afterSync", feature);
      }
    }
  }

  /** Refuses a user's template that lacks a reference which the feature needs. */
  public static void requireRecent(
      Templates templates, String template, String reference, LanguageFeature feature) {
    Optional<SourcePosition> outdated = templates.overrideLacking(template, reference);
    if (outdated.isPresent()) {
      throw new BadInputException(
          outdated.get(),
          "this template cannot write %s, which the model has; start from a new copy of %s"
              .formatted(feature.phrase(), template));
    }
  }

  public static MaudeTheory of(Model model, Templates templates) {
    return new MaudeTheory(model, templates);
  }

  public MaudeNames names() {
    return names;
  }

  /** The theory, in a file named after the model. */
  public OutputFile file() {
    if (MAUDES_FILES.stream().anyMatch(model.name()::equalsIgnoreCase)) {
      throw new BadInputException(
          "Maude would take %s.maude for its own file of that name; rename the model's file"
              .formatted(model.name()));
    }
    return file(model.name() + ".maude");
  }

  public OutputFile file(String name) {
    return templates.file(name, "maude/theory.vm", Map.of("theory", view));
  }
}
