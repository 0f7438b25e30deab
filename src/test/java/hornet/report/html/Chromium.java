package hornet.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Opens a local page in headless Chromium, with no network, and runs a script at its end. */
final class Chromium {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          "--window-size=1280,900",
          "--virtual-time-budget=20000",
          "--dump-dom");

  private static final String SAY =
      """
      <pre id="said"></pre>
      <script>const say = (line) => document.getElementById("said").append(line + "\\n");</script>
      """;

  private Chromium() {}

  /** What the script passed to {@code say}. */
  static List<String> run(String page, String script, Path folder)
      throws IOException, InterruptedException {
    Optional<Path> program = find();
    assumeTrue(program.isPresent(), "chromium is not on PATH, so the page was not opened");
    Path file =
        Files.writeString(
            folder.resolve("page.html"), page + SAY + "<script>" + script + "</script>");
    List<String> command = new ArrayList<>(List.of(program.get().toString()));
    command.addAll(FLAGS);
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root otherwise
    }
    command.addAll(
        List.of("--user-data-dir=" + folder.resolve("profile"), file.toUri().toString()));
    Path dom = folder.resolve("dom.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String said =
        StringUtils.substringBetween(Files.readString(dom), "<pre id=\"said\">", "</pre>");
    assertThat(said).as("the page as Chromium left it").isNotNull();
    return StringEscapeUtils.unescapeHtml4(said).lines().toList();
  }

  private static Optional<Path> find() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
