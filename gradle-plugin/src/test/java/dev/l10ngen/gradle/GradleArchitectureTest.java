package dev.l10ngen.gradle;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Enforces that the Gradle plugin uses no internal type of the processor or of core. */
class GradleArchitectureTest {
  @Test
  void thePluginReachesTheProcessorOnlyThroughItsFacade() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.l10ngen",
            "dev.l10ngen.gradle",
            "dev.l10ngen.processor.facade",
            "org.gradle..",
            "java..",
            "javax.inject",
            "org.jspecify..")
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.l10ngen.gradle"));
  }
}
