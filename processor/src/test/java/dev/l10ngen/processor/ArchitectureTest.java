package dev.l10ngen.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.l10ngen.processor.";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.l10ngen.processor");

  /** From the top down. */
  private static final List<String> FLOORS =
      List.of(
          "javac cli",
          "job",
          "kinds",
          "usage emit control report",
          "input naming locale",
          "findings");

  @Test
  void eachFloorRestsOnlyOnThoseBelow() {
    LayeredArchitecture house = layeredArchitecture().consideringAllDependencies();
    for (int i = 0; i < FLOORS.size(); i++) {
      String floor = FLOORS.get(i);
      house = house.layer(floor).definedBy(packages(floor));
      house =
          i == 0
              ? house.whereLayer(floor).mayNotBeAccessedByAnyLayer()
              : house
                  .whereLayer(floor)
                  .mayOnlyBeAccessedByLayers(FLOORS.subList(0, i).toArray(String[]::new));
    }
    house.ensureAllClassesAreContainedInArchitecture().check(CODE);
  }

  @Test
  void noPackageCycles() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CODE);
    slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theEntriesDoNotKnowEachOther() {
    onlyFrom("javac", packages("javac"));
    onlyFrom("cli", packages("cli"));
  }

  @Test
  void eachLibraryHasOneHome() {
    onlyFrom("javac", "javax.annotation.processing..", "javax.tools..", "com.sun.source..");
    onlyFrom("cli", "picocli..");
    onlyFrom("emit.handlebars", "com.github.jknack..");
  }

  @Test
  void onlyTheListOfFormatsKnowsAnyOfThem() {
    for (String format :
        List.of("kinds.strings.apple", "kinds.strings.properties", "kinds.strings.android")) {
      noClasses()
          .that()
          .resideOutsideOfPackages(packages(format))
          .and()
          .doNotBelongToAnyOf(KnownFormats.class)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(format))
          .check(CODE);
    }
  }

  /** The command line also has commands that are for texts alone, such as {@code format}. */
  @Test
  void onlyTheListOfKindsKnowsAnyOfThem() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + "job..", ROOT + "javac..", ROOT + "kinds")
        .and()
        .doNotBelongToAnyOf(Kinds.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "kinds.*..")
        .check(CODE);
  }

  @Test
  void theModelKnowsNoFormatAndNoSyntax() {
    classes()
        .that()
        .resideInAPackage("..strings.model")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..strings.model", ROOT + "findings", ROOT + "locale", "java..", "org.jspecify..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "kinds.strings.check kinds.strings.compile kinds.strings.convert kinds.strings.formats"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("kinds.strings.printf kinds.strings.messageformat"))
        .check(CODE);
  }

  private static void onlyFrom(String home, String... guarded) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(home))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(guarded)
        .check(CODE);
  }

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> ROOT + name + "..").toArray(String[]::new);
  }
}
