package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests that a bundle's findings agree with what the app's code does, and with what its readers
 * see.
 */
class BundleFindingsTest {
  @TempDir Path root;
  private CliRunner cli;

  @BeforeEach
  void createRunner() {
    cli = new CliRunner(root);
  }

  private List<String> findings() {
    return CheckCommandRunner.findingSummaries(
        cli, "--sources", ".", "--rules", "unused-key=off,missing-key=off,call-arguments=off");
  }

  private String notes() {
    return CheckCommandRunner.jsonReport(cli, "--sources", ".", "--rules", "unused-key=off")
        .get("notes")
        .toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    A.java | show(get("pay.failed", id, sum));                                 | false
    A.java | show(get("pay.failed", id));                                      | true
    A.java | show(source.getMessage("pay.failed", new Object[] {a, f(b, c)}, locale)); | false
    A.java | show(source.getMessage("pay.failed", new Object[] {f(b, c)}, locale));    | true
    A.java | show(source.getMessage("pay.failed", args, locale));              | false
    A.java | show(format(bundle.getString("pay.failed"), id, sum));            | false
    A.java | show(bundle.getString("pay.failed"), id, sum);                    | true
    A.java | show(get("pay.failed", id, sum)); show(get("pay.failed", id));    | true
    A.java | show(get("pay.failed", id, sum)); L10n.Pay.failed(id);            | true
    A.java | MessageSource s; show(s.getMessage("pay.failed", new Object[0], "No", l)); | true
    A.java | Errors e; e.rejectValue("sum", "pay.failed", "No");               | true
    A.kt   | show(get("pay.failed", id, sum))                                  | false
    a.html | <p th:text="#{pay.failed(${id}, ${sum})}"></p>                    | false
    a.jsp  | <fmt:message key="pay.failed"> <fmt:param/><fmt:param/></fmt:message> | false
    a.jsp  | <fmt:message key="pay.failed"/>                                   | true
    A.java | show("other");                                                    | true
    """)
  void aFurtherArgumentIsReportedUnlessTheCodePassesIt(
      String file, String code, boolean isReported) {
    cli.writeFile("messages.properties", "pay.failed=Payment {0} failed")
        .writeFile("messages_de.properties", "pay.failed=Zahlung {0} über {1}")
        .writeFile(file, code);

    assertThat(findings())
        .isEqualTo(isReported ? List.of("placeholder-mismatch de pay.failed") : List.of());
  }

  @Test
  void aLookupThatCannotBeFollowedGivesANote() {
    cli.writeFile("messages.properties", "pay.failed=Failed")
        .writeFile("messages_de.properties", "pay.failed=Zahlung {0}")
        .writeFile("A.java", "String KEY = \"pay.failed\";");

    assertThat(findings()).isEmpty();
    assertThat(notes()).contains("whether the code passes it: \"pay.failed\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    Can't open {0}       | NLS.bind(Messages.open_failed, f)             | false
    Cannot open '{0}'    | NLS.bind(Messages.open_failed, f)             | true
    Can't open {0}       | MessageFormat.format(Messages.open_failed, f) | true
    """)
  void eclipsesBindKeepsOnlyAnUnpairedApostrophe(String text, String call, boolean isReported) {
    cli.writeFile("Messages.properties", "open_failed=" + text)
        .writeFile("Messages.java", "class Messages extends NLS { static String open_failed; }")
        .writeFile("A.java", "show(" + call + ");");

    assertThat(findings()).isEqualTo(isReported ? List.of("apostrophe en open_failed") : List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    At least {min}                   | Mindestens                            | placeholder-dropped
    {a.b} is missing                 | {a.c} fehlt                           | placeholder-mismatch
    Bad ${validatedValue}            | Schlecht {validatedValue}             | placeholder-mismatch
    Hi {{name}}                      | Hallo {name}                          | placeholder-mismatch
    {0} under ${inclusive ? 'x' : ''} | {0} unter ${inclusive ? 'y' : ''}    |
    Use ${variable} here             | Nutze ${Variablenname}                |
    Usage: tool {file}               | Aufruf: tool {Datei} {0}              | placeholder-mismatch
    <html>One<br>two</html>          | <html>Eins<br>zwei                    |
    <html>One<br>two</html>          | Eins zwei                             |
    <html>One<br>two</html>          | Eins<br>zwei                          | markup
    {g,select,f{She} other{They}}    | {g,select,f{Sie} n{Es} other{Alle}}   |
    """)
  void aTranslationIsComparedWithItsBase(String base, String german, String rule) {
    cli.writeFile("messages.properties", "a=" + base + "\nb={0}")
        .writeFile("messages_de.properties", "a=" + german);

    assertThat(findings()).isEqualTo(rule == null ? List.of() : List.of(rule + " de a"));
  }

  @Test
  void theValidatorsTextsMayQuoteTheirVariables() {
    cli.writeFile("ValidationMessages.properties", "a=at most {value}\nb=a {type} code")
        .writeFile(
            "ValidationMessages_tr.properties", "a='{value}' ${value > 1 ? 'x' : 'y'}\nb={type}");

    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    a=Keep the door\\⏎  shut                | true
    a=Keep the door \\⏎  shut               | false
    a=Keep the door\\n\\⏎  shut             | false
    a=Keep the door\\⏎  \\ shut             | false
    a=first,\\⏎  second                     | false
    a=See https://example.\\⏎  org/help now | false
    a=Java を使用して、\\⏎  ください         | false
    a=Keep the do\\⏎  or shut⏎b=A door      | false
    a=Name:\\ ⏎b=Next                       | false
    a=Wipe your feet\\ ⏎  before you come   | true
    """)
  void aContinuedLineIsReportedOnlyIfItLosesSomething(String lines, boolean isReported) {
    cli.writeFile("messages.properties", lines.replace('⏎', '\n'));

    assertThat(findings()).isEqualTo(isReported ? List.of("line-continuation en a") : List.of());
  }

  @Test
  void aTranslationThatTheUserNamesIsNoGuess() {
    cli.writeFile("texts_de.properties", "a=A\nb=B").writeFile("texts_fr.properties", "a=A");

    assertThat(findings()).isEmpty();
    assertThat(cli.run("check .").out()).doesNotContain("missing-key");
    assertThat(cli.run("check texts_de.properties").out()).contains("\"b\" is missing in fr");
    assertThat(cli.run("check . --option baseLocale=de").out()).contains("\"b\" is missing in fr");
  }

  @Test
  void aRootFileThatDoesNotReadAsEnglishGivesANote() {
    cli.writeFile("messages.properties", "a=" + "Das ist ein Satz. ".repeat(60))
        .writeFile("messages_fr.properties", "a=A");

    assertThat(notes()).contains("does not read as English");
  }

  @Test
  void conversionReportsWhatItLoses() {
    cli.writeFile(
            "in/messages.properties",
            "a=Root\nfew={0,choice,0#few|5#lots}\nowed={0,choice,-1#overdrawn|0#fine}\nbell={0,choice,1#\\u0007|1<many}")
        .writeFile("in/messages_en.properties", "a=English")
        .writeFile("in/messages_he.properties", "a=new")
        .writeFile("in/messages_iw.properties", "a=old")
        .writeFile("in/messages_fr_FR_acme.properties", "a=acme")
        .writeFile("in/messages_de__informal.properties", "a=du");

    String apple = cli.run("convert in --to strings -o apple --show-all").err();
    assertThat(apple).contains("\"a\" has another text in messages_he.properties");
    assertThat(apple).contains("\"bell\" is a plural with a control character");
    assertThat(apple).contains("\"few\" has a separate text for the numbers 2 to 4");
    assertThat(apple).contains("the text \"overdrawn\" for negative");
    assertThat(apple).contains("the variant of the locale fr-FR-x-lvariant-acme");
    assertThat(apple).contains("the root file and the file for en differ");
    assertThat(cli.run("convert in --to android -o android --show-all").err())
        .contains("the numbers 0, 2 to 4");
    cli.run("convert in --to properties -o java").assertSucceeded();
    assertThat(cli.readFile("java/messages_fr_FR_acme.properties")).contains("a=acme");
    assertThat(cli.readFile("java/messages_de__informal.properties")).contains("a=du");
  }

  @ParameterizedTest
  @CsvSource({"new, false", "old, true"})
  void androidsTwoHebrewFoldersAreReportedIfTheyDiffer(String text, boolean isReported) {
    Map.of("values", "A", "values-he", "new", "values-iw", text)
        .forEach(
            (folder, it) ->
                cli.writeFile(
                    "res/" + folder + "/strings.xml",
                    "<resources><string name=\"a\">" + it + "</string></resources>"));

    assertThat(findings()).isEqualTo(isReported ? List.of("duplicate-key he a") : List.of());
  }

  @Test
  void aRegularExpressionInATextDoesNotStopTheBuild() {
    cli.writeFile("messages.properties", "hint=Must match [0-9a-f]{128}");
    assertThat(findings()).containsExactly("placeholder-style en hint");
  }

  @Test
  void aStrayByteAfterAByteOrderMarkIsAWarning() {
    FileHelpers.write(
        root.resolve("messages.properties"),
        "\u00EF\u00BB\u00BFz=Z\na=caf\u00E9".getBytes(ISO_8859_1));
    assertThat(findings()).containsExactly("garbled-text en");
  }

  @Test
  void formatDoesNotMoveTheSecondHalfOfACutText() {
    String content = "a=You have \\ \n  new mail\nb=Bye\n";
    assertThat(cli.writeFile("messages.properties", content).run("format .").assertFailed())
        .contains("has a space after its backslash");
    assertThat(cli.readFile("messages.properties")).isEqualTo(content);
  }
}
