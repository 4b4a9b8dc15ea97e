package dev.l10ngen.processor.texts.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the accessors that take an enum. */
class EnumKeysTest {
  private CallingApp app;

  @BeforeEach
  void createProject(@TempDir Path root) {
    app = new CallingApp(root);
  }

  private static final String ENUMS =
      "enums = @dev.l10ngen.EnumKeys(type = Status.class, prefix = \"order.status\")";
  private static final String[] TEXTS = {
    "order.status.paid=Paid", "order.status.in-progress=In progress"
  };

  private CallingApp status(String constants) {
    return app.type("Status", "enum Status {" + constants + "}").options(ENUMS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".IN_PROGRESS",
        ".in_progress",
        ".in-progress",
        ".inProgress",
        ".in.progress",
        "_InProgress"
      })
  void aKeyMatchesItsConstantInAnySpelling(String suffix) {
    status("PAID, IN_PROGRESS")
        .texts("", "order.status=Status", TEXTS[0], "order.status" + suffix + "=Running")
        .texts(
            "_de",
            "order.status=Stand",
            "order.status.paid=Bezahlt",
            "order.status" + suffix + "=Offen");

    assertThat(
            app.evaluate(
                "L10n.Order.status(US, Status.IN_PROGRESS)",
                "L10n.Order.status(GERMAN, Status.PAID)",
                "L10n.Order.status(US)"))
        .containsExactly("Running", "Bezahlt", "Status")
        .inOrder();
  }

  @Test
  void aConstantWithoutAKeyIsAnErrorThatNamesTheLineToAdd() {
    String diagnostics = status("PAID, IN_PROGRESS, ON_HOLD").texts("", TEXTS).diagnostics();

    assertThat(diagnostics)
        .containsMatch("ERROR .*messages.properties:2:1.*the constant Status.ON_HOLD has no key");
    assertThat(diagnostics).contains("Add this line: order.status.on-hold=On hold");
    assertThat(app.texts("", "title=Shop").diagnostics())
        .contains("Add this line: order.status.paid=Paid");
  }

  @Test
  void aKeyWithoutAConstantIsAWarning() {
    String diagnostics =
        status("PAID")
            .texts("", TEXTS[0], TEXTS[1], "order.status.paid.description=We have it")
            .diagnostics();

    assertThat(diagnostics)
        .containsMatch("WARNING .*\"order.status.in-progress\" matches no constant of Status");
    assertThat(diagnostics).doesNotContainMatch("ERROR|description");
  }

  @Test
  void similarKeysAndConstantsAreNeverConfused() {
    assertThat(status("AB, A_B").texts("", "order.status.a_b=1").diagnostics())
        .contains("Status.AB has no key");
    assertThat(status("A_B").texts("", "order.status.a_b=1", "order.status.a-b=2").diagnostics())
        .contains("both match the constant Status.A_B");
  }

  @Test
  void theTextsShareTheirArguments() {
    status("PAID, SENT, LOST")
        .options(ENUMS + ", deferred = true, html = true")
        .texts(
            "",
            "order.status.paid=Paid by {name}",
            "# l10ngen:params int parcels, String name",
            "order.status.sent={name}: {parcels}",
            "order.status.lost=Lost");

    assertThat(
            app.evaluate(
                "L10n.Order.status(US, Status.PAID, 2, \"Ann\")",
                "L10n.Order.status(Status.SENT, 2, \"Ann\").format(US)",
                "L10n.Order.status(US, Status.LOST, 2, \"Ann\")",
                "L10n.Order.statusAsHtml(US, Status.PAID, 2, \"<\")"))
        .containsExactly("Paid by Ann", "Ann: 2", "Lost", "Paid by &lt;")
        .inOrder();
    assertThat(
            status("PAID, SENT")
                .texts("", "order.status.paid={0,number}", "order.status.sent={0,date}")
                .diagnostics())
        .contains("\"order.status.sent\" takes other arguments than \"order.status.paid\"");
  }

