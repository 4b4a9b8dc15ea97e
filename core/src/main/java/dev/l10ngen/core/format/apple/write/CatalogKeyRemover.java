package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.JsonNodeReader;
import java.util.List;
import java.util.Set;

/** Takes keys out of a String Catalog, in all its locales. */
public final class CatalogKeyRemover {
  private CatalogKeyRemover() {}

  public static String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    String text = file.content();
    List<DataNode.Member> members =
        JsonNodeReader.read(file).asDict("a String Catalog").getDict("strings").members();
    if (members.isEmpty()) {
      return text;
    }
    int first = members.get(0).position().offset();
    StringBuilder kept = new StringBuilder(text.length()).append(text, 0, first);
    String comma = "";
    int end = first;
    for (int i = 0; i < members.size(); i++) {
      DataNode.Member member = members.get(i);
      end =
          findEndOfObject(
              text,
              member.value().asDict("the entry \"" + member.name() + "\"").position().offset());
      if (!keys.contains(member.name())) {
        kept.append(comma).append(text, member.position().offset(), end);
        comma =
            i + 1 < members.size()
                ? text.substring(end, members.get(i + 1).position().offset())
                : "";
      }
    }
    String tail = text.substring(end);
    // With no entry left, a trailing comma would stand alone.
    return kept.length() == first
        ? kept.toString().stripTrailing() + tail.replaceFirst("^\\s*,", "")
        : kept + tail;
  }

  private static int findEndOfObject(String text, int start) {
    int depth = 0;
    boolean quoted = false;
    int at = start;
    do {
      char c = text.charAt(at);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
      at += c == '\\' ? 2 : 1;
    } while (depth > 0);
    return at;
  }
}
