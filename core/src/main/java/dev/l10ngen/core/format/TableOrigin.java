package dev.l10ngen.core.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;

/**
 * Describes the files that a table was read from, so that files of overrides can be matched with
 * it.
 *
 * @param fileName the name of the files without locale and extension, such as "messages"
 * @param folder the path from the resource root to the folder of all locales, such as "i18n", or ""
 * @param encoding the code page of files that are not Unicode
 */
public record TableOrigin(
    LocalizationFormat format, String fileName, String folder, Optional<Charset> encoding) {
  public static TableOrigin of(FoundTable table, TableRequest request) {
    Path root = table.format().localizationRootOf(table.primaryFile());
    String folder =
        request.inputs().searchPath().folders().stream()
            .map(it -> it.toAbsolutePath().normalize())
            .filter(root::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount))
            .map(
                it ->
                    it.relativize(root)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/"))
            .orElse("");
    return new TableOrigin(table.format(), table.source().name(), folder, request.encoding());
  }
}
