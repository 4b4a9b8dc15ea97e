package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.formats.KeyRemover;
import java.util.Set;

/** Takes keys out of a {@code .properties} file, with the comments directly above them. */
final class PropertiesRemover implements KeyRemover {
  @Override
  public String without(SourceFile file, Set<String> keys) throws Refusal {
    String text = file.content();
    StringBuilder kept = new StringBuilder();
    int copied = 0;
    for (Property property : PropertiesParser.parse(file)) {
      if (keys.contains(property.key().text())) {
        kept.append(text, copied, property.ownStart());
        copied = PropertiesParser.afterBreak(text, property.end());
      }
    }
    return kept.append(text, copied, text.length()).toString();
  }
}
