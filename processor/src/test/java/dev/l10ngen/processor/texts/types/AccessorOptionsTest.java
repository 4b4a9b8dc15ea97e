package dev.l10ngen.processor.texts.types;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the mistakes that the accessors reject by default, and the options that change them. */
class AccessorOptionsTest {
  private CallingApp app;

  @BeforeEach
  void createProject(@TempDir Path root) {
    app = new CallingApp(root);
  }

  private static final String MAIL = "mail.body=Hello {0}, your order {1} ships to {2}";
  private static final String MISPLACED_LOCALE = "L10n.Mail.body(GERMAN, \"Ann\", \"A-17\")";

  @Test
  void aLocaleInThePlaceOfAnArgumentIsAWarningWithoutAnyFlag() {
    app.texts("", MAIL);
    Compilation compilation = app.compile(MISPLACED_LOCALE);

    CompilationSubject.assertThat(compilation).hadWarningContaining("marked for removal");
    assertThat(CallingApp.run(compilation))
        .containsExactly("Hello de, your order Ann ships to A-17");
  }

  @Test
  void aMethodReferenceDrawsThatWarningToo() {
    app.texts("", "hi=Hello {0}");

    assertThat(app.diagnostics("(java.util.function.Function<Locale, String>) L10n::hi"))
        .contains("marked for removal");
  }

  @Test
  void aLocaleThatIsMeantAsAnArgumentDrawsNoWarning() {
    app.texts(
        "", "cast=Unsupported: {0}", "# l10ngen:params Locale tag", "declared=Unsupported: {0}");

    assertThat(
            app.evaluate(
                "L10n.cast((Object) GERMAN)", "L10n.cast(US, GERMAN)", "L10n.declared(GERMAN)"))
        .containsExactly("Unsupported: de", "Unsupported: de", "Unsupported: de");
  }

  @Test
  void theClassStillCompilesAgainstJava8sLibrary() {
    app.texts("", MAIL).compile(MISPLACED_LOCALE);

    CompilationSubject.assertThat(app.project.compile("--release", "8", "-Xlint:deprecation"))
        .hadWarningContaining("has been deprecated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=Hi {0}", "a=Hi {name}", "a=Hi %s"})
  void strictAcceptsOnlyText(String line) {
    app.texts("", line).options("strict = true");

    assertThat(app.evaluate("L10n.a(US, new StringBuilder(\"Ann\"))")).containsExactly("Hi Ann");
    for (String wrong : List.of("GERMAN", "Optional.of(\"Ann\")", "new String[] {\"Ann\"}")) {
      assertThat(app.diagnostics("L10n.a(" + wrong + ")"))
          .containsMatch("ERROR incompatible types: .* java.lang.CharSequence");
    }
  }

  @Test
  void strictAppliesToAndroidAndSparesBooleans() {
    app.project
        .writeResource(
            "values/strings.xml", "<resources><string name='a'>%1$s %2$b</string></resources>")
        .annotatePackage("value = \"values\", strict = true");

    assertThat(app.evaluate("L10n.a(US, \"on:\", false)")).containsExactly("on: false");
    assertThat(app.diagnostics("L10n.a(GERMAN, false)")).contains("ERROR");
  }

  @Test
  void strictReportsATranslationThatNeedsANumber() {
    app.texts("", "files={0} files")
        .texts("_de", "files={0,choice,1#Eine Datei|1<{0} Dateien}")
        .options("strict = true");

    assertThat(app.diagnostics())
        .contains("a choice needs a number, but strict makes that argument a CharSequence");
    assertThat(
            app.texts("", "# l10ngen:params int count", "files={0} files")
                .evaluate("L10n.files(GERMAN, 1)"))
        .containsExactly("Eine Datei");
  }

  @Test
  void explicitLocaleLeavesOnlyTheAccessorsWithALocale() {
    app.texts("", MAIL, "title=Shop").options("explicitLocale = true");

    assertThat(app.evaluate("L10n.title(US)")).containsExactly("Shop");
    assertThat(app.diagnostics("L10n.title()")).contains("ERROR");
    assertThat(app.diagnostics(MISPLACED_LOCALE)).contains("ERROR");
  }

  @ParameterizedTest
  @CsvSource({"{0}, {0}", "%s, %s", "{id}, {what}"})
  void aMessageIsFormattedInTheLocaleOfTheTextThatShowsIt(String inner, String outer) {
    app.texts("", "order=order " + inner, "sent=Sent: " + outer)
        .texts("_de", "order=Auftrag " + inner, "sent=Gesendet: " + outer)
        .options("deferred = true, explicitLocale = true");

    assertThat(
            app.evaluate(
                "L10n.sent(GERMAN, L10n.order(\"A-17\"))",
                "L10n.sent(L10n.order(\"A-17\")).format(US)"))
        .containsExactly("Gesendet: Auftrag A-17", "Sent: order A-17")
        .inOrder();
  }

  @Test
  void aMessageCanBeDeclaredForApplesPlaceholder() {
    app.project
        .writeStrings(
            "en", "order = order;", "/* l10ngen:params Message what */", "sent = \"Sent: %@\";")
        .writeStrings("de", "order = Auftrag;", "sent = \"Gesendet: %@\";")
        .annotatePackage("value = \"Localizable.strings\", deferred = true");

    assertThat(app.evaluate("L10n.sent(L10n.order()).format(GERMAN)"))
        .containsExactly("Gesendet: Auftrag");
  }

  @Test
  void anHtmlAccessorEscapesOnlyTheArguments() {
    app.texts("", "hi=<b>Hi</b> {0}", "bye=<i>Bye</i>").options("html = true");

    assertThat(
            app.evaluate("L10n.hiAsHtml(US, \"<A&B>\")", "L10n.byeAsHtml()", "L10n.hi(US, \"<\")"))
        .containsExactly("<b>Hi</b> &lt;A&amp;B&gt;", "<i>Bye</i>", "<b>Hi</b> <")
        .inOrder();
    assertThat(app.diagnostics("L10n.hiAsHtml(US)")).contains("marked for removal");
    assertThat(app.texts("", "hi=a", "hiAsHtml=b").diagnostics())
        .contains("the accessors of \"hi\" and \"hiAsHtml\" would both be hiAsHtml");
  }

  @Test
  void oneAnnotationTakesATreeOfBundles() {
    app.project
        .writeResource("org/kse/gui/actions/resources.properties", "exit=Exit")
        .writeResource("org/kse/gui/actions/resources_de.properties", "exit=Beenden")
        .writeResource("org/kse/crypto/resources_en.properties", "exit=Abort")
        .writeResource("org/kse/resources.properties", "title=KSE")
        .writeResource("org/kse/version.properties", "number=5")
        .annotatePackage("\"org/kse/**/resources.properties\"");

    assertThat(
            CallingApp.run(
                app.compile(
                    "L10n.GuiActionsResources.exit(GERMAN)",
                    "L10n.CryptoResources.exit(US)",
                    "L10n.Resources.title(US)",
                    "L10n.TRANSLATIONS.tables().toString()")))
        .containsExactly(
            "Beenden", "Abort", "KSE", "[crypto.resources, gui.actions.resources, resources]")
        .inOrder();
    app.project.annotatePackage("\"org/kse/**/absent.properties\"");
    assertThat(app.diagnostics()).contains("cannot find \"org/kse/**/absent.properties\"");
  }
}
