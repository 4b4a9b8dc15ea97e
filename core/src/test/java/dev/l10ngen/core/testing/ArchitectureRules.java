package dev.l10ngen.core.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Arrays;
import java.util.stream.Stream;

/** The rules that the architecture tests of several modules apply to their own packages. */
public record ArchitectureRules(String rootPackage, JavaClasses code) {
  public static ArchitectureRules of(String rootPackage) {
    return new ArchitectureRules(
        rootPackage,
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(rootPackage));
  }

  /**
   * Asserts that every class is in a layer, and that a layer uses only itself and those below it.
   *
   * @param layers the layers from the top down, each as a space-separated list of package names
   */
  public void assertLayers(String... layers) {
    LayeredArchitecture architecture = layeredArchitecture().consideringAllDependencies();
    for (int i = 0; i < layers.length; i++) {
      architecture = architecture.layer(layers[i]).definedBy(packages(layers[i]));
      architecture =
          i == 0
              ? architecture.whereLayer(layers[i]).mayNotBeAccessedByAnyLayer()
              : architecture
                  .whereLayer(layers[i])
                  .mayOnlyBeAccessedByLayers(Arrays.copyOf(layers, i));
    }
    architecture.ensureAllClassesAreContainedInArchitecture().check(code);
  }

  public void assertNoCycles() {
    slices().matching(rootPackage + ".(**)").should().beFreeOfCycles().check(code);
    slices().matching(rootPackage + ".(*)..").should().beFreeOfCycles().check(code);
  }

  /** Asserts that only the packages named in {@code users} depend on the guarded ones. */
  public void assertOnlyUsedBy(String users, String... guarded) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(guarded)
        .check(code);
  }

  /** Returns the patterns for these packages of the module, with their subpackages. */
  public String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> rootPackage + "." + name + "..")
        .toArray(String[]::new);
  }
}
