package vitrine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vitrine.blob.store.BlobStore;
import vitrine.boot.App;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.web.routing.RoutedServlet;

class ArchitectureTest {
  private static final List<String> ROWS =
      List.of(
          "text config",
          "problem",
          "json",
          "language spec",
          "db",
          "event job",
          "activity site outbound mail",
          "http imaging blob.store account document.content",
          "imaging.decode blob textpage webhook account.sso history",
          "media",
          "rendition sharing release document",
          "catalog",
          "categorypage oldaddress",
          "change intake translation",
          "listing",
          "search",
          "navigation",
          "importing.format",
          "importing.column",
          "importing.shop",
          "importing.plan",
          "importing export",
          "importing.source",
          "enquiry",
          "demo operations letter",
          "print",
          "web.routing",
          "web.view web.filter web.json",
          "web.cache web.form",
          "web.security web.download",
          "web.upload web.api web.store web.admin web.account web.integration",
          "boot launcher");
  private static final JavaClasses CLASSES =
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
            CLASSES.stream()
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
        .check(CLASSES);
  }

  @Test
  void onlyTheClassesNamedForItKnowGrizzly() {
    noClasses()
        .that()
        .haveNameNotMatching(".*Grizzly.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.glassfish..")
        .check(CLASSES);
  }

  @Test
  void nothingOutsideBootSeesTheWholeApplication() {
    noClasses()
        .that()
        .resideOutsideOfPackage("vitrine.boot")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(App.class)
        .check(CLASSES);
  }

  @Test
  void noServletOpensATransactionOrWritesAQuery() {
    noClasses()
        .that()
        .resideInAPackage("vitrine.web..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Database.class, Tx.class, Where.class)
        .orShould()
        .dependOnClassesThat()
        .areAnnotatedWith(Entity.class)
        .check(CLASSES);
  }

  @Test
  void timeComesFromTheClock() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !type.getPackageName().equals("vitrine.boot"))
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .map(call -> call.getTarget().getFullName()))
        .noneMatch(
            name ->
                name.matches(
                    "java\\.time\\.\\w+\\.now\\(\\)|.*currentTimeMillis.*|.*Clock\\.system.*"));
  }

  @Test
  void noClassAsksWhichKindOfStoreItHas() {
    assertThat(CLASSES.stream().flatMap(type -> type.getInstanceofChecks().stream()))
        .noneMatch(check -> check.getRawType().isAssignableTo(BlobStore.class));
  }

  @Test
  void onlyAServletIsNamedLikeOne() {
    assertThat(CLASSES.stream().filter(type -> type.getSimpleName().endsWith("Servlet")))
        .isNotEmpty()
        .allMatch(type -> type.isAssignableTo(RoutedServlet.class));
  }
}
