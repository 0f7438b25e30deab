package hornet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hornet.base.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The table of layers in docs/architecture.md. */
class LayeringTest {
  /** A package imports only from rows above its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("base"),
          List.of("model", "chain", "layout", "sweep", "template"),
          List.of("load", "engine", "projection"),
          List.of("analysis", "simulation", "monitoring"),
          List.of("flat"),
          List.of("backend"),
          List.of("task"),
          List.of("report"),
          List.of("api"),
          List.of("cli"));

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
  void packagesHaveNoCycles() {
    slices().matching("hornet.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
