package hornet.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor with one open file, which talks to a server in this process through pipes. */
public final class EditorSession implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool(BackgroundThreads.INSTANCE);
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> served;
  private final Pipe requests = Pipe.open();
  private final Pipe replies = Pipe.open();
  private final LanguageServer server;
  private final String uri;
  private String text = "";
  private int version;

  EditorSession(Path file) throws IOException {
    served =
        CompletableFuture.supplyAsync(
            () ->
                HornetLanguageServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(replies.sink())),
            threads);
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            this,
            LanguageServer.class,
            Channels.newInputStream(replies.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            Function.identity());
    threads.execute(launcher::startListening);
    server = launcher.getRemoteProxy();
    server.initialize(new InitializeParams()).join();
    uri = file.toUri().toString();
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void receive(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  TextDocumentService service() {
    return server.getTextDocumentService();
  }

  TextDocumentIdentifier file() {
    return new TextDocumentIdentifier(uri);
  }

  /** Replaces the text. A {@code §} in it marks the cursor, which is returned. */
  Position type(String marked) {
    text = marked.replace("§", "");
    if (version++ == 0) {
      service()
          .didOpen(
              new DidOpenTextDocumentParams(new TextDocumentItem(uri, "hornet", version, text)));
    } else {
      service()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, version),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
    String[] before = marked.substring(0, Math.max(0, marked.indexOf('§'))).split("\r?\n", -1);
    return new Position(before.length - 1, before[before.length - 1].length());
  }

  /** The next that are pushed for the current text. */
  List<Diagnostic> diagnostics() throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.take();
      if (next.getVersion() == null || next.getVersion() == version) {
        return next.getDiagnostics();
      }
    }
  }

  /** The text with a range of one line put in «». */
  String marked(Range range) {
    String line = text.lines().toList().get(range.getStart().getLine());
    return new StringBuilder(line)
        .insert(range.getEnd().getCharacter(), '»')
        .insert(range.getStart().getCharacter(), '«')
        .toString();
  }

  @Override
  public void close() throws IOException {
    server.shutdown().join();
    requests.sink().close();
    assertThat(served.join()).as("the server saw the shutdown").isTrue();
    replies.sink().close();
    threads.shutdown();
  }
}
