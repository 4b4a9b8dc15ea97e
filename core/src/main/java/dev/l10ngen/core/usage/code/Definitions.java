package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.model.StringTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The resources of a run, which the search for uses must know before it starts.
 *
 * @param names the keys, asset names and generated names to search for
 * @param tables the project's tables. Their texts are searched in place of their files, in which
 *     every key stands as a definition
 */
public record Definitions(Set<String> names, List<StringTable> tables, LookupHints hints) {

  public static final Definitions NONE = new Definitions(Set.of(), List.of());

  public Definitions(Set<String> names, List<StringTable> tables) {
    this(names, tables, LookupHints.NONE);
  }

  public static Definitions of(LookupHints hints) {
    return new Definitions(Set.of(), List.of(), hints);
  }

  public Definitions plus(Definitions other) {
    Set<String> allNames = new HashSet<>(names);
    allNames.addAll(other.names);
    return new Definitions(
        allNames,
        Stream.concat(tables.stream(), other.tables.stream()).toList(),
        hints.plus(other.hints));
  }
}
