package hornet.backend.prism.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.ReleasedTemplates;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's copies of the first release's templates still write right files. */
class ReleasedPrismTemplatesTest {
  private static final List<String> ALL = ReleasedTemplates.names("prism");

  /** It has named constants, rates that vary, a bound and both sorts of reward. */
  private static final String MODEL =
      """
      const lambda = 0.5  const jobs = 2  const steps = 3
      kind K
      net N : K { work: a -> b  rate lambda   back: b -> a  on back }
      place p : K  place todo
      init p: N[a]  init todo: jobs
      transition learn { in p: x  out p: add_rate(x, work, 1)  sync x.back  reward r = lambda }
      transition finish { in todo }
      bound x in K: rate(x, work) <= 3
      reward r = count(todo)
      label done = count(todo) == 0
      property soon = P=? [ F<=steps done ]
      """;

  @TempDir Path folder;

  /** Each alone among the built-in ones, and all together. */
  static Stream<List<String>> copies() {
    return Stream.concat(ALL.stream().map(List::of), Stream.of(ALL));
  }

  @ParameterizedTest
  @MethodSource("copies")
  void theModelHasItsChainAndThePropertiesNameNothingUndeclared(List<String> names) {
    Templates templates = ReleasedTemplates.of(folder, names);
    Model model = Models.parse(MODEL);
    PrismModelTest.assertRight(model, templates);
    List<OutputFile> files = export(model, templates, List.of()).files();
    String properties = files.get(1).text();
    assertThat(properties)
        .containsPattern("\"soon\": P=\\? \\[ F<=(3|steps) \"done\" ];")
        .contains("\"soon_cut\"");
    if (properties.contains("steps")) {
      assertThat(files.get(0).text() + properties).containsOnlyOnce("const int steps = 3;");
    }
  }

  @ParameterizedTest
  @MethodSource("copies")
  void theExplicitFilesDifferOnlyInTheirComments(List<String> names) {
    ExplicitExport export =
        ExplicitExport.of(Models.explore(Models.parse(MODEL)), TimeDomain.DISCRETE);
    assertThat(content(export, ReleasedTemplates.of(folder, names)))
        .isEqualTo(content(export, Templates.builtIn()));
  }

  @Test
  void modulesThatSynchroniseAreWrittenAsOne() {
    PrismModelTest.assertRight(
        Models.example("kanban", "cards=1"), ReleasedTemplates.of(folder, ALL));
  }

  @Test
  void whatTheyCannotWriteIsRefused() {
    Templates templates = ReleasedTemplates.of(folder, ALL);
    assertThatThrownBy(() -> export(Models.parse(MODEL), templates, List.of("lambda")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("model.vm", "an open constant");
    Model branching =
        Models.parse(
            "place s, a, b  init s  transition l { in s  out a  priority 1 }  transition r { in s  out b  priority 1 }");
    assertThatThrownBy(() -> export(branching, templates, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a start in one of several states");
  }

  private static PrismModel export(Model model, Templates templates, List<String> open) {
    return PrismModel.of(
        model,
        TimeDomain.DISCRETE,
        templates,
        new FastEngine(),
        ExplorationOptions.defaults(),
        open);
  }

  private static List<String> content(ExplicitExport export, Templates templates) {
    return Stream.concat(
            export.files(templates).stream(), export.exactFiles("m", templates).stream())
        .flatMap(file -> file.text().lines())
        .filter(line -> !line.isEmpty() && !line.startsWith("//") && !line.startsWith("#"))
        .toList();
  }
}
