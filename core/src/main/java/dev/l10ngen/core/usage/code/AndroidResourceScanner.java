package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Scans a file of Android's {@code values} folders for uses. The name of a string that it defines
 * is no use, but a reference in a text, a style or a {@code <public>} element is.
 */
final class AndroidResourceScanner {
  private static final Pattern RESOURCES_ROOT = Pattern.compile("<resources[\\s>]");
  private static final Pattern COMMENT_OR_DEFINITION =
      Pattern.compile(
          "<!--|<(string-array|string|plurals|item(?=[^<>]{0,400}\\stype=[\"']string))(?=\\s)[^<>]{0,400}?\\sname=[\"']([^<>\"']*+)[^<>]*+>");

  private AndroidResourceScanner() {}

  static boolean isResourceDefinitionFile(SourceFile file) {
    return Folders.extensionOf(file.path()).equals("xml")
        && Folders.isAndroidValuesFolder(Folders.parentOf(file.path()))
        && RESOURCES_ROOT.matcher(file.content()).find();
  }

  static void scan(String xml, UsageIndex index) {
    int offset = 0;
    Matcher start = COMMENT_OR_DEFINITION.matcher(xml);
    while (start.find(offset)) {
      String element = start.group(1);
      String endMarker = element == null ? "-->" : "</" + element;
      int end =
          element != null && xml.startsWith("/>", start.end() - 2)
              ? start.end()
              : xml.indexOf(endMarker, start.end());
      if (end < 0) {
        break;
      }
      TextScanner.scan(xml.substring(offset, start.start()), index);
      if (element != null) {
        index.names().scanTextOf(start.group(2), xml.substring(start.end(), end));
      }
      offset = end;
    }
    TextScanner.scan(xml.substring(offset), index);
  }
}
