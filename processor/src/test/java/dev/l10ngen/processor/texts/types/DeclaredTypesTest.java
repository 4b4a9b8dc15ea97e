package dev.l10ngen.processor.texts.types;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the names, types and order that {@code l10ngen:params} gives to parameters. */
class DeclaredTypesTest {
  private CallingApp app;

  @BeforeEach
  void createProject(@TempDir Path root) {
    app = new CallingApp(root);
  }

  @Test
  void aDeclaredTypeIsTheOnlyOneThatCompiles() {
    app.texts("", "# l10ngen:params String name, int count", "cart.summary={0} has {1} items");

    assertThat(app.evaluate("L10n.Cart.summary(US, \"Ann\", 1234)"))
        .containsExactly(
            new MessageFormat("{0} has {1} items", Locale.US).format(new Object[] {"Ann", 1234}));
    for (String wrong : List.of("3, \"Ann\"", "GERMAN, 3", "\"Ann\", 3.5")) {
      assertThat(app.diagnostics("L10n.Cart.summary(" + wrong + ")")).contains("ERROR");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    short               | {0,number}               | (short) 1234                   | 1,234
    byte                | %.1f                     | (byte) 3                       | 3.0
    float               | {0}                      | 1.5f                           | 1.5
    boolean             | {0,select,true{y} other{n}} | true                        | y
    char                | %c                       | 'x'                            | x
    BigDecimal          | {0,number,0.00}          | new BigDecimal("1.005")        | 1.00
    BigInteger          | %,d                      | BigInteger.TEN.pow(19)         | 10,000,000,000,000,000,000
    LocalDate           | {0,date,long}            | LocalDate.of(2020, 2, 29)      | February 29, 2020
    java.time.LocalTime | {0,date,HH'h'mm}         | LocalTime.of(9, 5)             | 09h05
    YearMonth           | {0,date,MMMM yyyy}       | YearMonth.of(2020, 2)          | February 2020
    MonthDay            | %tB                      | MonthDay.of(2, 29)             | February
    java.util.List      | {0}                      | List.of(1)                     | [1]
    Duration            | {0}                      | Duration.ofMinutes(2)          | PT2M
    java.util.UUID      | {0}                      | new UUID(0, 1)                 | 00000000-0000-0000-0000-000000000001
    """)
  void eachTypeIsShownAsItsPlatformShowsIt(
      String type, String placeholder, String value, String expected) {
    app.texts("", "# l10ngen:params " + type + " value", "a=" + placeholder);

    assertThat(app.evaluate("L10n.a(US, " + value + ")")).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    String a        | {0,number}             | {0,number} needs a number
    String a        | {a,plural,other{#}}    | a plural needs a number
    double a        | %d                     | %d needs a whole number
    int a           | %b                     | %b needs a boolean
    long a          | {0,date}               | these fields: year, month, day
    LocalTime a     | {0,date,long}          | these fields: year, month, day
    LocalDate a     | {0,time}               | these fields: time
    YearMonth a     | {0,date,d MMMM}        | these fields: month, day
    LocalDate a     | %tH                    | these fields: time
    double a        | {a,select,other{x}}    | a select needs a keyword
    app.Customer a  | {0,number}             | {0,number} needs a number
    app.Absent a    | {0}                    | the class app.Absent, which cannot be found
    Strng a         | {0}                    | Did you mean "String"?
    Map<A, B> a     | {0}                    | the unknown type "Map<A, B>"
    int n, int nme  | {name}                 | does not declare the argument "name"
    LocalTime a     | {0,time,long}          | these fields: time, zone
    String a        | {0} {1}                | but its text takes 2
    a, b            | {0}                    | but its text takes 1
    int a, int a    | {0} {1}                | one name of its own
    int Count       | {0}                    | not a valid accessor or parameter name
    """)
  void aWrongDirectiveIsAnErrorAtItsLine(String directive, String text, String message) {
    app.type("Customer", "class Customer {}")
        .texts("", "first=x", "# l10ngen:params " + directive, "# For translators.", "a=" + text);

    String diagnostics = app.diagnostics();
    assertThat(diagnostics).containsMatch("ERROR .*messages.properties:2:3");
    assertThat(diagnostics).contains(message);
  }

  @Test
  void aDirectiveCanDeclareAnArgumentThatOnlyTranslationsShow() {
    app.texts(
            "",
            "# l10ngen:params String gender, String name",
            "hi=Dear {name}",
            "# l10ngen:params int count",
            "more=It''s more")
        .texts("_de", "hi={gender,select,f{Liebe} other{Lieber}} {name}", "more=Noch {count}");

    assertThat(
            app.evaluate(
                "L10n.hi(GERMAN, \"f\", \"Ann\")",
                "L10n.hi(US, \"f\", \"Ann\")",
                "L10n.more(GERMAN, 1000)",
                "L10n.more(US, 2)"))
        .containsExactly("Liebe Ann", "Dear Ann", "Noch 1.000", "It's more")
        .inOrder();
  }

  @Test
  void thatWorksInApplesAndAndroidsFilesToo() {
    app.project
        .writeStrings("en", "/* l10ngen:params int count */", "more = More;")
        .writeStrings("de", "more = \"Noch %d\";")
        .annotatePackage("\"Localizable.strings\"");
    assertThat(app.evaluate("L10n.more(GERMAN, 2)", "L10n.more(US, 2)"))
        .containsExactly("Noch 2", "More")
        .inOrder();

    app.project
        .writeResource(
            "values/strings.xml",
            "<resources><!-- l10ngen:params int count --><string name='more'>More</string></resources>")
        .writeResource(
            "values-de/strings.xml", "<resources><string name='more'>Noch %d</string></resources>")
        .annotatePackage("\"values\"");
    assertThat(app.evaluate("L10n.more(GERMAN, 2)", "L10n.more(US, 2)"))
        .containsExactly("Noch 2", "More")
        .inOrder();
  }

  @Test
  void aTranslationThatTheTypeDoesNotSuitFallsBack() {
    app.texts("", "# l10ngen:params LocalTime at", "a=At {0,date,HH:mm}")
        .texts("_de", "a=Am {0,date,long}");
    Compilation compilation = app.compile("L10n.a(GERMAN, LocalTime.NOON)");

    CompilationSubject.assertThat(compilation)
        .hadWarningContaining("but the base declares \"LocalTime at\"");
    assertThat(CallingApp.run(compilation)).containsExactly("At 12:00");
  }

  @Test
  void namedArgumentsAreBoundByName() {
    app.texts("", "# l10ngen:params host, guest", "invited={guest} was invited by {host}")
        .texts("_de", "invited={host} lud {guest} ein");

    assertThat(
            app.evaluate(
                "L10n.invited(US, \"Host\", \"Guest\")",
                "L10n.invited(GERMAN, \"Host\", \"Guest\")",
                "L10n.TRANSLATIONS.table(\"messages\").format(US, \"invited\", \"Host\", \"Guest\")"))
        .containsExactly(
            "Guest was invited by Host", "Host lud Guest ein", "Guest was invited by Host")
        .inOrder();
  }

  @Test
  void soAreArgumentsThatHaveBothANameAndAPosition() {
    app.project
        .writeResource(
            "values/strings.xml",
            """
    <resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
      <!-- l10ngen:params host, guest -->
      <string name="invited"><xliff:g id="guest">%1$s</xliff:g> was invited by <xliff:g id="host">%2$s</xliff:g></string>
    </resources>
    """)
        .annotatePackage("value = \"values\", deferred = true");

    assertThat(
            app.evaluate(
                "L10n.invited(US, \"Host\", \"Guest\")",
                "L10n.invited(\"Host\", \"Guest\").locArgs()"))
        .containsExactly("Guest was invited by Host", List.of("Guest", "Host"))
        .inOrder();
  }

  @Test
  void aCallInTheOrderOfRelease020StillCompilesIfItsTypesTellTheOrder() {
    app.texts(
        "",
        "# l10ngen:params host, count",
        "guests={count,plural,one{# guest} other{# guests}} of {host}");

    assertThat(CallingApp.run(app.compile("L10n.guests(US, 2, \"Ann\")")))
        .containsExactly("2 guests of Ann");
    assertThat(app.evaluate("L10n.guests(US, \"Ann\", 2)", "L10n.guests(US, 7, 2)"))
        .containsExactly("2 guests of Ann", "2 guests of 7");
  }

  @ParameterizedTest
  @CsvSource({
    "strings, en.lproj/Localizable.strings",
    "xcstrings, Localizable.xcstrings",
    "android, values",
    "properties, messages.properties"
  })
  void theDirectivesSurviveConversion(String format, String input) {
    app.texts(
        "",
        "# l10ngen:name welcome",
        "# l10ngen:params String host, int count, String gender",
        "a={count,plural,one{A guest} other{# guests}} of {host}");
    app.cli
        .run("convert src/main/resources --to " + format + " -o src/main/resources/out")
        .assertSucceeded();
    app.project.annotatePackage("\"out/" + input + "\"");

    assertThat(app.evaluate("L10n.welcome(US, \"Ann\", 1234, \"f\")"))
        .containsExactly("1,234 guests of Ann");
    assertThat(app.diagnostics("L10n.welcome(US, 1, 1234, \"f\")")).contains("ERROR");
  }

  @Test
  void swiftGetsTheNearestTypes() {
    app.texts(
        "",
        "# l10ngen:params String name, long count, BigDecimal price, boolean isNew, LocalDate day",
        "a={0} {1} {2} {3} {4,date}");

    assertThat(app.cli.run("strings src/main/resources/messages.properties").assertSucceeded())
        .contains(
            "func a(_ name: String, _ count: Int, _ price: Double, _ isNew: Bool, _ day: String)");
  }
}
