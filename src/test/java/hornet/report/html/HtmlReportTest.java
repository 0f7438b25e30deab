package hornet.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hornet.backend.maude.check.MaudeTool;
import hornet.backend.process.ToolLocator;
import hornet.backend.verification.FakeTools;
import hornet.load.ModelFile;
import hornet.load.ModelFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private final ModelFile rule =
      ModelFiles.read(Path.of("examples/product-rule.hornet"), warning -> {});

  @Test
  void givesEachAnswerWithItsCut() {
    ModelFile model =
        Pages.parse(
            """
            place p, q, r  init p
            transition good { in p  out q  rate 1 }
            transition far  { in p  out r  rate 2 }
            bound count(r) <= 0
            property arrives = P=? [ F count(q) == 1 ]
            """);

    assertThat(Pages.of(model))
        .containsSubsequence(
            "arrives", "P=? [ F count(q) == 1 ]", ">0.333333333<", ">0.666666667<");
  }

  @Test
  void hasTheWarningsOfCheckAndDefinesEachNetThatItNumbers() {
    String page =
        Pages.of(
            Pages.parse(
                """
                kind K  net N : K { t: a -> a on go }  place p : K  place empty  init p: N[a]
                transition grow { in p: x  out p: add_rate(x, t, 1)  guard rate(x, t) < 2 }
                transition never { in empty }
                net Spare : K { u: a -> a on nobody }
                """));

    assertThat(page)
        .contains("K#1 = N with t at 2", "never fire", "system transitions</dt><dd>2<")
        .doesNotContain("<dt>transitions");
    assertThat(page.split("warning: ", -1)).hasSizeGreaterThan(2).doesNotHaveDuplicates();
  }

  @Test
  void aRunOfALargeSystemNetIsListedWithoutPictures() {
    ModelFile ring =
        Pages.parse(
            """
            for i in 0..599 { place p[i]  transition t[i] { in p[i]  out p[mod(i + 1, 600)] } }
            init p[0]
            """);

    assertThat(Pages.of(ring)).contains("Not drawn: the system net has 1200 nodes", "t[2]");
  }

  @Test
  void needsNoOtherFileAndIsAlwaysTheSame() {
    assertThat(Pages.of(rule))
        .doesNotContainPattern("src=|url\\(|@import|href=\"[^#]")
        .isEqualTo(Pages.of(rule));
  }

  @Test
  void aMissingToolDoesNotAgree() {
    assertThat(Pages.of(rule))
        .contains(">missing<", "The run ends in a deadlock.")
        .doesNotContain(">agrees<");
  }

  @Test
  void aFailingToolIsShownWithItsVersionAndItsWords(@TempDir Path folder) {
    ToolLocator fake =
        FakeTools.install(folder, "[ \"$1\" = --version ] && echo 9.87 || echo 'Warning: <odd>'");

    assertThat(Pages.of(rule, fake)).containsSubsequence(">9.87<", ">failed<", "&lt;odd&gt;");
  }

  @Test
  void theRealMaudeAgrees() {
    ToolLocator real = ToolLocator.ofThisProcess();
    assumeTrue(real.has(MaudeTool.MAUDE), "Maude is not installed, so it was not run");

    assertThat(Pages.of(rule, real)).containsPattern("Maude</th><td[^>]*>\\d").contains(">agrees<");
  }
}
