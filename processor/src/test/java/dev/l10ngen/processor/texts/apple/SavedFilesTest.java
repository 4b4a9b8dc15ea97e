package dev.l10ngen.processor.texts.apple;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.PropertyListParser;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.TableHelpers;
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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests reading Apple's files as translators, Windows editors and export tools save them. */
class SavedFilesTest {
  private static final Map<String, String> TEXTS = Map.of("a", "Grüße 😀", "b", "one\ntwo");
  private static final String STRINGS =
      "/* Hi */\n\"a\" = \"Grüße 😀\";\n// b\n\"b\" = \"one\ntwo\";\n";
  private static final String PLIST =
      PluralFileFixtures.plist(
          PluralFileFixtures.string("a", "Grüße 😀"), PluralFileFixtures.string("b", "one\ntwo"));
  private static final Map<String, String> CLEAN =
      Map.of(
          "T.strings",
          STRINGS,
          "T.stringsdict",
          PLIST,
          "T.xcstrings",
          PluralFileFixtures.stringCatalog(
              "'a': {'localizations': {'en': " + PluralFileFixtures.stringUnit("Grüße 😀") + "}}",
              "'b': {'localizations': {'en': "
                  + PluralFileFixtures.stringUnit("one\\ntwo")
                  + "}}"));

  @TempDir Path root;

  private Outcome<List<StringTable>> read(String name, byte[] bytes) {
    FileHelpers.write(root.resolve(name), bytes);
    return TableHelpers.read(root, name);
  }

  private void assertClean(String name, byte[] bytes) {
    Outcome<List<StringTable>> read = read(name, bytes);
    assertThat(TableHelpers.summarizeFindings(read.findings())).isEmpty();
    assertThat(TableHelpers.sourceTexts(read.value().get(0).base().entriesByKey()))
        .containsExactlyEntriesIn(TEXTS);
  }

  private String onlyError(String name, byte[] bytes) {
    List<String> findings = TableHelpers.summarizeFindings(read(name, bytes).findings());
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  static Stream<String> formats() {
    return CLEAN.keySet().stream().sorted();
  }

  static Stream<Arguments> encodings() {
    return formats()
        .flatMap(
            name ->
                Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                    .map(charset -> Arguments.of(name, Charset.forName(charset))));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void readsEveryUnicodeEncodingWithOrWithoutAByteOrderMark(String name, Charset charset) {
    assertClean(name, CLEAN.get(name).getBytes(charset));
    assertClean(name, ("\uFEFF" + CLEAN.get(name)).getBytes(charset));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsEveryLineEnd(String name) {
    String clean = CLEAN.get(name);
    for (String text :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace('\n', '\r'),
            clean.strip(),
            "\n\n" + clean)) {
      assertClean(name, text.getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void rejectsALegacyCodePageUnlessItIsSpecified(String name) throws InvalidInputException {
    Charset windows = Charset.forName("windows-1252");
    byte[] bytes = CLEAN.get(name).getBytes(windows);

    assertThat(onlyError(name, bytes))
        .containsMatch("^[24]:\\d+ the byte 0xFC is not UTF-8.*windows-1252");
    assertThat(InputFile.read(root.resolve(name), Optional.of(windows)).decode().content())
        .contains("Grüße");
    assertThat(new InputFile(root, "ü".getBytes(UTF_8), Optional.of(windows)).decode().content())
        .isEqualTo("ü");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void reportsConflictMarkersAndGitLfsPointers(String name) {
    String conflict = CLEAN.get(name).replaceFirst("\n", "\n<<<<<<< HEAD\n=======\n>>>>>>> main\n");
    String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n";

    assertThat(onlyError(name, conflict.getBytes(UTF_8)))
        .isEqualTo("2:1 this is a merge-conflict marker");
    assertThat(onlyError(name, pointer.getBytes(UTF_8))).contains("Git LFS pointer");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void rejectsTruncatedUtf16(String name) {
    byte[] whole = CLEAN.get(name).getBytes(StandardCharsets.UTF_16);

    assertThat(onlyError(name, Arrays.copyOf(whole, whole.length - 1)))
        .contains("not valid UTF-16BE");
  }

  @Test
  void toleratesWhatEditorsLeaveInAStringsFile() throws Exception {
    for (String text :
        List.of(
            STRINGS.replace("// b", "\uFEFF// b"),
            STRINGS.replace(" = ", "\u00A0=\u202F"),
            STRINGS.replace(";", ";;"),
            "{\n" + STRINGS + "}\n",
            PLIST)) {
      assertClean("T.strings", text.getBytes(UTF_8));
    }
    assertClean(
        "T.strings",
        BinaryPropertyListWriter.writeToArray(PropertyListParser.parse(PLIST.getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", " \n", "/* Nothing yet. */\n// Really."})
  void readsAnEmptyStringsFile(String text) {
    Outcome<List<StringTable>> read = read("T.strings", text.getBytes(UTF_8));

    assertThat(read.findings()).isEmpty();
    assertThat(read.value().get(0).base().entries()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"T.stringsdict, not valid XML", "T.xcstrings, not valid JSON"})
  void rejectsOtherFilesThatAreEmptyConcatenatedOrHaveCurlyQuotes(String name, String error) {
    String clean = CLEAN.get(name);
    for (String text :
        List.of(
            "",
            clean + "\uFEFF" + clean,
            clean.replace("=\"1.0\">", "=“1.0”>").replace("\"a\"", "“a”"))) {
      assertThat(onlyError(name, text.getBytes(UTF_8))).contains(error);
    }
  }

  @Test
  void followsTheCodePageThatXmlDeclares() {
    String latin =
        PluralFileFixtures.plist(PluralFileFixtures.string("a", "Grüße"))
            .replace("UTF-8", "ISO-8859-1");

    assertThat(
            TableHelpers.sourceTexts(
                read("T.stringsdict", latin.getBytes(StandardCharsets.ISO_8859_1))
                    .value()
                    .get(0)
                    .base()
                    .entriesByKey()))
        .containsExactly("a", "Grüße");
  }

  @Test
  void opensNoEntityAndNoDtd() {
    Path secret = FileHelpers.write(root.resolve("secret.txt"), "secret");
    Path dtd = FileHelpers.write(root.resolve("broken.dtd"), "not a DTD");
    String entity = "<!DOCTYPE plist [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>";

    assertThat(
            onlyError(
                "T.stringsdict",
                PLIST.replaceFirst("<!DOCTYPE.*", entity).replace("one", "&x;").getBytes(UTF_8)))
        .containsMatch("not valid XML.*entity");
    assertClean(
        "T.stringsdict",
        PLIST.replaceFirst("http://[^\"]*", dtd.toUri().toString()).getBytes(UTF_8));
  }

  @Test
  void reportsKeysThatDifferOnlyInNormalization() {
    FileHelpers.write(root.resolve("de.lproj/T.strings"), "\"Cafe\u0301\" = \"Kaffee\";");

    Outcome<List<StringTable>> read =
        read("T.strings", "\"Caf\u00E9\" = a;\n\"\u00C5\" = b;\n\"A\u030A\" = c;".getBytes(UTF_8));

    assertThat(TableHelpers.sourceTexts(read.value().get(0).translations().get(0).entriesByKey()))
        .containsExactly("Caf\u00E9", "Kaffee");
    assertThat(TableHelpers.summarizeFindings(read.findings()))
        .containsExactly(
            "3:1 \"A\u030A\" differs from the key at line 2 only in Unicode normalization",
            "1:1 \"Cafe\u0301\" differs from the base's key only in Unicode normalization");
  }
}
