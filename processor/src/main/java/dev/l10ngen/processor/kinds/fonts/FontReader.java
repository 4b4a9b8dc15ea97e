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

/** Reads the names of the faces in a font file, whatever its extension says. */
final class FontReader {
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final int TYPOGRAPHIC_STYLE = 17;
  private static final Problem UNREADABLE_FONT =
      new Problem(
          Rule.SYNTAX,
          "this font cannot be read: {0}",
          "Replace it with a whole .ttf, .otf or .ttc file.");

  private FontReader() {}

  static List<FontFace> read(InputFile file, String path) throws InvalidInputException {
    List<List<NameRecord>> faces = readNameTables(file);
    List<FontFace> fonts = new ArrayList<>();
    for (List<NameRecord> names : faces) {
      Optional<String> name =
          findPreferredName(names, NameRecord.NAME_POSTSCRIPT_NAME, FontReader::preferenceRank);
      FontFace.FamilyAndStyle usual = readFamilyAndStyle(names, FontReader::preferenceRank);
      if (name.isEmpty() || usual.family().isEmpty()) {
        throw unreadableError(
            file, "it has no " + (name.isEmpty() ? "PostScript" : "family") + " name");
      }
      ConstantField.requireValidLength(
          name.get() + usual.family() + usual.style(), Position.of(file.path()));
      FontFace.FamilyAndStyle onMac = readFamilyAndStyle(names, FontReader::macPreferenceRank);
      fonts.add(
          new FontFace(
              name.get(), usual.family(), usual.style(), file.path(), path, fonts.size(), onMac));
    }
    return fonts;
  }

  /** The older pair has room for four styles only, and makes a family of each further weight. */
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
      throw unreadableError(file, "it does not start as a TrueType or OpenType font does");
    }
    List<List<NameRecord>> faces = new ArrayList<>();
    try {
      if (file.startsWith("ttcf")) {
        try (TrueTypeCollection all =
            new TrueTypeCollection(new ByteArrayInputStream(file.bytes()))) {
          all.processAllFonts(font -> faces.add(nameRecordsOf(font)));
        }
      } else {
        TTFParser parser = file.startsWith("OTTO") ? new OTFParser() : new TTFParser();
        try (TrueTypeFont font = parser.parse(new RandomAccessReadBuffer(file.bytes()))) {
          faces.add(nameRecordsOf(font));
        }
      }
    } catch (IOException e) {
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw unreadableError(file, "it is damaged, cut short or of an unsupported kind" + detail);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // FontBox trusts the sizes and offsets in a file.
      throw unreadableError(file, "it is damaged");
    }
    return faces;
  }

  private static List<NameRecord> nameRecordsOf(TrueTypeFont font) throws IOException {
    return font.getNaming() == null ? List.of() : font.getNaming().getNameRecords();
  }

  /** The English text, so that an accessor does not depend on the order of the translations. */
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
    boolean windows = name.getPlatformId() == NameRecord.PLATFORM_WINDOWS;
    if (windows && name.getLanguageId() == NameRecord.LANGUAGE_WINDOWS_EN_US) {
      return 0;
    }
    // The low byte of a Windows language is 9 for every English; elsewhere English is 0.
    if (windows ? (name.getLanguageId() & 0xFF) == 9 : name.getLanguageId() == 0) {
      return 1;
    }
    return windows ? 2 : 3;
  }

  private static InvalidInputException unreadableError(InputFile file, String cause) {
    return new InvalidInputException(UNREADABLE_FONT.at(Position.of(file.path()), cause));
  }
}
