package hornet.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFailureKeepsEveryPreviousFileAndLeavesNoDraft() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    OutputFile failing =
        new OutputFile(
            "b",
            out -> {
              out.write("half");
              throw new IOException("No space left on device");
            });

    assertThatThrownBy(
            () -> OutputFolder.write(folder, List.of(OutputFile.of("a", "new"), failing)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("old");
  }

  @Test
  void aFolderInTheWayOfALaterFileKeepsTheEarlierOnes() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Files.createDirectory(folder.resolve("b"));
    List<OutputFile> files = List.of(OutputFile.of("a", "new"), OutputFile.of("b", "new"));

    assertThatThrownBy(() -> OutputFolder.write(folder, files)).hasMessageContaining("is a folder");
    assertThat(folder.resolve("a")).hasContent("old");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links take privileges")
  void aLinkStaysAndTheFileBehindItIsWritten() throws IOException {
    Files.writeString(folder.resolve("old"), "old");
    Path toOld = Files.createSymbolicLink(folder.resolve("a"), Path.of("old"));
    Path toNothing = Files.createSymbolicLink(folder.resolve("b"), Path.of("absent"));

    OutputFolder.write(folder, List.of(OutputFile.of("a", "one"), OutputFile.of("b", "two")));

    assertThat(List.of(toOld, toNothing)).allMatch(Files::isSymbolicLink);
    assertThat(folder.resolve("old")).hasContent("one");
    assertThat(folder.resolve("absent")).hasContent("two");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links take privileges")
  void aCircleOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("a"));
    assertThatThrownBy(() -> OutputFolder.write(link, out -> out.write("new")))
        .hasMessageContaining("circle");
  }

  @Test
  void createsMissingFoldersAndWritesUtf8() {
    Path file = folder.resolve("x/y/z.txt");
    OutputFolder.write(file, out -> out.write("größe"));
    assertThat(file).hasSize(7);
  }
}
