package dev.l10ngen.core.format.apple.write;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.apple.read.StringsLexer;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import dev.l10ngen.core.format.apple.read.StringsParser;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.Prerequisites;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StringsFormatterTest {
  private static InputFile file(byte[] bytes) {
    return new InputFile(Path.of("a.strings"), bytes, Optional.empty());
  }

  private static String format(String text) throws InvalidInputException {
    return new String(StringsFormatter.format(file(text.getBytes(UTF_8))).value(), UTF_8);
  }

  @Test
  void sortsWithCommentsAndKeepsTheHeader() throws InvalidInputException {
    assertThat(
            format(
                """
                // Header

                /* About c. */
                  "c"="3" ;;
                b = 'two'; // After b.


                // Section

                "A" /* inside */ = "1";
                "a";
                b = again;
                // The end.
                """))
        .isEqualTo(
            """
            // Header

            // Section

            "A" /* inside */ = "1";
            "a";
            "b" = 'two'; // After b.
            "b" = "again";

            /* About c. */
            "c" = "3";

            // The end.
            """);
  }

  @Test
  void knowsAHeaderThatTouchesTheFirstKey() throws InvalidInputException {
    assertThat(format("//\n// Localizable.strings\n//\n/* z */\nz = 1;\na = 2;"))
        .isEqualTo("//\n// Localizable.strings\n//\n\n\"a\" = \"2\";\n\n/* z */\n\"z\" = \"1\";\n");
  }

  @Test
  void keepsTheEncodingAndLineEnds() throws InvalidInputException {
    Charset wide = StandardCharsets.UTF_16LE;

    assertThat(StringsFormatter.format(file("\uFEFFb = 1;\r\na = 2;".getBytes(wide))).value())
        .isEqualTo("\uFEFF\"a\" = \"2\";\r\n\"b\" = \"1\";\r\n".getBytes(wide));
  }

  @Test
  void leavesABrokenFileAndAPropertyListAlone() throws InvalidInputException {
    String plist =
        PluralFileFixtures.plist(
            PluralFileFixtures.string("b", "1"), PluralFileFixtures.string("a", "2"));

    assertThat(format("b = 1\na = 2;")).isEqualTo("b = 1\na = 2;");
    assertThat(format(plist)).isEqualTo(plist);
  }

  @Test
  void keepsEveryEntryAndCommentOfRealFilesAndThenChangesNothing() throws InvalidInputException {
    List<Path> paths = FileHelpers.findFiles(Prerequisites.corpusPath(""), ".strings");
    assertThat(paths.size()).isAtLeast(240);
    for (Path path : paths) {
      InputFile before = file(FileHelpers.readBytes(path));
      InputFile after = file(StringsFormatter.format(before).value());

      assertWithMessage("%s", path).that(entries(after)).isEqualTo(entries(before));
      assertWithMessage("%s", path).that(comments(after)).isEqualTo(comments(before));
      assertWithMessage("%s", path).that(after.encoding()).isEqualTo(before.encoding());
      assertWithMessage("%s", path)
          .that(StringsFormatter.format(after).value())
          .isEqualTo(after.bytes());
    }
  }

  /** Returns each key's texts and comments in file order, which decides which duplicate wins. */
  private static Map<String, List<String>> entries(InputFile file) throws InvalidInputException {
    return StringsParser.parse(file.decode()).value().stream()
        .collect(
            Collectors.groupingBy(
                pair -> pair.key().text(),
                Collectors.mapping(
                    pair -> pair.value().text() + pair.comments(), Collectors.toList())));
  }

  private static List<String> comments(InputFile file) throws InvalidInputException {
    String content = file.decode().content();
    return Stream.generate(new StringsLexer(content)::next)
        .takeWhile(token -> token.kind() != TokenKind.END)
        .filter(StringsToken::isComment)
        .map(token -> content.substring(token.start(), token.end()))
        .sorted()
        .toList();
  }
}
