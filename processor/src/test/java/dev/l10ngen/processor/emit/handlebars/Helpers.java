package dev.l10ngen.processor.emit.handlebars;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lists the helpers that a Handlebars template can call. */
public final class Helpers {
  private Helpers() {}

  public static List<String> names() {
    return new HandlebarsRenderer(name -> Optional.empty())
        .createHandlebars().helpers().stream().map(Map.Entry::getKey).toList();
  }
}
