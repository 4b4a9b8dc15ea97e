package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.KeyRemover;
import java.util.Set;

/** Takes keys out of a {@code .properties} file, with the comments directly above them. */
final class PropertiesKeyRemover implements KeyRemover {
  @Override
  public String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    StringBuilder kept = new StringBuilder();
    int copied = 0;
    for (ParsedProperty property : PropertiesParser.parse(file)) {
      if (keys.contains(property.key().text())) {
        kept.append(text, copied, property.startIncludingComment());
        copied = PropertiesParser.nextLineStart(text, property.end());
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }
}
