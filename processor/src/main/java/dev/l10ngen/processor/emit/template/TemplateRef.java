package dev.l10ngen.processor.emit.template;

import java.nio.file.Path;
import java.util.Optional;

/** How the user asked for a template. */
public sealed interface TemplateRef {
  /** The user's template folder, which is searched before the bundled templates. */
  Optional<Path> folder();

  /** A template in the user's folder, or a bundled one. */
  record Named(String name, Optional<Path> folder) implements TemplateRef {}

  /** A file anywhere. Its partials are looked up beside it first. */
  record AtPath(Path path, Optional<Path> folder) implements TemplateRef {}
}
