package dev.l10ngen.core.usage.files;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Glob;
import dev.l10ngen.core.io.PortablePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The patterns of one {@code .gitignore} file, which apply to the paths below its folder. */
record GitIgnoreFile(Path folder, List<GitIgnoreFile.Line> lines) {
  static final String NAME = ".gitignore";

  /**
   * One pattern, such as {@code /build/} or {@code !keep.log}.
   *
   * @param segments the pattern for each part of a path. An empty one stands for {@code **}
   */
  record Line(List<Optional<Glob>> segments, boolean isNegated, boolean matchesOnlyFolders) {}

  /** Reads the folder's file. One that is absent or unreadable ignores nothing. */
  static Optional<GitIgnoreFile> read(Path folder) {
    Path file = folder.resolve(NAME);
    try {
      Optional<SourceFile> text =
          Files.isRegularFile(file) ? TextFileReader.read(file) : Optional.empty();
      return text.map(
          it ->
              new GitIgnoreFile(
                  folder, it.content().lines().flatMap(line -> parse(line).stream()).toList()));
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Line> parse(String line) {
    String pattern = line.stripTrailing();
    pattern += pattern.endsWith("\\") && line.length() > pattern.length() ? " " : "";
    boolean isNegated = pattern.startsWith("!");
    boolean matchesOnlyFolders = pattern.endsWith("/");
    pattern = pattern.substring(isNegated ? 1 : 0, pattern.length() - (matchesOnlyFolders ? 1 : 0));
    if (pattern.isEmpty() || line.startsWith("#")) {
      return Optional.empty();
    }
    // A pattern without a slash matches at any depth.
    String fromFolder = pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern;
    // A final ** matches everything inside a folder, but not the folder itself.
    fromFolder += fromFolder.endsWith("/**") ? "/*" : "";
    List<Optional<Glob>> segments =
        Stream.of(fromFolder.split("/", -1))
            .map(
                it ->
                    it.equals("**")
                        ? Optional.<Glob>empty()
                        : Optional.of(Glob.withCharacterClasses(it)))
            .toList();
    return Optional.of(new Line(segments, isNegated, matchesOnlyFolders));
  }

  /** Returns whether the last matching line ignores the path, or empty if no line matches it. */
  Optional<Boolean> ignores(Path path, boolean isFolder) {
    String[] names = PortablePath.relativize(folder, path).split("/", -1);
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if ((isFolder || !line.matchesOnlyFolders())
          && Glob.matchesSequence(
              line.segments(), names.length, (glob, index) -> glob.matches(names[index]))) {
        return Optional.of(!line.isNegated());
      }
    }
    return Optional.empty();
  }
}
