package hornet.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerTest {
  private static final String BASE =
      """
      const speed = 1 + 1/2  kind K  kind L
      net Worker : K { work: fresh -> tired  rate 2 * speed  rest: tired -> fresh  on pause }
      net Other : L { idle: a -> b  on stop }
      place floor : K  place "coin box"
      reward steps = 1
      """;

  @TempDir Path folder;
  private EditorSession editor;

  @BeforeEach
  void connect() throws IOException {
    editor = new EditorSession(folder.resolve("a b é.hornet"));
  }

  @AfterEach
  void disconnect() throws IOException {
    editor.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          const limit = 1  const b = «limt» + 1 # did you mean 'limit'
          /* 🐝🐝 */ place "𝒜"  init «"𝒜 b"» # unknown place
          place cafe\u0301  init cafe\u0301  init «cafe\u0301s» # unknown place
          const a = 1 «/» 0 # division by zero
          place p  transition t { in p  rate «}» # expected an expression
          const a =«» # expected an expression
          kind K  net N : K from «"none.pnml"» # there is no file
          mape «2» # should lie in (0, 1]
          """)
  void aDiagnosticCoversExactlyItsWord(String line, String message) throws Exception {
    editor.type("// é\r\n" + line.replaceAll("[«»]", ""));
    List<Diagnostic> found = editor.diagnostics();
    assertThat(found).hasSize(1);
    assertThat(editor.marked(found.get(0).getRange())).isEqualTo(line);
    assertThat(found.get(0).getMessage()).contains(message);
  }

  @Test
  void aRequestThatIsNotOfferedIsRefusedAsSuch() {
    assertThat(editor.service().foldingRange(new FoldingRangeRequestParams(editor.file())))
        .failsWithin(Duration.ofSeconds(60))
        .withThrowableThat()
        .withMessageContaining("does not offer");
  }

  @Test
  void anErrorInAnImportedFileStandsAtItsPath() throws Exception {
    Files.writeString(folder.resolve("n.pnml"), "<pnml>\n<net>");
    editor.type("kind K  net N : K from \"n.pnml\"");
    Diagnostic error = editor.diagnostics().get(0);
    assertThat(editor.marked(error.getRange())).endsWith("«\"n.pnml\"»");
    assertThat(error.getMessage()).contains("n.pnml:2:");
  }

  @Test
  void whatOnlyFiringShowsComesInASecondRound() throws Exception {
    editor.type("place p  init p  transition t { in p  rate 1 / (count(p) - 1) }");
    assertThat(editor.diagnostics()).isEmpty();
    Diagnostic error = editor.diagnostics().get(0);
    assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(editor.marked(error.getRange())).contains("1 «/» (");
    editor.service().didClose(new DidCloseTextDocumentParams(editor.file()));
    assertThat(editor.diagnostics()).isEmpty();
  }

  @Test
  void anEndlessModelHoldsNothingUpAndLeavesNoProcess() throws Exception {
    editor.type(
        "transition t { for a in 1..10^6  for b in 1..10^6  for c in 1..10^6  guard a + b + c < 0 }");
    editor.diagnostics();
    List<ProcessHandle> exploring = List.of();
    while (exploring.isEmpty()) {
      Thread.sleep(50);
      exploring =
          ProcessHandle.current()
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains("-Xmx512m"))
              .toList();
    }
    editor.type("const a = b");
    assertThat(editor.diagnostics()).singleElement().asString().contains("unknown name 'b'");
    exploring.forEach(process -> process.onExit().join());
  }

  @Test
  void navigationWorksBesideErrors() {
    Position cursor =
        editor.type(
            "const broken =\n" + BASE + "transition t { in floor: x  rate spe§ed *\ninit nowhere");
    assertThat(
            editor
                .service()
                .definition(new DefinitionParams(editor.file(), cursor))
                .join()
                .getLeft())
        .singleElement()
        .satisfies(
            found -> assertThat(editor.marked(found.getRange())).startsWith("const «speed»"));
    assertThat(
            editor
                .service()
                .references(new ReferenceParams(editor.file(), cursor, new ReferenceContext(false)))
                .join())
        .hasSize(2);
    assertThat(
            editor
                .service()
                .rename(new RenameParams(editor.file(), cursor, "pace"))
                .join()
                .getChanges()
                .values())
        .singleElement()
        .satisfies(edits -> assertThat(edits).hasSize(3));
    assertThat(hover(cursor)).contains("const speed = 1 + 1/2", "speed = 1.5");
  }

  @Test
  void aRenameThatClashesIsAnErrorWithItsReason() {
    Position cursor = editor.type(BASE + "const §other = 1");
    assertThatThrownBy(
            () -> editor.service().rename(new RenameParams(editor.file(), cursor, "speed")).join())
        .hasMessageContaining("would clash");
  }

  @Test
  void hoverShowsANetsTransitionsAndRates() {
    assertThat(
            hover(
                editor.type(BASE + "net Fast : K = add_rate(Worker, work, 1)  init floor: Fa§st")))
        .contains("work: fresh -> tired rate 4", "rest: tired -> fresh on pause rate 1");
    assertThat(hover(editor.type(BASE + "label busy = count(floor) > 0  label l = §busy")))
        .contains("label busy = count(floor) > 0");
    assertThat(hover(editor.type(BASE + "const r = rate(Worker, §rest)")))
        .contains("rest: tired -> fresh", "object transition of kind K");
    assertThat(editor.service().hover(new HoverParams(editor.file(), new Position(99, 99))).join())
        .isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          transition t { in § # floor,"coin box" # speed
          transition t { in fl§: x } # floor # K
          transition t { in floor: § } # Worker # K
          transition t { take y in floor  sync y.§ } # pause # stop
          transition t { take y in floor  guard marks(y, §) > 0 } # fresh,tired # a
          transition t { take y in floor  out floor: remove(y, § # work,rest # idle
          transition t { take y in floor  rate § } # y,speed,marks # K
          transition t { in floor: x  § } # out,sync,guard # const
          net N : § # K,L # floor
          net N : K { t: fresh -> § } # tired # b
          net N : K { t: a -> b  § } # rate,unless # guard
          init floor: Worker[§] # fresh # work
          label l = count(§ # floor,K # speed
          property p = R{§}=? [ S ] # steps # speed
          tra§ # transition,const # guard
          """)
  void completionOffersWhatFitsAtTheCursor(String line, String offered, String notOffered) {
    Position cursor = editor.type(BASE + line + "\nconst last = 1\n");
    assertThat(
            editor
                .service()
                .completion(new CompletionParams(editor.file(), cursor))
                .join()
                .getLeft())
        .extracting(CompletionItem::getLabel)
        .contains(offered.split(","))
        .doesNotContain(notOffered);
  }

  @Test
  void theOutlineNestsBlocksAndNets() {
    editor.type(
        "kind K  init p\nnet N : K { t: a -> b }\nfor i in 1..2 { place p[i], q  transition u[i] { in } }\nproperty");
    List<DocumentSymbol> outline =
        editor.service().documentSymbol(new DocumentSymbolParams(editor.file())).join().stream()
            .map(Either::getRight)
            .toList();
    assertThat(outline).extracting(DocumentSymbol::getName).containsExactly("K", "N", "i in 1..2");
    assertThat(outline.get(1).getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("t");
    assertThat(outline.get(2).getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("p[i]", "q", "u[i]");
  }

  @Test
  void theServerEndsWithItsInput() {
    assertThat(
            HornetLanguageServer.serve(
                InputStream.nullInputStream(), OutputStream.nullOutputStream()))
        .isFalse();
  }

  private String hover(Position cursor) {
    return editor
        .service()
        .hover(new HoverParams(editor.file(), cursor))
        .join()
        .getContents()
        .getRight()
        .getValue();
  }
}
