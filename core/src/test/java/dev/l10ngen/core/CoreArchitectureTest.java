package dev.l10ngen.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.testing.ArchitectureRules;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests the dependency rules for the packages of the core module. */
class CoreArchitectureTest {
  private static final ArchitectureRules CORE = ArchitectureRules.of("dev.l10ngen.core");

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    CORE.assertLayers(
        "engine override",
        "convert compile pseudo",
        "format",
        "check usage",
        "accessors",
        "syntax settings",
        "model naming",
        "io locale",
        "diagnostics");
  }

  @Test
  void packagesHaveNoCycles() {
    CORE.assertNoCycles();
  }

  @Test
  void usesNoCodeGeneratorTemplateEngineOrCommandLineLibrary() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.l10ngen.core..",
            "dev.l10ngen.runtime.cldr",
            "java..",
            "javax.xml..",
            "javax.lang.model",
            "org.jspecify..",
            "com.fasterxml.jackson.core..",
            "com.dd.plist",
            "org.snakeyaml.engine..")
        .check(CORE.code());
  }

  @Test
  void onlyTheListOfFormatsKnowsAnyOfThem() {
    for (String format : List.of("format.apple", "format.properties", "format.android")) {
      noClasses()
          .that()
          .resideOutsideOfPackages(CORE.packages(format))
          .and()
          .doNotBelongToAnyOf(KnownFormats.class)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(CORE.packages(format))
          .check(CORE.code());
    }
  }

  @Test
  void theModelKnowsNoFormatAndNoSyntax() {
    classes()
        .that()
        .resideInAnyPackage(CORE.packages("model"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..core.model", "..core.diagnostics", "..core.locale", "java..", "org.jspecify..")
        .check(CORE.code());
  }

  @Test
  void theSharedStagesKnowNoSyntax() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..core.check", "..core.compile", "..core.convert", "..core.format", "..core.engine")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CORE.packages("syntax"))
        .check(CORE.code());
  }

  @Test
  void noStageAppliesSeverities() {
    noClasses().should().callMethod(RunSettings.class, "apply", List.class).check(CORE.code());
  }
}
