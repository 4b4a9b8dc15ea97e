package dev.l10ngen.processor.emit.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A template or partial that was found.
 *
 * @param bundled whether it is ours; its path is then only a name for messages
 */
public record TemplateFile(SourceFile source, boolean bundled) {
  static final String HANDLEBARS_EXTENSION = ".hbs";
  static final String STENCIL_EXTENSION = ".stencil";

  /**
   * SwiftGen takes a template of any extension, and teaches to save what {@code template cat}
   * prints as a .stencil file. So the tags have a say too.
   */
  public boolean isStencil() {
    String extension = "." + Folders.extensionOf(source.path());
    String text = source.content();
    if (extension.equals(HANDLEBARS_EXTENSION)) {
      return false;
    }
    boolean handlebarsTags = text.contains("{{#") || text.contains("{{>");
    return extension.equals(STENCIL_EXTENSION)
        ? text.contains("{%") || !handlebarsTags
        : text.contains("{%") && !handlebarsTags;
  }

  static TemplateFile read(Path path) throws InvalidInputException {

    return new TemplateFile(InputFile.read(path, Optional.empty()).decode(), false);
  }

  static Optional<TemplateFile> readBundled(Class<?> owner, String resource, String shownAs) {
    try (InputStream in = owner.getResourceAsStream(resource + HANDLEBARS_EXTENSION)) {
      if (in == null) {
        return Optional.empty();
      }
      String text = new String(in.readAllBytes(), UTF_8);
      return Optional.of(
          new TemplateFile(new SourceFile(Path.of(shownAs + HANDLEBARS_EXTENSION), text), true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
