package dev.l10ngen.processor.emit.template;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What templates are found and rendered with, beyond their context.
 *
 * @param folders the user's template folders, which are searched before the bundled templates
 * @param environment what a Stencil template sees as {@code env}
 * @param modernSpacing whether Stencil's tags take their lines with them
 */
public record TemplateSetup(
    List<Path> folders, Map<String, String> environment, boolean modernSpacing) {
  public static final TemplateSetup NONE = new TemplateSetup(List.of(), Map.of(), false);

  private static final String SWIFTGEN_FOLDER = "Library/Application Support/SwiftGen/templates";

  /** For a command, which also looks where SwiftGen keeps the templates of a user. */
  public static TemplateSetup forCommandLine(
      Optional<Path> folder, Map<String, String> environment, boolean modernSpacing) {
    List<Path> folders = new ArrayList<>(folder.stream().toList());
    String home = environment.getOrDefault("HOME", "");
    try {
      if (!home.isEmpty()) {
        folders.add(Path.of(home, SWIFTGEN_FOLDER));
      }
    } catch (InvalidPathException unspellable) {
      // Then no template in it could be read either.
    }
    return new TemplateSetup(folders, environment, modernSpacing);
  }
}
