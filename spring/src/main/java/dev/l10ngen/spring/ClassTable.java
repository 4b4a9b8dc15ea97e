package dev.l10ngen.spring;

import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table of a generated class.
 *
 * @param codePrefix the start of a message code that only this table answers
 */
record ClassTable(Table table, String codePrefix) {
  static List<ClassTable> allOf(Stream<Translations> classes) {
    return classes
        .flatMap(
            each ->
                each.tables().stream().map(it -> new ClassTable(it, codePrefixOf(each, it.name()))))
        .toList();
  }

  static String codePrefixOf(Translations translations, String table) {
    return translations.className() + "#" + table + "#";
  }

  /**
   * Returns whether this table is the bundle with that base name. Many libraries call theirs
   * "messages" too, so the keys decide if the bundle's root file is at hand.
   */
  boolean isCompiledFrom(String baseName, Optional<Set<String>> rootKeys) {
    if (!("." + baseName.replace('/', '.')).endsWith("." + table.name())) {
      return false;
    }
    Set<String> keys = rootKeys.orElse(Set.of());
    return 2 * keys.stream().filter(table.keys()::contains).count() >= keys.size();
  }
}
