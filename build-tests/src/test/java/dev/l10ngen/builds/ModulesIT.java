package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests one Maven build of the project "modules", in which each module uses L10nGen differently.
 */
class ModulesIT {
  private static FixtureApp app;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    app = FixtureApp.copyOf("modules", folder.resolve("project"));
    app.replaceFirst(
        "library/pom.xml",
        "<!-- The snippet that leaves the source files out -->",
        DocSnippets.fromBuildToolsPage("xml", "<excludes>"));
    app.replaceFirst(
        "kotlin/pom.xml",
        "<!-- The snippet for Kotlin -->",
        DocSnippets.fromBuildToolsPage("xml", "kotlin-maven-plugin"));
    MavenLauncher.withL10nGen().run(app.root(), "package").assertSucceeded();
  }

  @Test
  void aLibraryGainsItsClassesAndTablesAndNothingElse() throws IOException {
    assertThat(JarContents.listFiles(app.path("library/target/library-1.jar")))
        .containsExactly(
            "META-INF/MANIFEST.MF",
            "META-INF/maven/com.example/library/pom.xml",
            "META-INF/maven/com.example/library/pom.properties",
            "META-INF/l10ngen/library.L10n/keys.bin",
            "META-INF/l10ngen/library.L10n/locales.bin",
            "META-INF/l10ngen/library.L10n/schema.bin",
            "META-INF/l10ngen/library.L10n/en.bin",
            "META-INF/l10ngen/library.L10n/fr.bin",
            "library/L10n.class",
            "library/package-info.class");
    assertThat(FileHelpers.findFiles(app.path("library/target/generated-sources"), ".swift"))
        .hasSize(1);
  }

  @Test
  void aFatJarHasTwoL10nClassesBesideLombokAndAutoValue() throws IOException {
    assertThat(app.runJava("-jar", "fat-jar/target/fat-jar-1.jar"))
        .isEqualTo("Bibliotheque\nBonjour Sam\nMail{subject=Boutique}\n");
    assertThat(
            JarContents.listFiles(app.path("fat-jar/target/fat-jar-1.jar")).stream()
                .filter(name -> name.startsWith("dev/") && !name.startsWith("dev/l10ngen/runtime/"))
                .toList())
        .isEmpty();
  }

  @Test
  void springAnswersByAcceptLanguage() {
    String classPath = FileHelpers.readString(app.path("spring/target/classpath"));
    String output = app.runMainClass("web.Main", "spring/target/classes", classPath);
    assertThat(output.lines().filter(line -> line.startsWith("> ")).toList())
        .containsExactly(
            "> /title fr-CH, en;q=0.5: Bibliotheque",
            "> /title da, fr;q=0.8: Library",
            "> /best da, fr;q=0.8: Bibliotheque",
            "> /best ko: Library")
        .inOrder();
  }

  @Test
  void kotlinCallsTheAccessors() {
    String classPath = FileHelpers.readString(app.path("kotlin/target/classpath"));
    assertThat(app.runMainClass("app.MainKt", "kotlin/target/classes", classPath))
        .isEqualTo("You have 5 apples\nBibliotheque\n");
  }
}
