package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds what Android's layouts, manifests and resource files refer to, to the mentions. */
final class AndroidXmlScanner {
  // Data binding writes @stringArray/, and tools:keep ends a name with a star.
  private static final Pattern REFERENCE =
      Pattern.compile(
          "@\\*?(?:[\\w.]++:)?(string|plurals|array|stringArray)/([\\p{L}\\p{N}_.-]++)(\\*?)");
  private static final Pattern RESOURCES_ROOT = Pattern.compile("<resources[\\s>]");

  private AndroidXmlScanner() {}

  static void scan(String xml, UsageIndex mentions) {
    for (Matcher found = REFERENCE.matcher(xml); found.find(); ) {
      String name = found.group(2);
      mentions.identifiers().addStandalone(name);
      mentions.identifiers().addStandalone(found.group(1).replace("stringArray", "array") + name);
      if (!found.group(3).isEmpty()) {
        mentions.literals().addDynamicString(new DynamicString(List.of(name, ""), true));
      }
    }
  }

  /** Whether a file defines resources, so that the names and texts in it are no uses. */
  static boolean isResourceDefinitionFile(SourceFile file) {
    return Folders.isAndroidValuesFolder(Folders.parentOf(file.path()))
        && RESOURCES_ROOT.matcher(file.content()).find();
  }
}
