package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests {@code migrate} on Java code. The code runs before and after, so the JDK and Spring give
 * the expected texts.
 */
class MigrateJavaTest {
  private static final String COMMAND =
      "migrate src/main/java --strings src/main/resources/messages.properties --java-class app.L10n";
  private static final String CALLS = "src/main/java/app/Calls.java";
  private static final String TEXTS =
      """
      package app;
      import java.text.MessageFormat;
      import java.util.*;
      final class Texts {
        private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("messages");
        static String get(String key, Object... args) {
          try {
            String text = BUNDLE.getString(key);
            return args == null || args.length == 0 ? text : MessageFormat.format(text, args);
          } catch (MissingResourceException e) {
            return "!" + key + "!";
          }
        }
        static String in(Locale locale, String key) { return ResourceBundle.getBundle("messages", locale).getString(key); }
        static String ignoring(String key, int unused) { return BUNDLE.getString(key); }
        static String checked(String key) throws java.io.IOException { return BUNDLE.getString(key); }
        static String number(String key, String a, int b) { return MessageFormat.format(BUNDLE.getString(key), a, b); }
        static String loud(String key) { return BUNDLE.getString(key).toUpperCase(Locale.ROOT); }
      }
      """;

  private FixtureProject project;
  private CliRunner cli;

  @BeforeEach
  void writeApp(@TempDir Path root) {
    project =
        new FixtureProject(root)
            .annotatePackage("\"messages.properties\"")
            .writeResource(
                "messages.properties",
                "shop.title=Shop\ninvite={0} invites {1,number} guests\nquote=It''s\nraw=It's\nraw2=It's\n")
            .writeResource("messages_en.properties", "")
            .writeResource(
                "messages_de.properties", "shop.title=Laden\ninvite={0} hat {1,number} Gäste\n")
            .writeSource("Texts", TEXTS);
    cli = new CliRunner(root);
  }

  private void writeCalls(String expression) {
    project.writeSource(
        "Calls",
        """
        package app;
        import java.text.MessageFormat;
        import java.util.*;
        import org.springframework.context.support.ResourceBundleMessageSource;
        final class Calls {
          static final String TITLE = "shop." + "title";
          static final ResourceBundle res = ResourceBundle.getBundle("messages");
          static String all() { return text(Locale.GERMANY, "Ann", 2500, "shop.title"); }
          static String text(Locale locale, String host, int count, String key) {
            ResourceBundle local = ResourceBundle.getBundle("messages", locale);
            ResourceBundleMessageSource source = new ResourceBundleMessageSource();
            source.setBasename("messages");
            source.setDefaultEncoding("UTF-8");
            source.setBundleClassLoader(Calls.class.getClassLoader());
            return %s;
          }
        }
        """
            .formatted(expression));
  }

  private Object run() {
    GeneratedCode app = GeneratedCode.of(project.compile());
    FileHelpers.copyFolder(project.resourcesFolder(), app.classesFolder());
    return app.callStatic("Calls.all");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    res.getString("shop.title")                                        | L10n.Shop.title()
    res.getString(TITLE)                                               | L10n.Shop.title()
    local.getString("shop.title")                                      | L10n.Shop.title(locale)
    MessageFormat.format(res.getString("invite"), host,  count + 1)    | L10n.invite(host,  count + 1)
    MessageFormat.format(res.getString("invite"), new Object[] {host, 3, key}) | L10n.invite(host, 3)
    MessageFormat.format(res.getString("invite"), Texts.get(TITLE), 1) | L10n.invite(L10n.Shop.title(), 1)
    new MessageFormat(local.getString("invite"), locale).format(new Object[] {host, count}) | L10n.invite(locale, host, count)
    source.getMessage("invite", new Object[] {host, count}, locale)    | L10n.invite(locale, host, count)
    source.getMessage("raw", null, locale)                             | L10n.raw(locale)
    Texts.get("invite", host, count)                                   | L10n.invite(host, count)
    Texts.get("raw")                                                   | L10n.raw()
    Texts.in(Locale.GERMAN, "shop.title")                              | L10n.Shop.title(Locale.GERMAN)
    """)
  void aRewrittenCallGivesTheSameText(String before, String after) {
    writeCalls(before);
    Object expected = run();

    cli.run(COMMAND + " --write").assertSucceeded();

    assertThat(cli.readFile(CALLS)).contains("return " + after + ";");
    assertThat(run()).isEqualTo(expected);
    assertThat(cli.run(COMMAND + " --write").out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    res.getString(key)                                            | its key is computed
    res.getString("shop.titel")                                   | has no accessor
    res.getString("invite")                                       | is formatted elsewhere
    res.getString(/* Why. */ "shop.title")                        | a comment inside it
    MessageFormat.format(res.getString("invite"), host)           | too few arguments
    MessageFormat.format(res.getString("invite"), host, (Object) count) | the accessor's type
    MessageFormat.format(res.getString("invite"), host, 1, all()) | may have an effect
    MessageFormat.format(res.getString("invite"), List.of(1).toArray()) | in an array
    MessageFormat.format(res.getString("quote"), host)            | apostrophes
    MessageFormat.format(local.getString("invite"), host, count)  | another locale
    String.format(res.getString("invite"), host, count)           | another syntax
    source.getMessage("shop.title", null, "Shop", locale)         | a default message
    Texts.ignoring("raw", count++)                                | may have an effect
    Texts.checked("raw")                                          | does more than look up
    Texts.number("invite", host, 'A')                             | computed by a wrapper
    source.getMessage("invite", new Object[] {(Object) host, 1}, locale) | Spring may resolve
    Texts.loud("shop.title")                                      | does more than look up
    List.of(res).get(0).getString("shop.title")                   | is not known
    """)
  void aCallWhoseTextCouldChangeIsListedAndLeft(String call, String reason) {
    writeCalls(call);
    String before = cli.readFile(CALLS);

    assertThat(cli.run(COMMAND + " --write").err())
        .containsMatch("Calls.java:15:.* call skipped: .*" + reason);
    assertThat(cli.readFile(CALLS)).isEqualTo(before);
  }

