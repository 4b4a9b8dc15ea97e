package dev.l10ngen.processor.texts.compile;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that texts are formatted as by {@code String(format:locale:arguments:)} of Swift 6.0.3. */
class FoundationFormatTest {
  @Test
  void allRecordedAnswersMatch() throws IOException {
    List<String> lines = Files.readAllLines(Prerequisites.sharedPath("foundation/formatted.jsonl"));
    List<String> wrong = new ArrayList<>();
    for (String line : lines) {
      Map<String, String> fields = new HashMap<>();
      List<Object> arguments = new ArrayList<>();
      read(line, fields, arguments);
      String actual = format(fields.get("locale"), fields.get("format"), arguments.toArray());
      if (!actual.equals(fields.get("result"))) {
        wrong.add(line + " gave " + actual);
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(lines).hasSize(1930);
  }

  @ParameterizedTest(name = "{1} of {3} in {0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | %8.1f | double | NaN | "     NaN"
          en | %+.1f | double | Infinity | +∞
          en | %e | double | -Infinity | -∞
          en | %f | double | -0.0 | -0.000000
          en | %.0e | double | 15 | 2E+01
          en | %E | double | 1e23 | 1.000000E+23
          en | %.1f | double | 1e23 | 100,000,000,000,000,000,000,000.0
          en | %.20f | double | 0.1 | 0.10000000000000000000
          en | %#.0f | double | 999999.5 | 1,000,000
          en | %g | double | 0.0001 | 0.0001
          en | %g | double | 0.00009999999 | 1E-04
          en | %g | double | 1000000 | 1,000,000
          en | %g | double | 1000000.5 | 1E+06
          en | %.3g | double | 1000 | 1000
          en | %.0g | double | 15 | 2E+01
          en | %.20g | double | 0.00009999999 | 9.999999E-05
          en | %.0d | int | 0 | 0
          en | %05.3d | int | -5 | " -005"
          en | %-05d | int | 5 | "5    "
          en | %+05d | int | 5 | +00,005
          es | %04d | int | 5 | 0005
          es | %.5d | int | 1234 | 01.234
          ar-EG | %02d | int | 5 | ٠٥
          ar-EG | %#X | int | 12345 | 0X3039
          en | %#o | int | 5 | 05
          en | %#.0o | int | 0 | 0
          en | %.0x | int | 0 | ""
          en | %08.4x | int | 5 | "    0005"
          en | %#08x | int | 5 | 0x000005
          en | %10p | long | 255 | "      0xff"
          en | %-5c | char | A | "A    "
          en | %C | char | 中 | 中
          en | %010s | string | abcdef | "    abcdef"
          en | %.2s | string | abcdef | ab
          fr-US | %.1f | double | -1234567.5 | -1,234,567.5
          en-BR | %.1f | double | -1234567.5 | -1.234.567,5
          fr-IN | %.1f | double | -1234567.5 | -12,34,567.5
          sv-US | %.1f | double | -1234567.5 | −1,234,567.5
          zh-Hans-DE | %.1f | double | 1234.5 | 1.234,5
          es-DE | %.1f | double | 1234.5 | 1234,5
          bn-DE | %.1f | double | 1234.5 | ১.২৩৪,৫
          fa-DE | %.1f | double | 1234.5 | ۱٬۲۳۴٫۵
          en-EG | %.1f | double | 1234.5 | 1,234.5
          en-US-u-rg-dezzzz | %.1f | double | 1234.5 | 1.234,5
          """)
  void edgesMatch(String locale, String format, String type, String value, String expected) {
    assertThat(format(locale, format, argument(type, value))).isEqualTo(expected);
  }

  @Test
  void nullIsShownAsFoundationShowsIt() {
    assertThat(format("en", "%@ %s", null, null)).isEqualTo("(null) (null)");
  }

  @Test
  void followsCWhereFoundationIsWrong() {
    assertThat(format("en", "%u", -1)).isEqualTo("4,294,967,295");
    assertThat(format("en", "%llu", -1L)).isEqualTo("18,446,744,073,709,551,615");
    assertThat(format("en", "%08.2f", -3.14159)).isEqualTo("-0003.14");
    assertThat(format("en", "%+g", 0.1)).isEqualTo("+0.1");
    assertThat(format("en", "%.*f", -1, 2.5)).isEqualTo("2.500000");
  }

  @Test
  void digitsAreTheShortestOnEveryJdk() {
    // The expected digits are those of Swift's description of each value. JDK 17 writes
    // 1.9999999999999998E23 and 5.6843418860808015E-14.
    assertThat(format("en", "%.17g", 2e23)).isEqualTo("2E+23");
    assertThat(format("en", "%.17g", 0x1p-44)).isEqualTo("5.684341886080802E-14");
    assertThat(format("en", "%.17g", Double.MIN_VALUE)).isEqualTo("5E-324");
    assertThat(format("en", "%.17g", Double.MAX_VALUE)).isEqualTo("1.7976931348623157E+308");
  }

  @Test
  void anArgumentCannotAskForAHugeText() {
    assertThat(format("en", "%*d", Integer.MAX_VALUE, 1)).hasLength(1000);
    assertThat(format("en", "%.*f", Integer.MAX_VALUE, 1.0)).hasLength(1002);
    assertThat(format("en", "%*d", Integer.MIN_VALUE, 1)).isEqualTo("1");
  }

  private static String format(String locale, String format, Object... arguments) {
    return new CompiledApp()
        .text("en", "key", format)
        .load()
        .format(Locale.forLanguageTag(locale), 0, arguments);
  }

  private static void read(String line, Map<String, String> fields, List<Object> arguments)
      throws IOException {
    try (JsonParser json = new JsonFactory().createParser(line)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING && json.getParsingContext().inObject()) {
          fields.put(json.currentName(), json.getText());
        } else if (token == JsonToken.VALUE_STRING) {
          arguments.add(argument(json.getText(), json.nextTextValue()));
        }
      }
    }
  }

  private static Object argument(String type, String value) {
    return switch (type) {
      case "int" -> Integer.valueOf(value);
      case "long" -> Long.valueOf(value);
      case "double" -> Double.valueOf(value);
      case "char" -> value.charAt(0);
      default -> value;
    };
  }
}
