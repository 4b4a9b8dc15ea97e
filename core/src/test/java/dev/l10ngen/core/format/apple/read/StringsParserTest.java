package dev.l10ngen.core.format.apple.read;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.testing.TableHelpers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StringsParserTest {
  private static Outcome<List<KeyValuePair>> parse(String... lines) {
    return StringsParser.parse(new SourceFile(Path.of("a.strings"), String.join("\n", lines)));
  }

  /** Returns source lines, each with the text that Foundation 6.0.3 read from it. */
  static Stream<Arguments> values() {
    return Stream.of(
        Arguments.of("a = \"\\a\\b\\f\\n\\r\\t\\v\\\"\\'\\\\\";", "\007\b\f\n\r\t\013\"'\\"),
        Arguments.of("a = \"\\U41z\\Uz\\8\\1\\101\\400\";", "Az\0z8\1A\0"),
        Arguments.of("a = \"\\200\\201\\252\\341\\375\";", "\u00A0À“Æÿ"),
        Arguments.of("a = \"\\UD83D\\UDE00\";", "😀"),
        Arguments.of("a = 'x\"y';", "x\"y"),
        Arguments.of("a=b//c\n;", "b//c"),
        Arguments.of("a = \"one\ntwo\\\nthree\";", "one\ntwo\nthree"),
        Arguments.of("\"a\";", "a"),
        Arguments.of("a /* 1 */ = // 2\n \"/* 3 */\" /* 4 */;", "/* 3 */"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void readsWhatFoundationReads(String source, String text) {
    Outcome<List<KeyValuePair>> parsed = parse(source);

    assertThat(parsed.hasErrors()).isFalse();
    assertThat(parsed.value().get(0).value().text()).isEqualTo(text);
  }

  @Test
  void readsALowerCaseUnicodeEscapeAsMeantAndWarns() {
    Outcome<List<KeyValuePair>> parsed = parse("a = \"x \\u203A y\";");

    assertThat(parsed.value().get(0).value().text()).isEqualTo("x › y");
    assertThat(TableHelpers.summarizeFindings(parsed.findings()))
        .containsExactly("1:8 Apple's platforms show \\u203A as \"u203A\"");
  }

  @Test
  void givesEachCommentToItsEntry() {
    List<KeyValuePair> pairs =
        parse("// Header", "", "a = 1; // after a", "// one", "// two", "b = 2;", "/** c */ c = 3;")
            .value();

    assertThat(pairs.stream().map(KeyValuePair::comments).toList())
        .containsExactly(
            new Comments("", "after a"), new Comments("one\ntwo", ""), new Comments("c", ""))
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "b" = "x"            | 2:10 a ";" is missing after the entry "b"
          "b" = "x",           | 2:10 a ";" is missing after the entry "b"
          "b" "x";             | 2:4 a "=" is missing after the key "b"
          "b" = ;              | 2:1 the key "b" has no text after its "="
          "b" = "x";=          | 2:11 unexpected "=" where a key should start
          "b" = "x;            | 2:7 this text has no closing quote
          "b" = "x             | 2:7 this text has no closing quote
          "b = "x";            | 2:1 this text has no closing quote
          "b" = "say "hi" now"; | 2:12 an unescaped quote ends the text of "b" too early
          "b" = ""hi"";        | 2:8 an unescaped quote ends the text of "b" too early
          "b" = “x”;           | 2:7 a curly quote (“) cannot start or end a text
          “b” = "x";           | 2:1 a curly quote (“) cannot start or end a text
          "b" = "x”;           | 2:9 a curly quote (”) cannot start or end a text
          "b” = "x";           | 2:3 a curly quote (”) cannot start or end a text
          "b" = "x"；          | 2:10 expected ";", but found a full-width ；
          "b" ＝ "x";          | 2:5 expected "=", but found a full-width ＝
          """)
  void reportsOneErrorAtTheTrueLineAndGoesOn(String line, String error) {
    Outcome<List<KeyValuePair>> parsed =
        parse("\"a\" = \"1\";", line, "\"c\" = \"3\";", "\"d\" = \"4\";");

    assertThat(TableHelpers.summarizeFindings(parsed.findings())).containsExactly(error);
    assertThat(parsed.value().stream().map(pair -> pair.key().text()).toList())
        .containsAtLeast("a", "c", "d");
  }

  @Test
  void showsEveryErrorInOneRun() {
    assertThat(
            TableHelpers.summarizeFindings(
                parse("a = 1", "b = 2;", "= 3;", "d = 4;", "/* open").findings()))
        .containsExactly(
            "1:6 a \";\" is missing after the entry \"a\"",
            "3:1 unexpected \"=\" where a key should start",
            "5:1 this comment is never closed");
  }
}
