package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the javac options that control the checks. */
class CheckOptionsTest {
  @TempDir Path root;

  private static String messagesOf(List<? extends Diagnostic<?>> diagnostics) {
    return diagnostics.stream()
        .map(each -> each.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> unusedKeys(Compilation compilation) {
    return Pattern.compile("no code uses \"(.*?)\"")
        .matcher(messagesOf(compilation.warnings()))
        .results()
        .map(it -> it.group(1))
        .toList();
  }

  private FixtureProject shop() {
    return new FixtureProject(root)
        .writeStrings(
            "en",
            "called = A; a.imported = B; b.starred = C; c.referred = D; d.nested = E; keyed = F;",
            "unused = G; a.unused = H; e.imported = I; e.called = J;")
        .writeSource(
            "Shop",
            """
            package app;
            import static app.L10n.A.imported;
            import static app.L10n.B.*;
            import app.L10n.D;
            /** Not {@link L10n#unused()}. */
            class Shop {
              java.util.function.Supplier<String> later = L10n.C::referred;
              Runnable run = () -> L10n.called(java.util.Locale.FRENCH).length();
              String text = imported() + starred() + D.nested() + L10n.E.called() + "L10n.unused()" + unused();
              String keyed = L10n.TRANSLATIONS.table("Localizable").format(java.util.Locale.ROOT, "keyed");
              String unused() { return ""; }
            }
            """);
  }

  @Test
  void unusedAccessorsAreFoundOnRequest() {
    assertThat(unusedKeys(shop().compile())).isEmpty();
    Compilation compilation = shop().compile("-Al10ngen.findUnused");
    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(unusedKeys(compilation)).containsExactly("unused", "a.unused", "e.imported");
  }

  @Test
  void sourceFoldersAddToTheCompiledCode() {
    Path ios =
        FileHelpers.write(root.resolve("ios/A.swift"), "L10n.A.unused; \"unused\".localized")
            .getParent();
    assertThat(unusedKeys(shop().compile("-Al10ngen.sources=" + ios)))
        .containsExactly("e.imported");
  }

  @Test
  void aPartialBuildSaysThatItCannotTell() {
    shop();
    StringWriter output = new StringWriter();
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(
            new PrintWriter(output),
            new PrintWriter(output),
            "-processor",
            L10nProcessor.class.getName(),
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            root.resolve("out").toString(),
            "-Al10ngen.findUnused",
            root.resolve("src/main/java/app/package-info.java").toString());
    assertThat(output.toString())
        .containsMatch(
            "cannot tell which keys of L10n are unused: this is a partial build that does not include .*Shop.java");
    assertThat(output.toString()).doesNotContain("unused-key");
  }

  @Test
  void noErrorIsLostToJavacsLimitOfAHundred() {
    FixtureProject project = new FixtureProject(root).annotatePackage("\"en.lproj\"");
    IntStream.range(0, 130)
        .forEach(i -> project.writeResource("en.lproj/T" + i + ".strings", "a = ;"));
    String errors = messagesOf(project.compile().errors());
    IntStream.range(0, 130).forEach(i -> assertThat(errors).contains("T" + i + ".strings:1:"));
  }

  @Test
  void annotationsShareOneBaselineAndOneReport() {
    FixtureProject project =
        new FixtureProject(root)
            .writeStrings("en", "a = A; b = B;")
            .writeStrings("fr", "a = X;")
            .writeResource("en.lproj/Mail.strings", "c = C; d = D;")
            .writeResource("fr.lproj/Mail.strings", "c = X;")
            .writeSource(
                "Mailer",
                "package app; @dev.l10ngen.GenerateL10n(value = \"Mail.strings\", className = \"Mail\") class Mailer {}");
    String baseline = "-Al10ngen.baseline=" + root.resolve("baseline.json");
    String strict = "-Al10ngen.warningsAsErrors";
    assertThat(
            messagesOf(
                project.compile(strict, "-Al10ngen.report=" + root.resolve("r.json")).errors()))
        .contains("[missing-key]");
    assertThat(FileHelpers.readString(root.resolve("r.json"))).contains("\"errors\": 2");
    assertThat(messagesOf(project.compile(strict, baseline, "-Al10ngen.updateBaseline").notes()))
        .contains("now accepts 2 findings");
    assertThat(project.compile(strict, baseline).diagnostics()).isEmpty();
    assertThat(
            project.writeStrings("en", "a = A; b = B; e = E;").compile(strict, baseline).errors())
        .hasSize(1);
  }

  @Test
  void aWrongOptionIsTheOnlyError() {
    assertThat(shop().compile("-Al10ngen.rules=nope=off").errors()).hasSize(1);
    assertThat(messagesOf(shop().compile("-Al10ngen.report=r.pdf").errors()))
        .containsMatch("cannot determine the format of the report .*r\\.pdf from its extension");
  }

  @Test
  void aBrokenLocaleOfACatalogsKeyLeavesTheOthers() {
    String entry =
        "'k': {'localizations': {'en': "
            + PluralFileFixtures.stringUnit("Hi")
            + ", 'fr': "
            + PluralFileFixtures.stringUnit("%#@gone@")
            + ", 'de': "
            + PluralFileFixtures.stringUnit("Hallo")
            + "}}";
    FixtureProject project =
        new FixtureProject(root)
            .annotatePackage("\"L.xcstrings\"")
            .writeResource("L.xcstrings", PluralFileFixtures.stringCatalog(entry));
    assertThat(messagesOf(project.compile().warnings())).contains("[plural-form]");
    GeneratedCode generated = project.compileAndLoad("-Al10ngen.rules=plural-form=off");
    assertThat(generated.callAccessor("L10n.k", "fr")).isEqualTo("Hi");
    assertThat(generated.callAccessor("L10n.k", "de")).isEqualTo("Hallo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "warning"})
  void brokenTextsAreOmittedWhenTheirRuleIsNotAnError(String severity) {
    FixtureProject project =
        new FixtureProject(root)
            .writeStrings(
                "en",
                "a = \"Say hi\";",
                "b = Bye;",
                "clash = \"%1$@ %1$d\";",
                "cut = \"a \"b\" c\";")
            .writeStrings("fr", "a = \"Dis \"salut\"\";", "b = Salut;", "clash = \"%@\";")
            .writeResource("de.lproj/Localizable.strings", "<<<<<<< ours\na = X;\n");
    GeneratedCode generated =
        GeneratedCode.of(
            project.compile(
                "-Al10ngen.rules=syntax=" + severity + ",placeholder-conflict=" + severity));
    assertThat(generated.accessors().keySet()).containsExactly("L10n.a", "L10n.b");
    assertThat(generated.callAccessor("L10n.a", "fr")).isEqualTo("Say hi");
    assertThat(generated.callAccessor("L10n.b", "fr")).isEqualTo("Salut");
    assertThat(generated.callAccessor("L10n.a", "de")).isEqualTo("Say hi");
  }

  /**
   * Imitates Gradle, which gives processors its own environment that does not expose javac's syntax
   * trees.
   */
  @Test
  void withoutTreesItReadsTheJavaAsTextOrSaysThatItCannotTell() {
    Path ios = FileHelpers.write(root.resolve("ios/A.swift"), "L10n.A.unused").getParent();
    FixtureProject project = shop();
    Compilation withoutJavaSources =
        compileWithWrappedEnvironment(project, "-Al10ngen.sources=" + ios);
    assertThat(unusedKeys(withoutJavaSources)).isEmpty();
    assertThat(messagesOf(withoutJavaSources.notes()))
        .contains("Add the folders of your Java code");
    Compilation withJavaSources =
        compileWithWrappedEnvironment(
            project, "-Al10ngen.sources=" + ios + "," + root.resolve("src/main/java"));
    assertThat(unusedKeys(withJavaSources)).containsExactly("e.imported");
  }

  private static Compilation compileWithWrappedEnvironment(FixtureProject project, String option) {
    Processor ours = new L10nProcessor();
    Processor wrapper =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(
                        ours,
                        proxy(
                            ProcessingEnvironment.class,
                            (it, call, given) -> call.invoke(arguments[0], given)))
                    : method.invoke(ours, arguments));
    return project.compile(wrapper, option, "-Al10ngen.resourceRoots=" + project.resourcesFolder());
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            CheckOptionsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
