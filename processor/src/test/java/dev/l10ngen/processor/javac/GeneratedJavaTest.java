package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.CurrentLocale;
import dev.l10ngen.runtime.Message;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the Java class that is generated from {@code .strings} files by compiling and calling it.
 */
class GeneratedJavaTest {
  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project =
        new FixtureProject(root)
            .writeStrings(
                "en",
                "/* Shown on top. */",
                "\"alert_title\" = \"Careful\";",
                "\"apples.count\" = \"You have %d apples\";",
                "\"bananas.owner\" = \"Those %d bananas belong to %@.\";")
            .writeStrings(
                "fr",
                "\"alert_title\" = \"Attention\";",
                "\"apples.count\" = \"Tu as %d pommes\";",
                "\"bananas.owner\" = \"%2$@ a %1$d bananes.\";");
  }

  @Test
  void givesEachLanguageItsText() {
    GeneratedCode app = project.compileAndLoad();

    assertThat(app.callAccessor("L10n.Apples.count", "en", 5)).isEqualTo("You have 5 apples");
    assertThat(app.callAccessor("L10n.Bananas.owner", "fr", 2, "Zoë"))
        .isEqualTo("Zoë a 2 bananes.");
    assertThat(CurrentLocale.callIn(Locale.FRANCE, () -> app.callStatic("L10n.alertTitle")))
        .isEqualTo("Attention");
    assertThat(app.translations().locales()).containsExactly(Locale.ENGLISH, Locale.FRENCH);
    assertThat(app.translations().table("Localizable").format(Locale.FRENCH, "apples.count", 3))
        .isEqualTo("Tu as 3 pommes");
  }

  @Test
  void documentsTheTextCommentAndKey() {
    String source = FileHelpers.readString(project.compileAndLoad().sourceFile("L10n.java"));

    assertThat(source).contains("* \"Careful\"\n   *\n   * <p>Shown on top.\n");
    assertThat(source).contains("<p>Key: \"alert_title\"");
  }

  @Test
  void writesTheSameSourceOnEveryRun() {
    assertThat(FileHelpers.readString(project.compileAndLoad().sourceFile("L10n.java")))
        .isEqualTo(FileHelpers.readString(project.compileAndLoad().sourceFile("L10n.java")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L10n.alertTitel() | cannot find symbol",
        "L10n.Apples.count(\"5\") | incompatible types",
        "L10n.Apples.count(5L) | lossy conversion",
        "L10n.Apples.count() | no suitable method",
        "L10n.Bananas.owner(2, \"Zoe\", 3) | incompatible types"
      })
  void anInvalidCallDoesNotCompile(String call, String error) {
    project.writeSource("Use", "package app; class Use { String text = " + call + "; }");

    assertThat(project.compile()).hadErrorContaining(error);
  }

  @Test
  void givesEachPlaceholderItsType() {
    project
        .writeStrings(
            "en", "all = \"%@ %s %d %i %u %x %o %ld %llu %qd %zd %td %jd %f %e %g %c %C %p\";")
        .writeStrings("fr", "all = \"%1$@ %2$s %3$d %4$i %5$u %6$x %7$o\";");

    Class<?>[] types = parameterTypes("L10n.all");

    assertThat(Stream.of(types).map(Class::getSimpleName).collect(Collectors.joining(" ")))
        .isEqualTo(
            "Locale CharSequence CharSequence int int int int int long long long long long long"
                + " double double double char char long");
  }

  private Class<?>[] parameterTypes(String path) {
    return GeneratedCode.of(project.compile()).accessors().get(path).getParameterTypes();
  }

  @Test
  void countsASkippedPosition() {
    project
        .writeStrings("en", "gap = \"%3$@ %1$d %3$@\";")
        .writeStrings("fr", "gap = \"%3$@ %1$d\";");

    assertThat(
            GeneratedCode.of(project.compile())
                .callAccessor("L10n.gap", "en", 7, new Object(), "x"))
        .isEqualTo("x 7 x");
  }

  @Test
  void followsTheAnnotationsSettings() {
    project.annotatePackage(
        "value = \"Localizable.strings\", className = \"Texts\", baseLocale = \"fr\","
            + " style = dev.l10ngen.GenerateL10n.Style.FLAT, access = dev.l10ngen.Access.PACKAGE");
    GeneratedCode app = project.compileAndLoad();

    assertThat(app.callAccessor("Texts.applesCount", "ko", 2)).isEqualTo("Tu as 2 pommes");
    assertThat(Modifier.isPublic(app.loadClass("Texts").getModifiers())).isFalse();
  }

  @Test
  void nestsAtAnotherSeparator() {
    project.annotatePackage("value = \"Localizable.strings\", separator = \"_\"");

    assertThat(project.compileAndLoad().accessors().keySet())
        .containsExactly("L10n.Alert.title", "L10n.applesCount", "L10n.bananasOwner");
  }

  @Test
  void givesEachTableAClass() {
    project
        .writeResource("en.lproj/Mail.strings", "subject = Hello;")
        .writeResource("fr.lproj/Mail.strings", "subject = Bonjour;")
        .annotatePackage("\"en.lproj\"");
    GeneratedCode app = project.compileAndLoad();

    assertThat(app.callAccessor("L10n.Mail.subject", "fr")).isEqualTo("Bonjour");
    assertThat(app.callAccessor("L10n.Localizable.alertTitle", "fr")).isEqualTo("Attention");
  }

  @Test
  void worksOnAClass() {
    project
        .writeSource("package-info", "/** An app. */ package app;")
        .writeSource(
            "Main",
            "package app; @dev.l10ngen.GenerateL10n(\"Localizable.strings\") class Main {}");

    assertThat(GeneratedCode.of(project.compile()).callAccessor("L10n.alertTitle", "en"))
        .isEqualTo("Careful");
  }

  @Test
  void defersMessages() {
    GeneratedCode app =
        project
            .annotatePackage("value = \"Localizable.strings\", deferred = true")
            .compileAndLoad();

    Message message = (Message) app.callStatic("L10n.Bananas.owner", 2, "Zoë");

    assertThat(message.format(Locale.FRENCH)).isEqualTo("Zoë a 2 bananes.");
    assertThat(message.key()).isEqualTo("bananas.owner");
    assertThat(message)
        .isEqualTo(app.callStatic("L10n.Bananas.owner", 2, new StringBuilder("Zoë")));
    assertThat(app.callAccessor("L10n.alertTitle", "fr")).isEqualTo("Attention");
  }

  @Test
  void fallsBackFromRegionToLanguageToBase() {
    project
        .writeStrings("en", "a = \"en a\"; b = \"en b\"; c = \"en %d\";")
        .writeStrings("fr", "a = \"fr a\";", "c = \"fr %d\";")
        .writeStrings("fr-CA", "c = \"fr-CA %@\";");
    GeneratedCode app = GeneratedCode.of(project.compile());

    assertThat(app.callAccessor("L10n.a", "fr-CA")).isEqualTo("fr a");
    assertThat(app.callAccessor("L10n.b", "fr-CA")).isEqualTo("en b");
    assertThat(app.callAccessor("L10n.c", "fr-CA", 1)).isEqualTo("fr 1");
  }
}
