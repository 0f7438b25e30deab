package hornet.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/**
 * Tries a model's first states in a process of its own. One state may take any time and memory, and
 * only a process can be ended at any moment. It reads a line of JSON and writes one.
 */
final class ExploringProcess {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Gson JSON = new MessageJsonHandler(Map.of()).getGson();

  private ExploringProcess() {}

  /** Nothing, if the process failed or ran out of time. An interruption ends it. */
  static Optional<List<Diagnostic>> findings(TextDocument document)
      throws InterruptedException, IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Xss64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ExploringProcess.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      FutureTask<Optional<String>> exchange = new FutureTask<>(() -> exchange(process, document));
      BackgroundThreads.INSTANCE.newThread(exchange).start();
      return exchange
          .get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
          .map(line -> List.of(JSON.fromJson(line, Diagnostic[].class)));
    } catch (ExecutionException | TimeoutException e) {
      return Optional.empty();
    } finally {
      process.destroyForcibly();
    }
  }

  private static Optional<String> exchange(Process process, TextDocument document)
      throws IOException {
    writeLine(
        new TextDocumentItem(document.uri(), "hornet", document.version(), document.text()),
        process.getOutputStream());
    // Java itself may print warnings there.
    return process
        .inputReader(UTF_8)
        .lines()
        .filter(line -> line.startsWith("[{") || line.equals("[]"))
        .findFirst();
  }

  /** Ends when its input does, so that it never outlives the server. */
  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    TextDocumentItem item = JSON.fromJson(input.readLine(), TextDocumentItem.class);
    BackgroundThreads.INSTANCE.newThread(() -> answer(item)).start();
    input.transferTo(Writer.nullWriter());
    Runtime.getRuntime().halt(0);
  }

  private static void answer(TextDocumentItem item) {
    try {
      writeLine(
          EditorFindings.ofFirstStates(
              new TextDocument(item.getUri(), item.getVersion(), item.getText())),
          System.out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static void writeLine(Object value, OutputStream out) throws IOException {
    out.write((JSON.toJson(value) + "\n").getBytes(UTF_8));
    out.flush();
  }
}