  @Test
  void anEnumOfALibraryWorksWithAndroidsKeys() {
    app.project
        .writeResource(
            "values/strings.xml",
            "<resources><string name='link_option_nofollow_links'>Do not follow</string></resources>")
        .annotatePackage(
            "value = \"values\", enums = @dev.l10ngen.EnumKeys(type = java.nio.file.LinkOption.class, prefix = \"link_option_\")");

    assertThat(app.evaluate("L10n.linkOption(US, java.nio.file.LinkOption.NOFOLLOW_LINKS)"))
        .containsExactly("Do not follow");
  }

  @Test
  void theEnumCanBeReorderedWithoutARecompile() {
    Path classes =
        GeneratedCode.of(
                status("PAID, IN_PROGRESS")
                    .texts("", TEXTS)
                    .compile("L10n.Order.status(US, Status.PAID)"))
            .classesFolder();
    Path changed =
        GeneratedCode.of(
                status("NEW, IN_PROGRESS, PAID")
                    .texts("", TEXTS[0], TEXTS[1], "order.status.new=New")
                    .compile())
            .classesFolder();
    FileHelpers.write(
        classes.resolve("app/Status.class"),
        FileHelpers.readBytes(changed.resolve("app/Status.class")));
    GeneratedCode code = new GeneratedCode(classes, classes);

    assertThat((Object[]) code.callStatic("Calls.all")).asList().containsExactly("Paid");
    Object added = code.loadClass("Status").getEnumConstants()[0];
    assertThat(
            assertThrows(
                AssertionError.class, () -> code.callAccessor("L10n.Order.status", "en", added)))
        .hasCauseThat()
        .hasCauseThat()
        .hasMessageThat()
        .startsWith("NEW has no text");
  }

  @Test
  void theCasesOfASelectAreCheckedInEveryLocale() {
    app.type("Status", "enum Status {PAID, SENT}")
        .texts("", "# l10ngen:params app.Status status", "a={status,select,paid{Paid} other{Open}}")
        .texts("_de", "a={status,select,bezahlt{Bezahlt} other{Offen}}");
    Compilation compilation = app.compile("L10n.a(US, Status.PAID)");

    CompilationSubject.assertThat(compilation).hadWarningCount(1);
    CompilationSubject.assertThat(compilation)
        .hadWarningContaining("the case \"bezahlt\", which matches no constant of app.Status");
    assertThat(CallingApp.run(compilation)).containsExactly("Paid");
  }

  @Test
  void checkReadsTheAnnotationAndCountsTheKeysAsUsed() {
    status("PAID, IN_PROGRESS").texts("", TEXTS);
    assertThat(CheckCommandRunner.findingSummaries(app.cli, "--sources", ".")).isEmpty();
    assertThat(CheckCommandRunner.namesWithNoUseFound(app.cli, "--sources", ".")).isEmpty();

    status("PAID, IN_PROGRESS, LOST");
    assertThat(CheckCommandRunner.findingSummaries(app.cli, "--sources", "."))
        .containsExactly("error enum-key");
  }

  @Test
  void theCommandLineFindsAnEnumInKotlinOrOnTheClassPath() {
    String generate =
        "strings src/main/resources/messages.properties --java-class app.L10n --java-output out --option enums=order.status=app.Order.Status";
    app.texts("", TEXTS)
        .cli
        .writeFile(
            "kotlin/Model.kt",
            """
      package app
      class Payment(val onPaid: () -> Unit = {}) { enum class Status { DUE } }
      class Order {
        enum class Status(val code: Int) {
          // OLD(0),
          @Deprecated("a, b") PAID(maxOf(1, 2)) { override fun toString() = "}" },
          IN_PROGRESS('{'.code);
          fun next(a: Int, b: Int) = this
        }
      }
      """);

    assertThat(app.cli.run(generate).assertFailed())
        .contains("cannot find an enum app.Order.Status");
    app.cli.run(generate + " --sources kotlin").assertSucceeded();
    String fromSources = app.cli.readFile("out/app/L10n.java");
    assertThat(fromSources)
        .containsMatch(
            "(?s)status\\(Locale locale, app.Order.Status.*case PAID:.*case IN_PROGRESS:");

    Path classes =
        GeneratedCode.of(
                app.type("Order", "class Order { enum Status {PAID, IN_PROGRESS} }").compile())
            .classesFolder();
    app.cli.run(generate + " --class-path", classes).assertSucceeded();
    assertThat(app.cli.readFile("out/app/L10n.java")).isEqualTo(fromSources);
  }
}