  @Test
  void onlyTheCallsAndWhatTheyAloneUsedChange() {
    String code =
        """
        package other;

        import java.text.MessageFormat;
        import java.util.List;
        import java.util.ResourceBundle;

        class Page {
        \tprivate static final ResourceBundle RES = ResourceBundle.getBundle("messages");

        \t// Grüße
        \tList<String> rows = List.of( RES.getString("shop.title") , MessageFormat.format(RES.getString("invite"),
        \t\t"Ann", /* all */ 2));
        }
        """
            .replace("\n", "\r\n");
    Path file = project.resourcesFolder().resolveSibling("java/other/Page.java");
    FileHelpers.write(file, code.getBytes(ISO_8859_1));

    assertThat(cli.run(COMMAND).out()).contains("+import app.L10n;");
    assertThat(FileHelpers.readBytes(file)).isEqualTo(code.getBytes(ISO_8859_1));
    cli.run(COMMAND + " --write").assertSucceeded();

    assertThat(new String(FileHelpers.readBytes(file), ISO_8859_1))
        .isEqualTo(
            """
        package other;

        import app.L10n;
        import java.util.List;

        class Page {
        \t// Grüße
        \tList<String> rows = List.of( L10n.Shop.title() , L10n.invite(
        \t\t"Ann", /* all */ 2));
        }
        """
                .replace("\n", "\r\n"));
  }

  @Test
  void parametersAreDeclaredFromTheCallers() {
    project.annotatePackage("value = \"messages.properties\", strict = true");
    writeCalls("Texts.get(\"invite\", host, count)");
    Object expected = run();

    cli.run(COMMAND + " --declare-params --write").assertSucceeded();

    assertThat(cli.readFile("src/main/resources/messages.properties"))
        .startsWith("shop.title=Shop\n# l10ngen:params String host, int count\ninvite=");
    assertThat(run()).isEqualTo(expected);
  }

  @Test
  void theAnnotationsOptionsDecideWhatCompiles() {
    project.annotatePackage(
        "value = \"messages.properties\", strict = true, explicitLocale = true");
    writeCalls("Texts.get(\"invite\", count, count) + Texts.get(\"raw\")");
    Object expected = run();

    assertThat(cli.run(COMMAND + " --write").err()).contains("try --declare-params");
    assertThat(cli.readFile(CALLS)).contains("L10n.raw(java.util.Locale.getDefault())");
    assertThat(run()).isEqualTo(expected);
  }

  @Test
  void aPrintfBundleMovesToo() {
    project
        .writeResource("messages.properties", "invite=%s invites %,d guests")
        .writeResource("messages_de.properties", "invite=%s hat %,d Gäste");
    writeCalls("String.format(locale, local.getString(\"invite\"), host, count)");
    Object expected = run();

    cli.run(COMMAND + " --write").assertSucceeded();

    assertThat(cli.readFile(CALLS)).contains("return L10n.invite(locale, host, count);");
    assertThat(run()).isEqualTo(expected);
  }

  @Test
  void aMockOfTheLookupGetsOneWarning() {
    writeCalls("source.getMessage(\"raw\", null, locale)");
    cli.writeFile(
        "src/test/java/CallsTest.java",
        "class CallsTest { @Mock private ResourceBundleMessageSource a; @Mock ResourceBundleMessageSource b; }");

    assertThat(
            cli.run(COMMAND).err().lines().filter(it -> it.contains("warning: tests mock")).count())
        .isEqualTo(1);
  }

  @Test
  void withoutLookupsItSaysWhatItLookedFor() {
    project.writeSource("Texts", "package app;\nclass Texts {}");

    assertThat(cli.run(COMMAND).err()).contains("Looked for ResourceBundle.getString");
    assertThat(cli.run("migrate src/main/java").err()).contains("--java-class");
  }

  @Test
  void aFileWithASyntaxErrorIsReportedAndTheOthersMove() {
    writeCalls("res.getString(TITLE)");
    project.writeSource("Broken", "package app;\nclass Broken { String a = Texts.get(\"raw\" }");

    assertThat(cli.run(COMMAND + " --write").assertFailed())
        .containsMatch("Broken.java:2:.*cannot be parsed");
    assertThat(cli.readFile(CALLS)).contains("L10n.Shop.title()");
  }

  @Test
  void namesThatMeanSomethingElseAtTheCallAreNotUsed() {
    project.writeSource(
        "Calls",
        """
    package app;
    import java.util.*;
    final class Calls {
      private static final ResourceBundle A = ResourceBundle.getBundle("messages"), Z = ResourceBundle.getBundle("messages", Locale.GERMAN);
      static class L10n {}
      static String all() {
        String text = A.getLocale() + Z.getString("shop.title");
        for (Locale each : List.of(Locale.GERMAN)) {
          ResourceBundle bundle = ResourceBundle.getBundle("messages", each);
          each = Locale.ROOT;
          text += bundle.getString("shop.title");
        }
        Locale locale = Locale.GERMAN;
        ResourceBundle outer = ResourceBundle.getBundle("messages", locale);
        return text + new Object() {
          Locale locale = Locale.ROOT;
          String title() { return outer.getString("shop.title"); }
        }.title();
      }
    }
    """);
    Object expected = run();

    assertThat(cli.run(COMMAND + " --write").err()).contains("Calls changed: 1.");
    assertThat(run()).isEqualTo(expected);
  }
}
