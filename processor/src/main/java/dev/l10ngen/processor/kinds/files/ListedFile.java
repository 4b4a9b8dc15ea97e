package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.processor.kinds.MatchedFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The name and location of a file that the {@code files} command found.
 *
 * @param groupName the name of the folder that the user named, or of the parent folder if the user
 *     named the file itself
 * @param folders the names of the folders between that folder and the file
 * @param extension the extension in its original case, or "" if there is none
 */
record ListedFile(
    String groupName, List<String> folders, String name, String extension, Position position) {
  static ListedFile of(MatchedFile match) {
    String fileName = Folders.nameOf(match.path());
    int dot = fileName.lastIndexOf('.');
    return new ListedFile(
        Folders.nameOf(match.base()),
        match.folders(),
        dot > 0 ? fileName.substring(0, dot) : fileName,
        dot > 0 ? fileName.substring(dot + 1) : "",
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
