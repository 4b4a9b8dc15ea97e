package dev.l10ngen.processor.emit.template;

import java.nio.file.Path;

/** The user's reference to a template, either by name or by path. */
public sealed interface TemplateRef {
  TemplateSetup setup();

  /** The name of a template in the user's template folders, or of a bundled template. */
  record ByName(String name, TemplateSetup setup) implements TemplateRef {}

  /** The path of a template file. Its partials are looked up in its own folder first. */
  record ByPath(Path path, TemplateSetup setup) implements TemplateRef {}
}
