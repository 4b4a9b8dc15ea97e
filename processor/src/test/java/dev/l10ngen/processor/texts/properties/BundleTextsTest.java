package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Message;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the code that is generated from a bundle's texts, and how invalid texts are handled. */
class BundleTextsTest {
  private BundleApp app;

  @BeforeEach
  void createProject(@TempDir Path root) {
    app = new BundleApp(root);
  }

  @Test
  void parametersHaveTheNarrowestTypesAndCallsCompile() {
    app.file(
            "",
            "# l10ngen:params who, total",
            "sum={0} pays {1,number,#,##0.00}",
            "day={day, select, monday {Monday} other {Later}}, {on, date,yyyy-MM-dd}",
            "rank={place, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}")
        .project()
        .writeSource(
            "Calls",
            """
            package app;

            /** Calls. */
            final class Calls {
              /** Has no instances. */
              private Calls() {}

              /**
               * Calls each.
               *
               * @return the texts
               */
              static String all() {
                java.util.Locale en = java.util.Locale.US;
                java.time.LocalDate date = java.time.LocalDate.of(1500, 3, 1);
                return String.join(
                    "|",
                    L10n.sum(en, 1234, new java.math.BigDecimal("12345678901234567890.12")),
                    L10n.day(en, java.time.DayOfWeek.MONDAY, date),
                    L10n.day(en, "friday", java.sql.Date.valueOf("2020-02-29")),
                    L10n.rank(en, 22));
              }
            }
            """);
    GeneratedCode built = app.project().compileAndLoad();
    assertThat(built.callStatic("Calls.all"))
        .isEqualTo(
            "1,234 pays 12,345,678,901,234,567,890.12|Monday, 1500-03-01|Later, 2020-02-29|22nd");
    assertThat(FileHelpers.readString(built.sourceFile("L10n.java")))
        .contains("sum(Object who, Number total)");
    assertThat(FileHelpers.readString(built.sourceFile("L10n.java")))
        .contains("day(CharSequence day, TemporalAccessor on)");
  }

  @Test
  void aTimeIsShownInItsOwnZone() {
    dev.l10ngen.runtime.Table table =
        app.file("", "at={0,time,HH:mm}", "full={0,date,full} {0}")
            .build()
            .translations()
            .table("messages");
    assertThat(
            table.format(
                Locale.US, "at", ZonedDateTime.parse("2020-06-01T23:30+09:00[Asia/Tokyo]")))
        .isEqualTo("23:30");
    assertThat(table.format(Locale.US, "at", LocalTime.of(7, 5))).isEqualTo("07:05");
    Instant now = Instant.parse("2020-06-01T23:30:00Z");
    ZonedDateTime prefixed = now.atZone(ZoneId.of("UTC+02:00"));
    assertThat(table.format(Locale.US, "at", prefixed))
        .isEqualTo(DateTimeFormatter.ofPattern("HH:mm", Locale.US).format(prefixed));
    assertThat(table.format(Locale.US, "at", now))
        .isEqualTo(new MessageFormat("{0,time,HH:mm}").format(new Object[] {Date.from(now)}));
    assertThat(table.format(Locale.FRANCE, "full", Date.from(now)))
        .isEqualTo(
            new MessageFormat("{0,date,full} {0}", Locale.FRANCE)
                .format(new Object[] {Date.from(now)}));
  }

  @Test
  void icuTextsGetTheJdksDatesAndPatterns() {
    String pattern =
        "{d, date, yyyy-MM-dd} {n, number, 0.00} {n, number, percent} {n, plural, one {{n,number,0.0} mile} other {{n,number,0.0} miles}}";
    Date date = new Date(0);
    assertThat(
            app.file("", "a=" + pattern)
                .build()
                .translations()
                .table("messages")
                .format(Locale.US, "a", date, 1))
        .isEqualTo(
            new com.ibm.icu.text.MessageFormat(pattern, Locale.US)
                .format(Map.of("d", date, "n", 1)));
  }

