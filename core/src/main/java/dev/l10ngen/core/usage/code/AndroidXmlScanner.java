package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds the resource references in Android's layouts, manifests and resource files, such as
 * {@code @string/title}, to a {@link UsageIndex}.
 */
final class AndroidXmlScanner {
  // The pattern also accepts data binding's @stringArray/ and the trailing * of tools:keep.
  private static final Pattern REFERENCE =
      Pattern.compile(
          "@\\*?(?:[\\w.]++:)?(string|plurals|array|stringArray)/([\\p{L}\\p{N}_.-]++)(\\*?)");
  private static final Pattern RESOURCES_ROOT = Pattern.compile("<resources[\\s>]");

  private AndroidXmlScanner() {}

  static void scan(String xml, UsageIndex index) {
    for (Matcher reference = REFERENCE.matcher(xml); reference.find(); ) {
      String name = reference.group(2);
      index.identifiers().addStandalone(name);
      index.identifiers().addStandalone(reference.group(1).replace("stringArray", "array") + name);
      if (!reference.group(3).isEmpty()) {
        index.literals().addDynamicString(new DynamicString(List.of(name, ""), true));
      }
    }
  }

  /**
   * Returns whether the file defines resources, in which case its names and texts are not usages.
   */
  static boolean isResourceDefinitionFile(SourceFile file) {
    return Folders.isAndroidValuesFolder(Folders.parentOf(file.path()))
        && RESOURCES_ROOT.matcher(file.content()).find();
  }
}
