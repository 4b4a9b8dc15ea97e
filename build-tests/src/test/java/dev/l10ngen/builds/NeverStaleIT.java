package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that each edit shows in the next {@code mvn compile}, without {@code clean}. */
class NeverStaleIT {
  private static final String ENGLISH = "src/main/resources/en.lproj/Localizable.strings";
  private static final String FRENCH = "src/main/resources/fr.lproj/Localizable.strings";
  private static final String ANNOTATED = "src/main/java/app/package-info.java";

  private static MavenLauncher maven;
  private FixtureApp app;

  @BeforeAll
  static void install() throws IOException {
    maven = MavenLauncher.withL10nGen();
  }

  @BeforeEach
  void copy(@TempDir Path folder) {
    app = FixtureApp.copyOf("basic", folder.resolve("back end"));
  }

  @Test
  void textsKeysAndLocales() throws IOException {
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    assertCompilesNothing("compile");

    // This edit changes neither the file's size nor its modification time.
    var time = Files.getLastModifiedTime(app.path(FRENCH));
    app.replaceFirst(FRENCH, "Boutique", "Echoppes");
    Files.setLastModifiedTime(app.path(FRENCH), time);
    assertThat(compileAndRun()).contains("fr title=Echoppes");

    app.replaceFirst(ENGLISH, "\"title\"", "\"cart.empty\" = \"Empty\";\n\"title\"");
    assertThat(compileAndRun()).contains("en cart.empty=Empty");
    assertThat(app.listFiles("target/classes")).contains("app/L10n$Cart.class");

    app.write("src/main/resources/de.lproj/Localizable.strings", "\"title\" = \"Laden\";");
    assertThat(compileAndRun()).contains("de title=Laden");

    app.delete("src/main/resources/fr.lproj");
    assertThat(compileAndRun()).doesNotContain("fr ");
    assertThat(app.listFiles("target/classes").toString()).doesNotContainMatch("fr\\.(bin|lproj)");

    app.replaceFirst(ENGLISH, "\"cart.empty\" = \"Empty\";", "");
    assertThat(compileAndRun()).doesNotContain("cart.empty");
    assertThat(app.listFiles("target/classes")).doesNotContain("app/L10n$Cart.class");
    assertCompilesNothing("compile");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.9.16", "4.0.0-rc-4"})
  void newerMavens(String version) throws IOException {
    MavenLauncher newer = maven.withVersion(version);
    newer.run(app.root(), "compile").assertSucceeded();
    assertThat(app.runMainClass("app.Main", "target/classes"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    assertThat(newer.run(app.root(), "compile").assertSucceeded()).contains("Nothing to compile");

    app.replaceFirst(ENGLISH, "Shop", "Store").delete("src/main/resources/fr.lproj");
    newer.run(app.root(), "compile").assertSucceeded();
    assertThat(app.runMainClass("app.Main", "target/classes"))
        .isEqualTo("You have 5 apples\nen title=Store\n");
  }

  @Test
  void testsThatHaveOurOptionsAndNoAnnotationPassUnderWerror() {
    app.write("src/test/java/app/Check.java", "package app;\n\nclass Check {}\n");
    app.configureCompiler(
        "<compilerArgs><arg>-Werror</arg><arg>-Xlint:all</arg><arg>-Al10ngen.warningsAsErrors</arg></compilerArgs>");

    assertThat(maven.run(app.root(), "test-compile").assertSucceeded())
        .doesNotContain("not recognized");
  }

  @Test
  void filesThatComeAndGo() throws IOException {
    compileAndRun();
    String plurals = "src/main/resources/fr.lproj/Localizable.stringsdict";
    app.write(
        plurals,
        """
        <plist version="1.0"><dict><key>apples.count</key><dict>
          <key>NSStringLocalizedFormatKey</key><string>%#@n@</string>
          <key>n</key><dict>
            <key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
            <key>NSStringFormatValueTypeKey</key><string>d</string>
            <key>one</key><string>%d fruit</string>
            <key>other</key><string>%d fruits</string>
          </dict>
        </dict></dict></plist>
        """);
    assertThat(compileAndRun()).startsWith("5 fruits");

    app.delete(plurals);
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);

    // The copies in target/classes must not be used in place of the deleted files.
    app.delete(ENGLISH).delete(FRENCH);
    assertThat(failedCompile()).contains("Localizable.strings");
  }

  @Test
  void aFailedBuildFailsAgain() {
    // In this mode Maven compiles only the sources whose classes are missing or older.
    app.configureCompiler("<useIncrementalCompilation>false</useIncrementalCompilation>");
    compileAndRun();

    app.replaceFirst(FRENCH, "\"Boutique\"", "= \"Boutique\"");
    assertThat(failedCompile()).contains("fr.lproj/Localizable.strings:");
    assertThat(failedCompile()).contains("fr.lproj/Localizable.strings:");

    app.replaceFirst(FRENCH, "= \"Boutique\"", "\"Boutique\"")
        .replaceFirst(ENGLISH, "apples.count", "apples.n");
    assertThat(failedCompile()).contains("Main.java");
    assertThat(failedCompile()).contains("Main.java");

    app.replaceFirst(ENGLISH, "apples.n", "apples.count");
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);

    app.replaceFirst(
        ANNOTATED,
        "(\"Localizable.strings\")",
        "(value = \"Localizable.strings\", className = \"Texts\")");
    assertThat(failedCompile()).contains("Main.java");
    assertThat(app.listFiles("target").toString()).doesNotContain("L10n");
  }

  @Test
  void theIosFolderOfTheSameRepository() throws IOException {
    moveTextsToIos();
    app.configureCompiler(DocSnippets.fromBuildToolsPage("xml", "resourceRoots"));
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    assertCompilesNothing("compile");

    app.replaceFirst("../ios/Resources/fr.lproj/Localizable.strings", "Boutique", "Magasin");
    assertThat(compileAndRun()).contains("fr title=Magasin");

    app.delete("../ios/Generated/L10n.swift");
    compileAndRun();
    assertThat(FileHelpers.readString(app.path("../ios/Generated/L10n.swift")))
        .contains("enum L10n");

    FileHelpers.copyFolder(app.path("../ios/Resources"), app.path("../ios/Next"));
    app.replaceFirst("../ios/Next/en.lproj/Localizable.strings", "Shop", "Store");
    app.replaceFirst("pom.xml", "ios/Resources", "ios/Next");
    assertThat(compileAndRun()).contains("en title=Store");
  }

  @Test
  void templatesAssetsAndTheBaseline() throws IOException {
    String swift = "target/generated-sources/annotations/app/L10n.swift";
    app.write("src/main/resources/Colors.txt", "brand: #112233\n");
    app.write(
        "src/main/java/app/Theme.java",
        "package app;\n\n@dev.l10ngen.GenerateColors(\"Colors.txt\")\nclass Theme {}\n");
    app.replaceFirst(ENGLISH, "\"title\"", "\"untranslated\" = \"Soon\";\n\"title\"");
    app.configureCompiler(
        """
        <compilerArgs>
          <arg>-Al10ngen.templateFolder=${project.basedir}/templates</arg>
          <arg>-Al10ngen.baseline=${project.basedir}/baseline</arg>
          <arg>-Al10ngen.warningsAsErrors</arg>
          <arg>-Al10ngen.updateBaseline=true</arg>
        </compilerArgs>
        """);
    Files.createDirectories(app.path("templates/strings"));
    compileAndRun();
    app.replaceFirst("pom.xml", "updateBaseline=true", "updateBaseline=false");
    compileAndRun();
    assertCompilesNothing("compile");

    // A new template takes the place of the bundled one.
    app.write("templates/strings/structured-swift5.hbs", "// {{baseLocale}}");
    compileAndRun();
    assertThat(FileHelpers.readString(app.path(swift))).isEqualTo("// en");

    app.write("templates/strings/structured-swift5.hbs", "// {{join locales \" \"}}");
    compileAndRun();
    assertThat(FileHelpers.readString(app.path(swift))).isEqualTo("// en fr");

    app.write("src/main/resources/Colors.txt", "brand: #112233\naccent: #445566\n");
    compileAndRun();
    assertThat(
            FileHelpers.readString(
                    app.path("target/generated-sources/annotations/app/ColorName.java"))
                .toLowerCase(Locale.ROOT))
        .contains("accent");

    app.replaceFirst("baseline", "untranslated", "another");
    assertThat(failedCompile()).contains("[missing-key]");
  }

  /** With this layout, the processor can see only Maven's copies of the resources. */
  @Test
  void aResourceFolderOfAnotherName() throws IOException {
    moveTextsToIos();
    app.replaceFirst(
        "pom.xml",
        "<build>",
        "<build><resources><resource><directory>../ios/Resources</directory></resource></resources>");
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    assertCompilesNothing("compile");

    app.replaceFirst("../ios/Resources/en.lproj/Localizable.strings", "Shop", "Store");
    assertThat(compileAndRun()).contains("en title=Store");

    app.delete("../ios/Resources/fr.lproj");
    assertThat(compileAndRun()).isEqualTo("You have 5 apples\nen title=Store\n");
  }

  @Test
  void testSources() {
    String fixtures = "src/test/resources/en.lproj/Fixtures.strings";
    app.write(fixtures, "\"name\" = \"Alex\";");
    app.write(
        "src/test/java/app/Check.java",
        """
        package app;

        @dev.l10ngen.GenerateL10n(value = "Fixtures.strings", className = "Fixtures")
        class Check {
          public static void main(String[] arguments) {
            System.out.print(Fixtures.name() + " " + L10n.title(java.util.Locale.FRENCH));
          }
        }
        """);
    maven.run(app.root(), "test-compile").assertSucceeded();
    assertCompilesNothing("test-compile");

    app.replaceFirst(fixtures, "Alex", "Sam");
    maven.run(app.root(), "test-compile").assertSucceeded();
    assertThat(app.runMainClass("app.Check", "target/test-classes", "target/classes"))
        .isEqualTo("Sam Boutique");
    assertThat(app.listFiles("target/classes").toString()).doesNotContain("Fixtures");
  }

  @Test
  void withoutThePluginTwoSettingsCompileEveryTime() {
    String pom = FileHelpers.readString(app.path("pom.xml"));
    app.write(
        "pom.xml", pom.replaceFirst("(?s)(.*)<plugin>.*?l10ngen-maven-plugin.*?</plugin>", "$1"));
    app.configureCompiler(DocSnippets.fromBuildToolsPage("xml", "createMissingPackageInfoClass"));
    assertThat(compileAndRun()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);

    app.replaceFirst(FRENCH, "Boutique", "Magasin");
    assertThat(compileAndRun()).contains("fr title=Magasin");
    assertThat(app.listFiles("target").toString()).doesNotContain("l10ngen-status");
  }

  private void moveTextsToIos() throws IOException {
    FileHelpers.copyFolder(app.path("src/main/resources"), app.path("../ios/Resources"));
    app.delete("src/main/resources");
  }

  private String compileAndRun() {
    maven.run(app.root(), "compile").assertSucceeded();
    return app.runMainClass("app.Main", "target/classes");
  }

  private String failedCompile() {
    ProcessResult run = maven.run(app.root(), "compile");
    assertThat(run.output()).contains("COMPILATION ERROR");
    assertThat(run.exitCode()).isEqualTo(1);
    return run.output();
  }

  private void assertCompilesNothing(String phase) {
    Map<Path, Long> before = classTimes();
    String output = maven.run(app.root(), phase).assertSucceeded();
    assertThat(output).contains("Nothing to compile");
    assertThat(output).doesNotContain("Compiling");
    assertThat(classTimes()).isEqualTo(before);
  }

  private Map<Path, Long> classTimes() {
    return FileHelpers.findFiles(app.path("target"), ".class").stream()
        .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
  }
}
