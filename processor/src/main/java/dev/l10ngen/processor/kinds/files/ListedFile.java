package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.processor.kinds.MatchedFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One file.
 *
 * @param groupName the name of the folder that was named, or of the one that holds the file that
 *     was
 * @param folders those between that one and the file
 * @param extension as it is written, or ""
 */
record ListedFile(
    String groupName, List<String> folders, String name, String extension, Position position) {
  static ListedFile of(MatchedFile match) {
    String whole = Folders.nameOf(match.path());
    int dot = whole.lastIndexOf('.');
    return new ListedFile(
        Folders.nameOf(match.base()),
        match.folders(),
        dot > 0 ? whole.substring(0, dot) : whole,
        dot > 0 ? whole.substring(dot + 1) : "",
        Position.of(match.path()));
  }

  Map<String, Object> fields() {
    return new TreeMap<>(
        Map.of(
            "name",
            name,
            "ext",
            extension,
            "path",
            String.join("/", folders),
            "mimeType",
            MimeTypes.forExtension(extension)));
  }
}
