package dev.l10ngen.processor.kinds.strings.properties;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files make a bundle, and which of them a reader's text comes from. */
class BundleFilesTest {
  @TempDir Path root;

  @Test
  void keysFallBackAlongTheParentsOfResourceBundle() {
    Generated app =
        new BundleApp(root)
            .file("", "a=root", "b=root")
            .file("_zh", "a=zh")
            .file("_zh_Hant_TW", "b=tw")
            .file("_es_419", "a=latin")
            .file("_es_MX", "b=mx")
            .file("_iw", "a=old", "b=old")
            .file("_he", "a=new")
            .build();
    assertThat(app.text("L10n.a", "zh-TW")).isEqualTo("zh");
    assertThat(app.text("L10n.b", "zh-TW")).isEqualTo("tw");
    assertThat(app.text("L10n.a", "es-MX")).isEqualTo("root");
    assertThat(app.text("L10n.a", "he")).isEqualTo("new");
    assertThat(app.text("L10n.b", "he")).isEqualTo("old");
    assertThat(app.text("L10n.a", "ko")).isEqualTo("root");
  }

  @Test
  void englishLiesOverTheRootForItsOwnReadersAlone() {
    Generated app =
        new BundleApp(root)
            .file("", "# l10ngen:name greet", "hi=Hallo {0}", "bye=Tschüss")
            .file("_en", "hi=Hello {0}", "more=More")
            .file("_fr", "bye=Salut")
            .build();
    assertThat(app.text("L10n.greet", "en-GB", "Al")).isEqualTo("Hello Al");
    assertThat(app.text("L10n.greet", "de", "Al")).isEqualTo("Hallo Al");
    assertThat(app.text("L10n.greet", "fr", "Al")).isEqualTo("Hallo Al");
    assertThat(app.text("L10n.bye", "en")).isEqualTo("Tschüss");
    assertThat(app.text("L10n.more", "de")).isEqualTo("More");
    assertThat(app.translations().locales()).containsExactly(Locale.ENGLISH, Locale.FRENCH);
  }

  @Test
  void aFolderGivesItsBundlesAndNoSettings() {
    Project project = new Project(root).annotate("\".\"");
    for (String name :
        "application application_it application-de gradle user_id messages mail_en mail_de my_app my_app_pt_BR"
            .split(" ")) {
      project.resource(name + ".properties", "a=" + name);
    }
    Generated app = project.build();
    assertThat(app.translations().tables().toString()).isEqualTo("[mail, messages, my_app]");
    assertThat(app.text("L10n.MyApp.a", "pt-BR")).isEqualTo("my_app_pt_BR");
    assertThat(app.text("L10n.Mail.a", "fr")).isEqualTo("mail_en");
    assertThat(Disk.files(app.source(""), ".swift")).isEmpty();
  }

  @Test
  void checkAndFormatPassOverSettings() {
    String settings = "z=1\nz={0\na=2\n";
    Cli cli =
        new Cli(root)
            .file("application.properties", settings)
            .file("i18n/en.properties", "b=B\na=A")
            .file("i18n/zh-Hans.properties", "a=A");
    assertThat(CheckedFolder.found(cli)).containsExactly("missing-key zh-Hans b");
    cli.run("format .").succeeded();
    assertThat(cli.read("application.properties")).isEqualTo(settings);
    assertThat(cli.read("i18n/en.properties")).isEqualTo("a=A\nb=B\n");
  }

  @Test
  void aBundleIsFoundBesideItsPackageInLatin1() {
    Project project = new Project(root).annotate("\"Messages.properties\"");
    Disk.write(
        root.resolve("src/main/java/app/Messages.properties"),
        "a=Grüße".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(project.build().text("L10n.a", "en")).isEqualTo("Grüße");
  }

  @Test
  void swiftIsWrittenOnRequest() {
    BundleApp app =
        new BundleApp(root)
            .file("", "a={n,plural,=0{none} other{# of {who}}} {g,select,a{x} other{y}} {d,date}")
            .setting("templates = \"structured-swift5\"");
    assertThat(Disk.read(app.build().source("L10n.swift"))).contains("static func a(");
  }

  @Test
  void aStatedBaseMustExist() {
    Project project =
        new BundleApp(root).file("_de", "a=A").setting("baseLocale = \"fr\"").project();
    CompilationSubject.assertThat(project.compile())
        .hadErrorContaining("none for the base locale fr");
  }

  @Test
  void plainTextsNeedOnlyVersion1OfTheTables() {
    for (String text : List.of("plain", "{0}")) {
      Path table =
          new BundleApp(root)
              .file("", "a=" + text)
              .build()
              .classes()
              .resolve("META-INF/l10ngen/app.L10n/en.bin");
      assertThat(ByteBuffer.wrap(Disk.bytes(table)).getInt(4))
          .isEqualTo(text.equals("plain") ? 1 : 2);
    }
  }
}
