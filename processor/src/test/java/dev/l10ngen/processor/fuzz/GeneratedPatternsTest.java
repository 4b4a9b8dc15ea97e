package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.format.properties.PropertiesLoadOracle;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compares L10nGen with the JDK and ICU4J on well-formed and malformed patterns, which are
 * generated from a fixed random seed.
 */
class GeneratedPatternsTest {
  private static final List<Locale> LOCALES =
      Stream.of(
              "en de-CH es fr ru pl ar-EG hi-IN fa cy it ja pt-PT he sv th-TH-u-nu-thai".split(" "))
          .map(Locale::forLanguageTag)
          .toList();

  private final Random random = new Random(20);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String several(int most, Supplier<String> piece) {
    return Stream.generate(piece).limit(1 + random.nextInt(most)).collect(Collectors.joining());
  }

  private Map<PatternOracle.Verdict, Integer> run(
      PatternOracle oracle, int count, Supplier<String> patterns) {
    Map<PatternOracle.Verdict, Integer> verdicts = new EnumMap<>(PatternOracle.Verdict.class);
    for (int i = 0; i < count; i++) {
      Locale locale = LOCALES.get(i % LOCALES.size());
      verdicts.merge(oracle.compare(patterns.get(), locale, random), 1, Integer::sum);
    }
    return verdicts;
  }

  @Test
  void wellFormedMessageFormatPatternsAgree() {
    assertThat(run(PatternOracle.JDK, 3000, () -> several(5, this::jdkPiece)))
        .containsExactly(PatternOracle.Verdict.SAME, 3000);
  }

  private String jdkPiece() {
    return switch (random.nextInt(6)) {
      case 0 -> any("word ", "it''s", " '{' ", " '{a''b}' ", "}", "#|<", "é\uD83D\uDE00");
      case 1 -> any("{0}", "{1}", "{2}", "{3}", "{03}");
      case 2 ->
          "{1,"
              + any("number", " Number ")
              + any(
                  "",
                  ",integer",
                  ", percent",
                  ",currency",
                  ",#",
                  ", #",
                  ",00",
                  ",#,##0.00",
                  ",0.#%",
                  ",0.0E0",
                  ",'#'0",
                  ",#,##,##0",
                  ",0;(0)")
              + "}";
      case 3 ->
          "{2,"
              + any("date", "time")
              + any(
                  "", ",short", ",medium", ", LONG", ",full", ",yyyy-MM-dd'T'HH:mm", ",EEE d MMMM")
              + "}";
      default ->
          "{1,choice,"
              + any("0#", "-\u221E<", " -1 #")
              + jdkPart()
              + any("|1#", "|0.5\u2264")
              + jdkPart()
              + any("|1<", "|2#")
              + jdkPart()
              + any("", "|")
              + "}";
    };
  }

  private String jdkPart() {
    return any(
        "",
        "none",
        "it''s",
        "a '|' b",
        "{0} x",
        "{1,number,integer} it''''s",
        "{1}",
        "{1,choice,0'#'a'|'3'#'b}");
  }

  @Test
  void wellFormedIcuPatternsAgree() {
    assertThat(run(PatternOracle.ICU, 3000, () -> icuMessage(0)))
        .containsExactly(PatternOracle.Verdict.SAME, 3000);
  }

  private String icuMessage(int depth) {
    return several(3, () -> icuPiece(depth));
  }

  private String icuPiece(int depth) {
    Supplier<String> inner = () -> "{" + icuMessage(depth + 1) + "}";
    return switch (random.nextInt(depth < 2 ? 8 : 3)) {
      case 0 -> any("word ", "it's ", "it''s ", " '{' ", " '}''' ", " '#' ", "é");
      case 1 -> any("#", "{who}", "{ n }", "{0}", "{n,number}", "{m, number, integer}");
      case 2 -> " ";
      case 3 ->
          "{g, select, a" + inner.get() + " one " + inner.get() + " other" + inner.get() + "}";
      case 4 -> "{m,choice,0#none|1#{who}|1<{m}}";
      default ->
          "{"
              + any("n", "m")
              + any(", plural, ", ",plural,offset:1 ", ", selectordinal, ")
              + several(
                  4,
                  () -> any("=0", "=1", "=2.5", "zero", "one", "two", "few", "many") + inner.get())
              + " other "
              + inner.get()
              + "}";
    };
  }

  @Test
  void wellFormedFormatStringsAgree() {
    Supplier<String> piece =
        () ->
            any(
                "word ",
                "%%",
                "%n",
                "%1$s",
                "%1$-8S",
                "%2$d",
                "%2$,d %<x",
                "%2$(08d",
                "%3$.2f",
                "%3$,.1f",
                "%3$.0f",
                "%3$10.1e",
                "%4$tF",
                "%5$c",
                "%1$b");
    assertThat(run(PatternOracle.PRINTF, 2000, () -> several(5, piece)))
        .containsExactly(PatternOracle.Verdict.SAME, 2000);
  }

  @Test
  void randomTokenSequencesAgreeOrAreReported() {
    Supplier<String> token =
        () ->
            any(
                "{",
                "}",
                "}",
                "'",
                "''",
                ",",
                " ",
                "0",
                "1",
                "a",
                "#",
                "|",
                "<",
                "{0}",
                "{0,number,",
                "{0,choice,0#",
                "|1#",
                "{n,plural,other{",
                "}}",
                "} one{",
                "%",
                "%s",
                "%d",
                "$",
                ".");
    for (PatternOracle oracle : PatternOracle.values()) {
      Map<PatternOracle.Verdict, Integer> verdicts = run(oracle, 8000, () -> several(7, token));
      assertWithMessage("%s", verdicts)
          .that(verdicts.get(PatternOracle.Verdict.SAME))
          .isGreaterThan(1500);
      assertWithMessage("%s", verdicts)
          .that(verdicts.get(PatternOracle.Verdict.BOTH_REJECT))
          .isGreaterThan(500);
    }
  }

  @Test
  void randomFilesAreReadAsPropertiesLoadReadsThem() {
    Supplier<String> token =
        () ->
            any(
                "a", "b", "é", "=", ":", " ", "\t", "\f", "\n", "\n", "\r", "\r\n", "\\", "\\\n",
                "#", "!", "\\u00e9", "u", "t");
    int accepted = 0;
    for (int i = 0; i < 30_000; i++) {
      Charset charset = i % 2 == 0 ? UTF_8 : StandardCharsets.ISO_8859_1;
      accepted += PropertiesLoadOracle.check(several(25, token).getBytes(charset)) ? 1 : 0;
    }
    assertThat(accepted).isIn(com.google.common.collect.Range.open(25_000, 30_000));
  }
}
