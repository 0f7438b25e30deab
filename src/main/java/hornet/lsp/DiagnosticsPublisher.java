package hornet.lsp;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Pushes diagnostics in two rounds: those of the text as soon as typing pauses, and those of the
 * first states if the pause lasts. A newer version of the text ends the work on the older one.
 */
final class DiagnosticsPublisher {
  private static final Duration PAUSE_BEFORE_LOADING = Duration.ofMillis(100);
  private static final Duration PAUSE_BEFORE_EXPLORING = Duration.ofMillis(600);

  private final Supplier<LanguageClient> client;
  private final ExecutorService threads;
  private final Map<String, Future<?>> running = new HashMap<>();

  DiagnosticsPublisher(Supplier<LanguageClient> client, ExecutorService threads) {
    this.client = client;
    this.threads = threads;
  }

  synchronized void update(TextDocument document) {
    cancel(document.uri());
    running.put(document.uri(), threads.submit(() -> diagnose(document)));
  }

  synchronized void clear(String uri) {
    cancel(uri);
    client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void cancel(String uri) {
    Future<?> work = running.remove(uri);
    if (work != null) {
      work.cancel(true);
    }
  }

  private void diagnose(TextDocument document) {
    try {
      Thread.sleep(PAUSE_BEFORE_LOADING.toMillis());
      List<Diagnostic> ofText = EditorFindings.ofText(document);
      publish(document, ofText);
      if (ofText.stream().noneMatch(found -> found.getSeverity() == DiagnosticSeverity.Error)) {
        Thread.sleep(PAUSE_BEFORE_EXPLORING.toMillis());
        ExploringProcess.findings(document)
            .filter(all -> !all.equals(ofText))
            .ifPresent(all -> publish(document, all));
      }
    } catch (InterruptedException | CancellationException e) {
      // A newer version has taken over.
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      client
          .get()
          .logMessage(
              new MessageParams(MessageType.Error, "cannot check " + document.uri() + ": " + e));
    }
  }

  /** Cancelling holds the same lock, so nothing stale follows what is newer. */
  private synchronized void publish(TextDocument document, List<Diagnostic> diagnostics) {
    if (!Thread.currentThread().isInterrupted()) {
      client
          .get()
          .publishDiagnostics(
              new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
    }
  }
}
