package dev.l10ngen.processor.emit.template;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings for finding and rendering templates, apart from their context.
 *
 * @param folders the user's template folders, which are searched before the bundled templates
 * @param environment the variables that a Stencil template sees as {@code env}
 * @param modernSpacing whether a Stencil tag removes the spaces before it and the line break after
 *     it
 */
public record TemplateSetup(
    List<Path> folders, Map<String, String> environment, boolean modernSpacing) {
  public static final TemplateSetup NONE = new TemplateSetup(List.of(), Map.of(), false);

  private static final String SWIFTGEN_FOLDER = "Library/Application Support/SwiftGen/templates";

  /**
   * Returns the setup for the command line, which also searches SwiftGen's per-user template
   * folder.
   */
  public static TemplateSetup forCommandLine(
      Optional<Path> folder, Map<String, String> environment, boolean modernSpacing) {
    List<Path> folders = new ArrayList<>(folder.stream().toList());
    String home = environment.getOrDefault("HOME", "");
    try {
      if (!home.isEmpty()) {
        folders.add(Path.of(home, SWIFTGEN_FOLDER));
      }
    } catch (InvalidPathException e) {
      // The folder is skipped, because no template could be read from an invalid path.
    }
    return new TemplateSetup(folders, environment, modernSpacing);
  }
}
