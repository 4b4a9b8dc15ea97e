package dev.l10ngen.processor.kinds.fonts;

import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.InputFile;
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
  private static final Problem BROKEN =
      new Problem(
          Rule.SYNTAX,
          "this font cannot be read: {0}",
          "Replace it with a whole .ttf, .otf or .ttc file.");

  private FontReader() {}

  static List<Font> read(InputFile file, String path) throws Refusal {
    List<List<NameRecord>> faces = nameTables(file);
    List<Font> fonts = new ArrayList<>();
    for (List<NameRecord> names : faces) {
      Optional<String> name = text(names, NameRecord.NAME_POSTSCRIPT_NAME, FontReader::rank);
      Font.Names usual = names(names, FontReader::rank);
      if (name.isEmpty() || usual.family().isEmpty()) {
        throw broken(file, "it has no " + (name.isEmpty() ? "PostScript" : "family") + " name");
      }
      Constant.checked(name.get() + usual.family() + usual.style(), Position.of(file.path()));
      Font.Names onMac = names(names, FontReader::rankOnMac);
      fonts.add(
          new Font(
              name.get(), usual.family(), usual.style(), file.path(), path, fonts.size(), onMac));
    }
    return fonts;
  }

  /** The older pair has room for four styles only, and makes a family of each further weight. */
  private static Font.Names names(List<NameRecord> names, ToIntFunction<NameRecord> rank) {
    return new Font.Names(
        text(names, TYPOGRAPHIC_FAMILY, rank)
            .or(() -> text(names, NameRecord.NAME_FONT_FAMILY_NAME, rank))
            .orElse(""),
        text(names, TYPOGRAPHIC_STYLE, rank)
            .or(() -> text(names, NameRecord.NAME_FONT_SUB_FAMILY_NAME, rank))
            .orElse("Regular"));
  }

  private static List<List<NameRecord>> nameTables(InputFile file) throws Refusal {
    if (file.startsWith("wOF")) {
      throw broken(file, "it is a WOFF web font");
    }
    if (Stream.of("\0\1\0\0", "true", "OTTO", "ttcf").noneMatch(file::startsWith)) {
      throw broken(file, "it does not start as a TrueType or OpenType font does");
    }
    List<List<NameRecord>> faces = new ArrayList<>();
    try {
      if (file.startsWith("ttcf")) {
        try (TrueTypeCollection all =
            new TrueTypeCollection(new ByteArrayInputStream(file.bytes()))) {
          all.processAllFonts(font -> faces.add(namesOf(font)));
        }
      } else {
        TTFParser parser = file.startsWith("OTTO") ? new OTFParser() : new TTFParser();
        try (TrueTypeFont font = parser.parse(new RandomAccessReadBuffer(file.bytes()))) {
          faces.add(namesOf(font));
        }
      }
    } catch (IOException e) {
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw broken(file, "it is damaged, cut short or of an unsupported kind" + detail);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // FontBox trusts the sizes and offsets in a file.
      throw broken(file, "it is damaged");
    }
    return faces;
  }

  private static List<NameRecord> namesOf(TrueTypeFont font) throws IOException {
    return font.getNaming() == null ? List.of() : font.getNaming().getNameRecords();
  }

  /** The English text, so that an accessor does not depend on the order of the translations. */
  private static Optional<String> text(
      List<NameRecord> names, int id, ToIntFunction<NameRecord> rank) {
    return names.stream()
        .filter(it -> it.getNameId() == id && it.getString() != null && !it.getString().isBlank())
        .min(Comparator.comparingInt(rank))
        .map(it -> it.getString().trim());
  }

  private static int rankOnMac(NameRecord name) {
    return name.getPlatformId() == NameRecord.PLATFORM_MACINTOSH && name.getLanguageId() == 0
        ? -1
        : rank(name);
  }

  private static int rank(NameRecord name) {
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

  private static Refusal broken(InputFile file, String cause) {
    return new Refusal(BROKEN.at(Position.of(file.path()), cause));
  }
}
