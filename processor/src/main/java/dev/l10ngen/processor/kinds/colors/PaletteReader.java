package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.JsonNodeReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Reads a colour palette in the format that its file extension indicates. It uses only the bytes
 * that it is given, and does not access the file system.
 */
public final class PaletteReader {

  private PaletteReader() {}

  public static Outcome<Palette> read(InputFile file, ColorFormat format)
      throws InvalidInputException {
    Outcome<List<Palette.NamedColor>> colors =
        switch (Folders.extensionOf(file.path())) {
          case "txt" -> ColorResolver.resolve(TextPaletteReader.read(file.decode()), format);
          case "xml" -> ColorResolver.resolve(AndroidColorsReader.read(file.decode()), format);
          case "json" -> ColorResolver.resolve(readJson(file.decode()), format);
          case "clr" -> new Outcome<>(ClrFileReader.read(file), List.of());
          default ->
              throw new InvalidInputException(
                  ColorProblems.UNSUPPORTED_FILE_TYPE.at(Position.of(file.path())));
        };
    List<Palette.NamedColor> sorted =
        colors.value().stream().sorted(Comparator.comparing(Palette.NamedColor::name)).toList();
    return new Outcome<>(new Palette(Folders.stemOf(file.path()), sorted), colors.findings());
  }

  private static List<ColorDefinition> readJson(SourceFile file) throws InvalidInputException {
    List<ColorDefinition> definitions = new ArrayList<>();
    for (DataNode.Member member : JsonNodeReader.read(file).asDict("a palette").members()) {
      String value = member.value().asString("the colour \"" + member.name() + '"').value();
      definitions.add(
          new ColorDefinition(
              member.name(), TextPaletteReader.trim(value), false, member.position()));
    }
    return definitions;
  }
}
