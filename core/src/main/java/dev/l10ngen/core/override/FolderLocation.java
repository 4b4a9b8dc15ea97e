package dev.l10ngen.core.override;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A folder of overrides in a file system. Symbolic links are followed anew for each listing. */
public record FolderLocation(Path path) implements OverrideLocation {
  private static final Problem MISSING =
      new Problem(
          Rule.SETUP, "there is no such folder of overrides", "Create it, or correct the path.");

  @Override
  public List<Entry> list(String subfolder, FormatRegistry formats) throws InvalidInputException {
    if (!Files.isDirectory(path)) {
      throw new InvalidInputException(MISSING.at(Position.of(path)));
    }
    Path folder = path.resolve(subfolder);
    List<Entry> entries = new ArrayList<>();
    for (Path child : Folders.list(folder)) {
      boolean isLocaleFolder =
          formats.extensions().stream()
              .anyMatch(it -> formats.isLocalized(child.resolve("texts." + it)));
      for (Path file : isLocaleFolder ? Folders.list(child) : List.of(child)) {
        if (OverrideLocation.belongsTo(folder, file, formats)) {
          entries.add(
              new Entry(file, versionOf(file), () -> InputFile.read(file, Optional.empty())));
        }
      }
    }
    return entries;
  }

  /**
   * The identity is part of the version, because a swapped link may lead to a file of the same size
   * and age.
   */
  private static Object versionOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(
          attributes.size(),
          attributes.lastModifiedTime(),
          attributes.fileKey() == null ? file.toRealPath() : attributes.fileKey());
    } catch (IOException reportedWhenRead) {
      return List.of();
    }
  }
}
