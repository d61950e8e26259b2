package vitrine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ROWS =
      List.of(
          "text config",
          "problem",
          "json language",
          "db",
          "event job",
          "activity site",
          "http imaging blob.store account",
          "imaging.decode blob",
          "media",
          "rendition sharing catalog",
          "catalog.listing intake",
          "sheet.read",
          "sheet.importing sheet.export demo operations",
          "web",
          "web.download web.upload web.api web.page",
          "boot launcher");
  private final JavaClasses classes =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("vitrine");

  private static int row(String packageName) {
    return IntStream.range(0, ROWS.size())
        .filter(
            row ->
                List.of(ROWS.get(row).split(" "))
                    .contains(packageName.substring("vitrine.".length())))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachPackageUsesOnlyThoseInRowsAboveIt() {
    assertThat(
            classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      String from = use.getOriginClass().getPackageName();
                      String to = use.getTargetClass().getPackageName();
                      return to.startsWith("vitrine.") && !to.equals(from) && row(to) >= row(from);
                    }))
        .isEmpty();
  }

  @Test
  void onlyWebAndBootKnowServlets() {
    noClasses()
        .that()
        .resideOutsideOfPackages("vitrine.web..", "vitrine.boot")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta.servlet..")
        .check(classes);
  }

  @Test
  void onlyOneClassKnowsGrizzly() {
    noClasses()
        .that()
        .haveNameNotMatching(".*GrizzlyWire.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.glassfish..")
        .check(classes);
  }
}
