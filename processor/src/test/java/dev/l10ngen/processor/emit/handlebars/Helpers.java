package dev.l10ngen.processor.emit.handlebars;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The helpers that a template can call. */
public final class Helpers {
  private Helpers() {}

  public static List<String> names() {
    return new Rendering(name -> Optional.empty())
        .handlebars().helpers().stream().map(Map.Entry::getKey).toList();
  }
}
