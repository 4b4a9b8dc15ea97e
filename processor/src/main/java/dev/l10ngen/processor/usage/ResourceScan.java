package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds what Android's layouts, manifests and resource files refer to, to the mentions. */
final class ResourceScan {
  // Data binding writes @stringArray/, and tools:keep ends a name with a star.
  private static final Pattern REFERENCE =
      Pattern.compile(
          "@\\*?(?:[\\w.]++:)?(string|plurals|array|stringArray)/([\\p{L}\\p{N}_.-]++)(\\*?)");
  private static final Pattern ROOT = Pattern.compile("<resources[\\s>]");

  private ResourceScan() {}

  static void add(String xml, Mentions mentions) {
    for (Matcher found = REFERENCE.matcher(xml); found.find(); ) {
      String name = found.group(2);
      mentions.names().addAlone(name);
      mentions.names().addAlone(found.group(1).replace("stringArray", "array") + name);
      if (!found.group(3).isEmpty()) {
        mentions.quoted().add(new Composed(List.of(name, ""), true));
      }
    }
  }

  /** Whether a file defines resources, so that the names and texts in it are no uses. */
  static boolean defines(SourceFile file) {
    return Folders.isValues(Folders.parentOf(file.path())) && ROOT.matcher(file.content()).find();
  }
}
