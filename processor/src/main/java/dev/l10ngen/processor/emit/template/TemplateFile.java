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
 * The source of a Handlebars or Stencil template, or of a partial.
 *
 * @param bundled whether it ships with L10nGen, in which case its path is only a name for messages
 */
public record TemplateFile(SourceFile source, boolean bundled) {
  static final String HANDLEBARS_EXTENSION = ".hbs";
  static final String STENCIL_EXTENSION = ".stencil";

  /**
   * Returns whether this is a Stencil template, judging by both its extension and its tags. The
   * extension is not enough, because SwiftGen accepts any extension and tells users to save the
   * output of {@code template cat}, which is Handlebars here, as a .stencil file.
   */
  public boolean isStencil() {
    String extension = "." + Folders.extensionOf(source.path());
    String text = source.content();
    if (extension.equals(HANDLEBARS_EXTENSION)) {
      return false;
    }
    boolean hasHandlebarsTags = text.contains("{{#") || text.contains("{{>");
    return extension.equals(STENCIL_EXTENSION)
        ? text.contains("{%") || !hasHandlebarsTags
        : text.contains("{%") && !hasHandlebarsTags;
  }

  static TemplateFile read(Path path) throws InvalidInputException {

    return new TemplateFile(InputFile.read(path, Optional.empty()).decode(), false);
  }

  static Optional<TemplateFile> readBundled(
      Class<?> resourceOwner, String resource, String displayName) {
    try (InputStream in = resourceOwner.getResourceAsStream(resource + HANDLEBARS_EXTENSION)) {
      if (in == null) {
        return Optional.empty();
      }
      String text = new String(in.readAllBytes(), UTF_8);
      return Optional.of(
          new TemplateFile(
              new SourceFile(Path.of(displayName + HANDLEBARS_EXTENSION), text), true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
