package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a test that mocks a lookup, and that would no longer notice the calls that a migration
 * replaces.
 */
public final class MockFinder {
  private MockFinder() {}

  /**
   * Returns the first mock of one of these types, in the given files or in the {@code src/test}
   * folders beside them.
   */
  public static Optional<Position> findMock(List<Path> files, Set<String> types) {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    String type =
        types.stream().map(Pattern::quote).collect(Collectors.joining("|", "\\b(?:", ")\\b"));
    Pattern mock =
        Pattern.compile(
            "\\b(?:\\w*[mM]ock\\w*|spy)[(<]\\s*+"
                + type
                + "|@(?:Mock|Spy)\\w*+\\s++(?:[a-z]++\\s++)*+"
                + type);
    List<Path> testFolders =
        files.stream()
            .flatMap(it -> findTestFolder(it).stream())
            .distinct()
            .filter(Files::isDirectory)
            .toList();
    return Stream.concat(
            ProjectFileFinder.findFiles(testFolders, new FileSnapshot()).value().stream(),
            files.stream())
        .filter(it -> CodeLanguage.of(it).isPresent())
        .flatMap(it -> AppCode.readText(it).stream())
        .filter(it -> it.content().contains("ock") || it.content().contains("py"))
        .flatMap(
            file -> mock.matcher(file.content()).results().map(it -> file.positionAt(it.start())))
        .findFirst();
  }

  private static Optional<Path> findTestFolder(Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .filter(it -> it.endsWith("src"))
        .findFirst()
        .map(it -> it.resolve("test"));
  }
}
