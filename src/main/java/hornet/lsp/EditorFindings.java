package hornet.lsp;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.SourcePosition;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.lsp.index.TextSpan;
import hornet.task.CheckTask;
import hornet.task.EngineSettings;
import hornet.task.ModelInput;
import hornet.task.TaskListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** What {@code check} finds in a text, as an editor's diagnostics. Remedies are left out. */
final class EditorFindings {
  private final TextDocument document;
  private final List<Diagnostic> found = new ArrayList<>();

  private EditorFindings(TextDocument document) {
    this.document = document;
  }

  /** What loading alone shows. */
  static List<org.eclipse.lsp4j.Diagnostic> ofText(TextDocument document) {
    return new EditorFindings(document)
        .gather((input, listener) -> input.model(listener.withNotes()));
  }

  /** That, and what the first states show. This may take any time and memory. */
  static List<org.eclipse.lsp4j.Diagnostic> ofFirstStates(TextDocument document) {
    return new EditorFindings(document)
        .gather(
            (input, listener) ->
                new CheckTask(EngineSettings.QUIET.withListener(listener)).run(input));
  }

  private List<org.eclipse.lsp4j.Diagnostic> gather(BiConsumer<ModelInput, TaskListener> task) {
    try {
      task.accept(
          new ModelInput(
              ModelFiles.parse(document.path(), document.text(), found::add), ModelOverrides.NONE),
          found::add);
    } catch (BadInputException e) {
      found.addAll(e.diagnostics());
    } catch (LimitException e) {
      found.add(Diagnostic.error(SourcePosition.NONE, e.problem()));
    }
    return found.stream()
        .filter(one -> one.severity() != Diagnostic.Severity.NOTE || one.position().line() > 0)
        .distinct()
        .map(this::forEditor)
        .toList();
  }

  private org.eclipse.lsp4j.Diagnostic forEditor(Diagnostic diagnostic) {
    SourcePosition position = diagnostic.position();
    boolean isHere = position.source().name().equals(document.path().toString());
    boolean isImported = !isHere && !position.equals(SourcePosition.NONE);
    String head = (isImported ? position + ": " : "") + diagnostic.message();
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    int offset =
        isHere && position.line() > 0
            ? document.offset(position)
            : isImported ? importOf(position) : 0;
    TextSpan span = document.index().tokenAt(offset).orElse(new TextSpan(offset, offset));
    String message =
        String.join("\n", Stream.concat(Stream.of(head), diagnostic.details().stream()).toList());
    return new org.eclipse.lsp4j.Diagnostic(document.range(span), message, severity, "hornet");
  }

  /** The start of the quoted path that ends in the name of another file. */
  private int importOf(SourcePosition inOtherFile) {
    String file = inOtherFile.source().name().replaceFirst(".*[/\\\\]", "");
    int name = document.text().indexOf(file + '"');
    return Math.max(0, document.text().lastIndexOf('"', name));
  }
}
