package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.JsonNodeReader;
import java.util.List;
import java.util.Set;

/**
 * Removes keys from a String Catalog in all its locales, and leaves the rest of the file unchanged.
 */
public final class CatalogKeyRemover {
  private CatalogKeyRemover() {}

  public static String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    List<DataNode.Member> members =
        JsonNodeReader.read(file).asDict("a String Catalog").getDict("strings").members();
    if (members.isEmpty()) {
      return text;
    }
    int firstOffset = members.get(0).position().offset();
    StringBuilder kept = new StringBuilder(text.length()).append(text, 0, firstOffset);
    String separator = "";
    int end = firstOffset;
    for (int i = 0; i < members.size(); i++) {
      DataNode.Member member = members.get(i);
      end =
          findEndOfObject(
              text,
              member.value().asDict("the entry \"" + member.name() + "\"").position().offset());
      if (!keys.contains(member.name())) {
        kept.append(separator).append(text, member.position().offset(), end);
        separator =
            i + 1 < members.size()
                ? text.substring(end, members.get(i + 1).position().offset())
                : "";
      }
    }
    String tail = text.substring(end);
    // If no entry is left, a trailing comma must be removed too.
    return kept.length() == firstOffset
        ? kept.toString().stripTrailing() + tail.replaceFirst("^\\s*,", "")
        : kept + tail;
  }

  private static int findEndOfObject(String text, int start) {
    int depth = 0;
    boolean inString = false;
    int offset = start;
    do {
      char c = text.charAt(offset);
      inString ^= c == '"';
      depth += inString ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
      offset += c == '\\' ? 2 : 1;
    } while (depth > 0);
    return offset;
  }
}
