package dev.l10ngen.processor.emit.template;

import java.nio.file.Path;

/** How the user asked for a template. */
public sealed interface TemplateRef {
  TemplateSetup setup();

  /** A template in the user's folders, or a bundled one. */
  record ByName(String name, TemplateSetup setup) implements TemplateRef {}

  /** A file anywhere. Its partials are looked up beside it first. */
  record ByPath(Path path, TemplateSetup setup) implements TemplateRef {}
}
