package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaudeCommandTest {
  private static final String GAME = "examples/battle-of-sexes.hornet";

  @TempDir Path folder;

  private Path theory() {
    return folder.resolve("battle-of-sexes.maude");
  }

  @Test
  void writesTermsAndNotTheirValuesEvenForAnInfiniteModel() {
    Cli run = Cli.run("maude", GAME, "-o", folder, "--no-bounds", "--const", "gamma=0.1");
    assertThat(run).isEqualTo(new Cli(0, theory() + "\n", ""));
    assertThat(theory())
        .content()
        .contains(
            "eq gamma = 1/10 .",
            "eq Start = loop(xor(A0, 70, B0, 30) || xor(A1, 55, B1, 45)) .",
            "eq init = {1 * < play | Start | 1 * source(Start) >} .",
            "eq rate(fix-a0[X]) = gamma ^ 5 .",
            "crl [fix_a0]")
        .doesNotContain("projection");
  }

  @Test
  void aProjectionSaysWhatItIs() {
    assertThat(Cli.run("maude", GAME, "-o", folder, "--projection").exit()).isZero();
    assertThat(theory())
        .content()
        .containsSubsequence("projection", "probabilities are NOT", "load model-checker")
        .contains("< play | black >");
  }

  @Test
  void aTemplateCanBeOverriddenAndABrokenOneKeepsTheLastExport() throws IOException {
    Path header = Files.createDirectories(folder.resolve("mine/maude")).resolve("header.vm");
    Files.writeString(header, "*** mine: $theory.module\n");
    Object[] command = {"maude", GAME, "-o", folder, "--templates", folder.resolve("mine")};
    assertThat(Cli.run(command).exit()).isZero();

    Files.writeString(header, "$theory.nothing\n");
    Cli broken = Cli.run(command);
    assertThat(broken.exit()).isEqualTo(2);
    assertThat(broken.err()).contains("header.vm:1:");
    assertThat(theory()).content().startsWith("*** mine: BATTLE-OF-SEXES-MODEL\n");
  }

  @Test
  void aTheoryThatWouldLoadItselfIsRefused() throws IOException {
    Path model = Files.writeString(folder.resolve("model-checker.hornet"), "place p");
    Cli run = Cli.run("maude", model, "-o", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("rename");
    assertThat(folder.resolve("model-checker.maude")).doesNotExist();
  }
}
