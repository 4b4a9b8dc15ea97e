package dev.l10ngen.processor.kinds.fonts;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.processor.emit.java.ConstantField;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.NameRecord;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Reads the names of the faces in a font file. It detects the format from the content, not from the
 * extension.
 */
final class FontReader {
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final int TYPOGRAPHIC_STYLE = 17;
  private static final Problem UNREADABLE_FONT =
      new Problem(
          Rule.SYNTAX,
          "this font cannot be read: {0}",
          "Replace it with a valid .ttf, .otf or .ttc file.");

  private FontReader() {}

  static List<FontFace> read(InputFile file, String relativePath) throws InvalidInputException {
    List<List<NameRecord>> faces = readNameTables(file);
    List<FontFace> fonts = new ArrayList<>();
    for (List<NameRecord> names : faces) {
      Optional<String> postScriptName =
          findPreferredName(names, NameRecord.NAME_POSTSCRIPT_NAME, FontReader::preferenceRank);
      FontFace.FamilyAndStyle defaultNames = readFamilyAndStyle(names, FontReader::preferenceRank);
      if (postScriptName.isEmpty() || defaultNames.family().isEmpty()) {
        throw unreadableError(
            file, "it has no " + (postScriptName.isEmpty() ? "PostScript" : "family") + " name");
      }
      ConstantField.requireValidLength(
          postScriptName.get() + defaultNames.family() + defaultNames.style(),
          Position.of(file.path()));
      FontFace.FamilyAndStyle macNames = readFamilyAndStyle(names, FontReader::macPreferenceRank);
      fonts.add(
          new FontFace(
              postScriptName.get(),
              defaultNames.family(),
              defaultNames.style(),
              file.path(),
              relativePath,
              fonts.size(),
              macNames));
    }
    return fonts;
  }

  /**
   * Reads the family and style, preferring the typographic names. The legacy names allow only four
   * styles in a family, so they put each further weight in a separate family.
   */
  private static FontFace.FamilyAndStyle readFamilyAndStyle(
      List<NameRecord> names, ToIntFunction<NameRecord> rank) {
    return new FontFace.FamilyAndStyle(
        findPreferredName(names, TYPOGRAPHIC_FAMILY, rank)
            .or(() -> findPreferredName(names, NameRecord.NAME_FONT_FAMILY_NAME, rank))
            .orElse(""),
        findPreferredName(names, TYPOGRAPHIC_STYLE, rank)
            .or(() -> findPreferredName(names, NameRecord.NAME_FONT_SUB_FAMILY_NAME, rank))
            .orElse("Regular"));
  }

  private static List<List<NameRecord>> readNameTables(InputFile file)
      throws InvalidInputException {
    if (file.startsWith("wOF")) {
      throw unreadableError(file, "it is a WOFF web font");
    }
    if (Stream.of("\0\1\0\0", "true", "OTTO", "ttcf").noneMatch(file::startsWith)) {
      throw unreadableError(file, "it has no TrueType or OpenType header");
    }
    List<List<NameRecord>> faces = new ArrayList<>();
    try {
      if (file.startsWith("ttcf")) {
        try (TrueTypeCollection collection =
            new TrueTypeCollection(new ByteArrayInputStream(file.bytes()))) {
          collection.processAllFonts(font -> faces.add(nameRecordsOf(font)));
        }
      } else {
        TTFParser parser = file.startsWith("OTTO") ? new OTFParser() : new TTFParser();
        try (TrueTypeFont font = parser.parse(new RandomAccessReadBuffer(file.bytes()))) {
          faces.add(nameRecordsOf(font));
        }
      }
    } catch (IOException e) {
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw unreadableError(file, "it is damaged, truncated or in an unsupported format" + detail);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // FontBox does not validate the sizes and offsets in a file, so a corrupt font can cause any
      // of these.
      throw unreadableError(file, "it is damaged");
    }
    return faces;
  }

  private static List<NameRecord> nameRecordsOf(TrueTypeFont font) throws IOException {
    return font.getNaming() == null ? List.of() : font.getNaming().getNameRecords();
  }

  /**
   * Returns the name with this id that has the lowest rank. English is preferred, so that an
   * accessor does not depend on the order of the translations.
   */
  private static Optional<String> findPreferredName(
      List<NameRecord> names, int id, ToIntFunction<NameRecord> rank) {
    return names.stream()
        .filter(it -> it.getNameId() == id && it.getString() != null && !it.getString().isBlank())
        .min(Comparator.comparingInt(rank))
        .map(it -> it.getString().trim());
  }

  private static int macPreferenceRank(NameRecord name) {
    return name.getPlatformId() == NameRecord.PLATFORM_MACINTOSH && name.getLanguageId() == 0
        ? -1
        : preferenceRank(name);
  }

  private static int preferenceRank(NameRecord name) {
    boolean isWindows = name.getPlatformId() == NameRecord.PLATFORM_WINDOWS;
    if (isWindows && name.getLanguageId() == NameRecord.LANGUAGE_WINDOWS_EN_US) {
      return 0;
    }
    // On Windows, the low byte of the language id is 9 for every variant of English. On other
    // platforms, English is 0.
    if (isWindows ? (name.getLanguageId() & 0xFF) == 9 : name.getLanguageId() == 0) {
      return 1;
    }
    return isWindows ? 2 : 3;
  }

  private static InvalidInputException unreadableError(InputFile file, String cause) {
    return new InvalidInputException(UNREADABLE_FONT.at(Position.of(file.path()), cause));
  }
}
