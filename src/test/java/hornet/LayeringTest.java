package hornet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hornet.backend.catalogue.Backends;
import hornet.base.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of layers in docs/architecture.md. */
class LayeringTest {
  /** A package imports only from rows above its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("base"),
          List.of("chain", "layout", "sweep", "template"),
          List.of("model"),
          List.of("load", "projection"),
          List.of("symmetry"),
          List.of("engine"),
          List.of("analysis", "simulation", "monitoring"),
          List.of("flat"),
          List.of("backend"),
          List.of("task"),
          List.of("report", "lsp"),
          List.of("api", "cli"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Rational.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageIsInALayer() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .map(name -> name.split("\\.", -1)[1])
                .distinct())
        .hasSameElementsAs(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void packagesImportOnlyFromAbove() {
    for (int row = 0; row < LAYERS.size(); row++) {
      for (String name : LAYERS.get(row)) {
        String[] forbidden =
            LAYERS.stream()
                .skip(row)
                .flatMap(List::stream)
                .filter(other -> !other.equals(name))
                .map(other -> "hornet." + other + "..")
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("hornet." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void theReferenceEngineKnowsNothingOfTheFastOne() {
    noClasses()
        .that()
        .resideInAnyPackage("hornet.engine.rule", "hornet.engine.reference")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("hornet.engine.fast..")
        .check(PRODUCT);
  }

  @Test
  void theFrontEndsKnowNoEngineNoFlatNetAndNoInsideOfABackend() {
    noClasses()
        .that()
        .resideInAnyPackage("hornet.cli..", "hornet.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("hornet.engine..", "hornet.flat..", "hornet.backend.process..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("hornet.api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("hornet.engine.*..", "hornet.flat..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheListKnowsABackendsPackage() {
    for (String id : Backends.BUILT_IN.ids()) {
      String own = "hornet.backend." + id + "..";
      noClasses()
          .that()
          .resideOutsideOfPackages(own, "hornet.backend.catalogue")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own)
          .check(PRODUCT);
      assertThat(Path.of("templates", id)).isNotEmptyDirectory();
    }
  }

  @Test
  void onlyTheCommandLineNamesItsFlags() throws IOException {
    String ours =
        ManualTest.commands().stream()
            .flatMap(command -> ManualTest.optionsOf(command).stream())
            .filter(flag -> !flag.equals("--version"))
            .distinct()
            .collect(joining("|", "(", ")(?![\\w-])"));
    Pattern inString =
        Pattern.compile("(?m)^[^\"\\n]*(?:\"[^\"\\n]*\"[^\"\\n]*)*\"[^\"\\n]*" + ours);
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith("src/main/java/hornet/cli")) {
          inString
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(file + ": " + match.group(1)));
        }
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("hornet.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
