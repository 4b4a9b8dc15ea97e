package dev.l10ngen.core.syntax.printf;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintfParserTest {
  private static Text parse(String format) throws InvalidInputException {
    SourceText source =
        new SourceText(format, new SourceFile(Path.of("a.strings"), format).positionAt(0));
    return PrintfParser.parse(source, PrintfDialect.FOUNDATION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          %@ %s %S                        | TEXT TEXT TEXT
          %d %i %u %x %X %o %hd %hhu      | INT INT INT INT INT INT INT INT
          %ld %lld %qd %zu %td %jx %p     | LONG LONG LONG LONG LONG LONG LONG
          %f %.2e %G %lf %Lf %+08.3f      | DOUBLE DOUBLE DOUBLE DOUBLE DOUBLE DOUBLE
          %c %C                           | CHAR CHAR
          %2$@ %1$d %2$@                  | INT TEXT
          %3$@ %1$d                       | INT UNUSED TEXT
          %2$@ %d %@                      | INT TEXT
          %1$d %1$lld                     | LONG
          %*d %.*f                        | INT INT INT DOUBLE
          %2$*1$d                         | INT INT
          %dh %dm %ds                     | INT INT INT
          %d個 %s님 1%d                    | INT TEXT INT
          Done: %d%                       | INT
          %d%% of %@                      | INT TEXT
          %-5d                            | INT
          %1$@ et %2$ @, %3$ d            | TEXT TEXT INT
          mailto:a@b.c?subject=Hi%20dear  |
          Hallo % @ und ％@, % d Äpfel     | TEXT TEXT INT
          https://example.com/%@/%d/%02d  | TEXT INT INT
          not 100% guaranteed             |
          50% off                         |
          100%-osa                        |
          %0 cores                        |
          %0 of %1 used, %0%              |
          100%ig, 50%off, 10%de rabais    |
          80 % de la mémoire, % d'espace  |
          %100 garanti                    |
          50 %ige Mischung                |
          lap 2 %dmin                     | INT
          example.com/a%20file%2f?%c3%bc  |
          my%20file %E2%80%94 %d0%b0      |
          example.com/%d/%@               | INT TEXT
          %Complete                       |
          https://example.com/a%20file%2F |
          %0$@ 100％ %                     |
          """)
  void findsTheArguments(String format, String types) throws InvalidInputException {
    assertThat(
            Signature.of(parse(format)).parameters().stream()
                .map(parameter -> parameter.type().name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(types == null ? "" : types);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "50% off %@ | 50%% off %@",
        "%d%% %ld | %d%% %lld",
        "%2$@ %d | %2$@ %1$d",
        "%-*.2f | %2$-*1$.2f"
      })
  void writesAFormatThatFoundationReadsTheSameWay(String format, String safe)
      throws InvalidInputException {
    assertThat(PrintfWriter.write(parse(format))).isEqualTo(safe);
  }
}
