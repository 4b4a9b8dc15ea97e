package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests which files form a bundle, and which of them provides a locale's text. */
class BundleFilesTest {
  @TempDir Path root;

  @Test
  void keysFallBackAlongTheParentsOfResourceBundle() {
    GeneratedCode app =
        new BundleApp(root)
            .file("", "a=root", "b=root")
            .file("_zh", "a=zh")
            .file("_zh_Hant_TW", "b=tw")
            .file("_es_419", "a=latin")
            .file("_es_MX", "b=mx")
            .file("_iw", "a=old", "b=old")
            .file("_he", "a=new")
            .build();
    assertThat(app.callAccessor("L10n.a", "zh-TW")).isEqualTo("zh");
    assertThat(app.callAccessor("L10n.b", "zh-TW")).isEqualTo("tw");
    assertThat(app.callAccessor("L10n.a", "es-MX")).isEqualTo("root");
    assertThat(app.callAccessor("L10n.a", "he")).isEqualTo("new");
    assertThat(app.callAccessor("L10n.b", "he")).isEqualTo("old");
    assertThat(app.callAccessor("L10n.a", "ko")).isEqualTo("root");
  }

  @Test
  void englishOverridesTheRootOnlyForEnglishLocales() {
    GeneratedCode app =
        new BundleApp(root)
            .file("", "# l10ngen:name greet", "hi=Hallo {0}", "bye=Tschüss")
            .file("_en", "hi=Hello {0}", "more=More")
            .file("_fr", "bye=Salut")
            .build();
    assertThat(app.callAccessor("L10n.greet", "en-GB", "Al")).isEqualTo("Hello Al");
    assertThat(app.callAccessor("L10n.greet", "de", "Al")).isEqualTo("Hallo Al");
    assertThat(app.callAccessor("L10n.greet", "fr", "Al")).isEqualTo("Hallo Al");
    assertThat(app.callAccessor("L10n.bye", "en")).isEqualTo("Tschüss");
    assertThat(app.callAccessor("L10n.more", "de")).isEqualTo("More");
    assertThat(app.translations().locales()).containsExactly(Locale.ENGLISH, Locale.FRENCH);
  }

  @Test
  void aFolderGivesItsBundlesAndNoSettings() {
    FixtureProject project = new FixtureProject(root).annotatePackage("\".\"");
    for (String name :
        "application application_it application-de gradle user_id messages mail_en mail_de my_app my_app_pt_BR"
            .split(" ")) {
      project.writeResource(name + ".properties", "a=" + name);
    }
    GeneratedCode app = project.compileAndLoad();
    assertThat(app.translations().tables().toString()).isEqualTo("[mail, messages, my_app]");
    assertThat(app.callAccessor("L10n.MyApp.a", "pt-BR")).isEqualTo("my_app_pt_BR");
    assertThat(app.callAccessor("L10n.Mail.a", "fr")).isEqualTo("mail_en");
    assertThat(FileHelpers.findFiles(app.sourceFile(""), ".swift")).isEmpty();
  }

  @Test
  void checkAndFormatSkipSettingsFiles() {
    String settings = "z=1\nz={0\na=2\n";
    CliRunner cli =
        new CliRunner(root)
            .writeFile("application.properties", settings)
            .writeFile("i18n/en.properties", "b=B\na=A")
            .writeFile("i18n/zh-Hans.properties", "a=A");
    assertThat(CheckCommandRunner.findingSummaries(cli)).containsExactly("missing-key zh-Hans b");
    cli.run("format .").assertSucceeded();
    assertThat(cli.readFile("application.properties")).isEqualTo(settings);
    assertThat(cli.readFile("i18n/en.properties")).isEqualTo("a=A\nb=B\n");
  }

  @Test
  void aBundleIsFoundBesideItsPackageInLatin1() {
    FixtureProject project = new FixtureProject(root).annotatePackage("\"Messages.properties\"");
    FileHelpers.write(
        root.resolve("src/main/java/app/Messages.properties"),
        "a=Grüße".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(project.compileAndLoad().callAccessor("L10n.a", "en")).isEqualTo("Grüße");
  }

  @Test
  void swiftIsWrittenOnRequest() {
    BundleApp app =
        new BundleApp(root)
            .file("", "a={n,plural,=0{none} other{# of {who}}} {g,select,a{x} other{y}} {d,date}")
            .setting("templates = \"structured-swift5\"");
    assertThat(FileHelpers.readString(app.build().sourceFile("L10n.swift")))
        .contains("static func a(");
  }

  @Test
  void aSpecifiedBaseLocaleMustExist() {
    FixtureProject project =
        new BundleApp(root).file("_de", "a=A").setting("baseLocale = \"fr\"").project();
    CompilationSubject.assertThat(project.compile())
        .hadErrorContaining("has neither a root file nor a file for the base locale fr");
  }
}
