package dev.l10ngen.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import dev.l10ngen.core.testing.ArchitectureRules;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks the dependency rules between the processor's packages. */
class ProcessorArchitectureTest {
  private static final ArchitectureRules PROCESSOR = ArchitectureRules.of("dev.l10ngen.processor");

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    PROCESSOR.assertLayers(
        "javac cli facade", "config migrate", "pipeline", "kinds", "compat", "emit report");
  }

  @Test
  void packagesHaveNoCycles() {
    PROCESSOR.assertNoCycles();
  }

  @Test
  void theEntryPointsDoNotKnowEachOther() {
    for (String entryPoint : List.of("javac", "cli", "facade")) {
      PROCESSOR.assertOnlyUsedBy(entryPoint, PROCESSOR.packages(entryPoint));
    }
  }

  @Test
  void eachLibraryStaysInItsPackages() {
    PROCESSOR.assertOnlyUsedBy("javac", "javax.annotation.processing..");
    PROCESSOR.assertOnlyUsedBy("javac config migrate.java", "com.sun.source..");
    // The facade starts the compiler for Gradle's check of the annotations.
    PROCESSOR.assertOnlyUsedBy("javac config migrate.java facade", "javax.tools..");
    PROCESSOR.assertOnlyUsedBy("cli", "picocli..");
    PROCESSOR.assertOnlyUsedBy("emit.handlebars", "com.github.jknack..");
  }

  @Test
  void noClassKnowsAParticularFormat() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.l10ngen.core.format.*..")
        .check(PROCESSOR.code());
  }

  /** The command line is exempt, because commands such as {@code prune} are for texts alone. */
  @Test
  void onlyTheRegistryKnowsAParticularKind() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..processor.pipeline",
            "..processor.config",
            "..processor.javac",
            "..processor.facade",
            "..processor.kinds")
        .and()
        .doNotBelongToAnyOf(KindRegistry.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..processor.kinds.*..")
        .check(PROCESSOR.code());
  }

  @Test
  void onlyThePipelineAppliesSeverities() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Pipeline.class)
        .should()
        .callMethod(RunSettings.class, "apply", List.class)
        .check(PROCESSOR.code());
  }

  @Test
  void onlyCompatParsesEntriesAsEarlierReleasesDid() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PROCESSOR.packages("compat"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PrintfOrigin.class, PrintfFeature.class)
        .check(PROCESSOR.code());
  }
}