  @Test
  void threadsShareFormattersSafely() {
    dev.l10ngen.runtime.Table table =
        app.file("", "a={0,date,yyyy-MM-dd} {1,number,0.0}")
            .build()
            .translations()
            .table("messages");
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(
                    i ->
                        !table
                            .format(Locale.US, "a", LocalDate.ofEpochDay(i), i)
                            .equals(LocalDate.ofEpochDay(i) + " " + i + ".0"))
                .count())
        .isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "It's | L'un | AUTO | It's L'un",
        "It''s | L''un | AUTO | It's L'un",
        "Plain | L''un | AUTO | Plain L'un",
        "It's | Type '' | AUTO | It's Type ''",
        "It''s | L''un | AS_WRITTEN | It''s L''un",
        "It's | L''un | DOUBLED | It's L'un"
      })
  void textsWithoutArgumentsFollowTheBundlesConvention(
      String base, String french, String setting, String both) {
    GeneratedCode built =
        app.file("", "a=" + base)
            .file("_fr", "a=" + french)
            .setting("apostrophes = dev.l10ngen.GenerateL10n.Apostrophes." + setting)
            .build();
    assertThat(built.callAccessor("L10n.a", "en") + " " + built.callAccessor("L10n.a", "fr"))
        .isEqualTo(both);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "{0}; l'ami de {0}; l'ami de 2; apostrophe",
        "{0}; '{0}' et l'autre; '2' et l'autre; apostrophe",
        "{0}; {0} d'un; 2 d'un; apostrophe",
        "{0}; {0,choice,1#l'un|2#l'autre} {0}; l'autre 2; apostrophe",
        "{0}; {0,choice,1#a|2#c''est {0}}; c'est 2; apostrophe",
        "{0}; '{'{0}'}' l''un; {2} l'un;",
        "{0}; '{0}' est {0}; {0} est 2;",
        "{0}; '{1}' {0}; {1} 2;",
        "{n}; l'{n}; l'2; apostrophe",
        "{n}; {n,plural,one{'{n}'} other{'{n}'}}; '2'; apostrophe",
        "{n}; l'un '{' {n}; l'un { 2;",
        "en {0}; {1}; en 2; placeholder-mismatch",
        "en {0}; {0,nombre}; en 2; placeholder-mismatch",
        "en {0}; {0} {min}; en 2; placeholder-mismatch",
        "en {0} {min} ${a.b}; {min} ${a.b} ${0}; {min} ${a.b} $2;",
        "en {0}; {0; en 2; placeholder-mismatch",
        "en {0}; {100}; en 2; placeholder-mismatch",
        "en {0}; {0} \\u00; en 2; unknown-escape",
        "en {0}; {0,choice,1#a|0#b}; en 2; placeholder-mismatch",
        "en {0}; {0} {0,choice,1#a|2b}; 2 a; placeholder-style",
        "en {0,number}; {0,date}; en 2; placeholder-mismatch",
        "en {n}; {m}; en 2; placeholder-mismatch",
        "en {n}; {n,plural,one{#}}; en 2; plural-form",
        "en {n}; {n,plural,one{#} autre{x} other{#!}}; 2!; plural-form",
        "en {n}; {n,plural,one{un} other{#!}}; 2!; implied-quantity",
        "en {n}; {n,plural,=0{aucun} one{un} other{#!}}; 2!;",
        "en {n}; {n,plural,=0{aucun} =1{un} other{#!}}; 2!;",
        "en {n}; {n,plural,=1{un} other{#!}}; 2!; plural-category",
        "<b>{0}</b>; <b>{0}; <b>2; markup",
        "en %s; %d; en 2; placeholder-mismatch",
        "en %d; %d %; en 2; placeholder-mismatch",
        "en %d; %s%%; 2%;"
      })
  void aTranslationIsFixedOrFallsBack(String base, String french, String shown, String rule) {
    app.file("", "a=" + base).file("_fr", "a=" + french);
    assertThat(app.found()).isEqualTo(rule == null ? List.of() : List.of(rule + " fr a"));
    assertThat(app.build().callAccessor("L10n.a", "fr", 2)).isEqualTo(shown);
  }

  @Test
  void aMalformedBaseTextDoesNotAffectOtherKeys() {
    app.file("", "a={0", "b={0,number} {0,date}", "good=Good", "good=Better").file("_fr", "a={0}");

    assertThat(app.found())
        .containsExactly(
            "placeholder-style en a", "placeholder-style en b", "duplicate-key en good");

    assertThat(app.build().translations().table("messages").keys()).containsExactly("good");
  }

  private static String manyParts() {
    return IntStream.range(0, 2001).mapToObj(it -> it + "#a").collect(Collectors.joining("|"));
  }

  @Test
  void aPatternPastALimitIsAnErrorInTheBaseAndAWarningInATranslation() {
    String deep = "{0,choice,0#".repeat(5000) + "}".repeat(5000);
    app.file("", "a={100}", "b=" + deep, "c={0,choice," + manyParts() + "}", "d={0}")
        .file("_fr", "a=x", "b=x", "c=x", "d={100}");
    assertThat(app.found())
        .containsExactly(
            "placeholder-style en a",
            "error limit en b",
            "error limit en c",
            "placeholder-mismatch fr d");
  }

  @ParameterizedTest
  @CsvSource({
    "'{n,plural,other{', '}}', 8 levels",
    "%100$s, '', 99 arguments",
    "%1000d, '', 999 characters"
  })
  void everySyntaxNamesTheLimit(String start, String end, String limit) {
    app.file("", "a=" + start.repeat(5000) + end.repeat(5000));
    assertThat(new CliRunner(app.project().resourcesFolder()).run("check .").assertFailed())
        .containsMatch("exceeds the limit of " + limit + ".*\\[limit]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{0} x; at least {min}; AUTO; 1 0",
        "Hi {name}; ${user} pays; AUTO; 1 1",
        "%s has %d; 50% off; AUTO; 2 0",
        "%0 of %1; %s; AUTO; 0 0",
        "https://example.com/my%20docs; Help; AUTO; 0 0",
        "https://example.com/my%20docs; https://example.com/%s; AUTO; 0 1",
        "{0} and %s %s; {1}; AUTO; 1 2",
        "{0} and %s %s; {1}; PRINTF; 2 0",
        "{0} and %s %s; {1}; PLAIN; 0 0"
      })
  void theSyntaxIsDetectedUnlessSpecified(String a, String b, String syntax, String counts) {
    Map<String, Method> methods =
        app.file("", "a=" + a, "b=" + b)
            .setting("syntax = dev.l10ngen.GenerateL10n.Syntax." + syntax)
            .build()
            .accessors();
    assertThat(
            (methods.get("L10n.a").getParameterCount() - 1)
                + " "
                + (methods.get("L10n.b").getParameterCount() - 1))
        .isEqualTo(counts);
  }

  @Test
  void anUnknownSyntaxIsRejected() {
    assertThat(
            new CliRunner(app.file("", "a=b").project().resourcesFolder())
                .run("check . --option syntax=jinja")
                .assertFailed())
        .contains("Use one of: auto, message-format, icu, printf, plain.");
  }

  @Test
  void aDeferredMessageKeepsItsValues() {
    GeneratedCode built =
        app.file("", "a={n,number} {s,select,monday{M} other{?}}", "b={0}")
            .setting("deferred = true")
            .build();
    Date date = new Date(0);
    Message message = (Message) built.callStatic("L10n.b", date);
    String before = message.format(Locale.US);
    date.setTime(1L << 40);
    assertThat(message.format(Locale.US)).isEqualTo(before);
    assertThat(((Message) built.callStatic("L10n.b", "<x>")).formatHtml(Locale.US))
        .isEqualTo("&lt;x&gt;");
    assertThat(
            ((Message) built.callStatic("L10n.b", new BigDecimal("1234.5"))).format(Locale.GERMANY))
        .isEqualTo("1.234,5");
    assertThat(built.translations().table("messages").format(Locale.US, "a", 1, DayOfWeek.MONDAY))
        .isEqualTo("1 M");
  }

  @Test
  void pseudoLocalesReachIntoChoices() {
    GeneratedCode built =
        app.file("", "a={0,choice,0#no|1#yes}").project().compileAndLoad("-Al10ngen.pseudoLocales");
    assertThat(built.callAccessor("L10n.a", "en-XA", 0)).isEqualTo("[ñó ~~~]");
  }
}
