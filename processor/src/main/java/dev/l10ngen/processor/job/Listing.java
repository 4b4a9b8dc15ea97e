package dev.l10ngen.processor.job;

import dev.l10ngen.processor.kinds.Kind;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is known of a kind before its code is loaded.
 *
 * @param spellings its command and section, then the aliases, with spaces between
 * @param subject what it generates code for, in a few words
 * @param annotation the simple name of the annotation that asks for it, or "" if it has no Java
 * @param sought whether {@code check} looks for it in any folder: nothing else has its extensions
 */
public record Listing(
    String spellings, String subject, String annotation, boolean sought, Supplier<Kind<?>> code) {
  public List<String> names() {
    return List.of(spellings.split(" "));
  }

  public String command() {
    return names().get(0);
  }

  public boolean hasJava() {
    return !annotation.isEmpty();
  }

  public Kind<?> load() {
    return code.get();
  }
}
