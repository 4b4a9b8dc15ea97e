package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.io.InputFile;
import java.util.Set;

/** Removes keys from a {@code .properties} file, together with the comments directly above them. */
final class PropertiesKeyRemover implements KeyRemover {
  @Override
  public String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    StringBuilder kept = new StringBuilder();
    int copiedUpTo = 0;
    for (ParsedProperty property : PropertiesParser.parse(file)) {
      if (keys.contains(property.key().text())) {
        kept.append(text, copiedUpTo, property.startIncludingComment());
        copiedUpTo = PropertiesParser.nextLineStart(text, property.end());
      }
    }
    return kept.append(text, copiedUpTo, text.length()).toString();
  }

  @Override
  public String adaptToEncoding(InputFile original, String text) throws InvalidInputException {
    return ByteOrderMarks.protectFirstKey(original, text);
  }
}
