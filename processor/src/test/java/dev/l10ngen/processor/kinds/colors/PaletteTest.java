package dev.l10ngen.processor.kinds.colors;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the reading of colour palettes from .txt, .json, .xml and .clr files. */
class PaletteTest {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "txt", "# Brand: colours\nCafé : #33fe66\nLink : Café\n",
          "json", "{\n\"Café\": \"#33fe66\",\n\"Link\": \"Café\"}\n",
          "xml",
              "<?xml version='1.0'?>\n<resources><color name='Café'>#33fe66</color>\n"
                  + "<color name='Link'>@color/Café</color></resources>\n");

  private static Outcome<Palette> read(String extension, byte[] bytes, ColorFormat format)
      throws InvalidInputException {
    return PaletteReader.read(
        new InputFile(Path.of("colors." + extension), bytes, Optional.empty()), format);
  }

  /**
   * Returns the colours as {@code name=rrggbbaa}, followed by the findings as {@code line:
   * message}.
   */
  private static List<String> describe(String extension, byte[] bytes, ColorFormat format) {
    try {
      Outcome<Palette> read = read(extension, bytes, format);
      return Stream.concat(
              read.value().colors().stream().map(it -> it.name() + "=" + it.value().hex()),
              read.findings().stream().map(it -> it.position().line() + ": " + it.message()))
          .toList();
    } catch (InvalidInputException e) {
      return List.of(e.finding().position().line() + ": " + e.getMessage());
    }
  }

  private static List<String> describe(String extension, String text) {
    return describe(extension, text.getBytes(UTF_8), ColorFormat.RGBA);
  }

  @Test
  void readsEverySpellingOfAValue() {
    String text =
        """
        // a comment: with a colon
        a : 010203
        b:#01020304 # why
        c : 0X0A0b0C// why
        d : #123
        e : #1234
        f : Two words
        Two words : facade
        facade : a
        beaded : beaded
        """;
    assertThat(describe("txt", text))
        .containsExactly(
            "a=010203ff",
            "b=01020304",
            "c=0a0b0cff",
            "d=112233ff",
            "e=11223344",
            "f=010203ff",
            "Two words=010203ff",
            "facade=010203ff",
            "beaded=beadedff");
    assertThat(describe("txt", text.getBytes(UTF_8), ColorFormat.ARGB))
        .containsAtLeast("a=010203ff", "b=02030401", "d=112233ff", "e=22334411");
  }

  @Test
  void readsAndroidsOtherForms() {
    assertThat(
            describe(
                "xml",
                "<resources><item type='color' name='a'> @android:color/white </item>"
                    + "<string name='b'>x</string><color name='c'>@android:color/transparent</color>"
                    + "</resources>"))
        .containsExactly("a=ffffffff", "c=00000000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "json", "xml"})
  void readsEachEncodingAndLineEnding(String extension) {
    String clean = SAMPLES.get(extension);
    List<String> texts =
        List.of(
            clean,
            "\uFEFF" + clean,
            clean.replace("\n", "\r\n"),
            clean.replace('\n', '\r'),
            clean.strip());
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String text : texts) {
        assertWithMessage("%s in %s", text, charset)
            .that(describe(extension, text.getBytes(Charset.forName(charset)), ColorFormat.RGBA))
            .containsExactly("Café=33fe66ff", "Link=33fe66ff");
      }
    }
    assertThat(
            describe(extension, clean.getBytes(StandardCharsets.ISO_8859_1), ColorFormat.RGBA)
                .get(0))
        .startsWith("2: the byte 0xE9 is not UTF-8");
    assertThat(describe(extension, clean.replaceFirst("\n", "\n<<<<<<< HEAD\n")))
        .containsExactly("2: this is a merge-conflict marker");
  }

  @Test
  void ignoresInvisibleCharacters() {
    assertThat(describe("txt", "e\u0301\u00A0:\u00A0010203\n\uFEFF# cat\n\uFEFFb : é\t\n"))
        .containsExactly("e\u0301=010203ff", "b=010203ff");
    assertThat(describe("txt", "")).isEmpty();
    assertThat(describe("txt", "# only this")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b ： 010203 | 2: this is a full-width colon",
        "b = 010203 | 2: this line has no colon",
        "“b” : 010203 | 2: the name “b” is in quotes",
        "b : 01020 | 2: \"b\" has the value \"01020\"",
        "b : 010203; | 2: \"b\" has the value \"010203;\"",
        "b : 0102030405 | 2: \"b\" has the value",
        "b : ０１０２０３ | 2: \"b\" has the value",
        "b : | 2: \"b\" has the value \"\"",
        ": 010203 | 2: the colour \"010203\" has no name",
        "b : b | 2: these colours refer to each other in a cycle: b -> b",
        "a : 040506 | 2: \"a\" is also defined on line 1"
      })
  void reportsTheProblemAtItsLine(String line, String message) {
    List<String> results = describe("txt", "a : 010203\n" + line);
    assertThat(results.get(results.size() - 1)).startsWith(message);
  }

  @Test
  void reportsACycleOnce() {
    assertThat(describe("txt", "in : a\na : b\nb : c\nc : a\n"))
        .containsExactly("2: these colours refer to each other in a cycle: a -> b -> c -> a");
  }

  @Test
  void neverReadsAnExternalEntity(@TempDir Path folder) {
    Path other = FileHelpers.write(folder.resolve("other.txt"), "#010203");
    String xml =
        "<!DOCTYPE resources [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]>"
            + "<resources><color name='a'>&e;</color></resources>";
    assertThat(describe("xml", xml).get(0)).contains("not valid XML");
  }

  @Test
  void aCorruptColourListIsReadOrRejected() {
    byte[] whole =
        FileHelpers.readBytes(Prerequisites.corpusPath("swiftgen/input/Colors/colors.clr"));
    assertThat(describe("clr", Arrays.copyOf(whole, 900), ColorFormat.RGBA).get(0))
        .contains("damaged");
    assertThat(describe("clr", "\004\013streamtyped").get(0)).contains("older typed-stream format");
    for (int i = 8; i < 570; i++) {
      byte[] bytes = whole.clone();
      bytes[i] ^= 0x15;
      assertThat(describe("clr", bytes, ColorFormat.RGBA)).isNotEmpty();
    }
  }
}
