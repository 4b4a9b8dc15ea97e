package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a palette in the format that its extension names. It touches nothing but the bytes. */
public final class PaletteReader {

  private PaletteReader() {}

  public static Outcome<Palette> read(InputFile file, ColorFormat format) throws Refusal {
    Outcome<List<Palette.Color>> colors =
        switch (Folders.extensionOf(file.path())) {
          case "txt" -> ColorResolver.resolve(ColorText.read(file.text()), format);
          case "xml" -> ColorResolver.resolve(AndroidColors.read(file.text()), format);
          case "json" -> ColorResolver.resolve(json(file.text()), format);
          case "clr" -> new Outcome<>(ColorList.read(file), List.of());
          default -> throw new Refusal(ColorProblems.UNKNOWN_TYPE.at(Position.of(file.path())));
        };
    List<Palette.Color> sorted =
        colors.value().stream().sorted(Comparator.comparing(Palette.Color::name)).toList();
    return new Outcome<>(new Palette(Folders.stemOf(file.path()), sorted), colors.findings());
  }

  private static List<Definition> json(SourceFile file) throws Refusal {
    List<Definition> definitions = new ArrayList<>();
    for (Node.Member member : Json.read(file).asDict("a palette").members()) {
      String value = member.value().asString("the colour \"" + member.name() + '"').value();
      definitions.add(
          new Definition(member.name(), ColorText.trim(value), false, member.position()));
    }
    return definitions;
  }
}
