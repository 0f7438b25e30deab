package hornet.backend.maude.theory;

import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import hornet.template.Templates;
import java.util.List;
import java.util.Map;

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
      String part = feature.phrase();
      templates.requireReference("maude/firing.vm", "highest", part);
      switch (feature) {
        case TOKEN_TESTS, MODULO, COMPUTED_INDICES -> {}
        case INHIBITORS, SERVERS -> templates.requireReference("maude/drawing.vm", "clauses", part);
        case PRIORITIES -> {
          templates.requireReference("maude/drawing.vm", "clauses", part);
          templates.requireReference("maude/model.vm", "hasPriorities", part);
        }
        default -> templates.requireReference("maude/model.vm", "afterSync", part);
      }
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
