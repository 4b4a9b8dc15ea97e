package dev.l10ngen.core.usage;

import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.code.ResourceLookup;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What all of an app's code asks of its tables.
 *
 * @param fullyLoadedTables the tables whose keys need not stand in the code, by their folded names
 */
public record KeyUsages(
    List<KeyLookupRecognizer> recognizers, List<KeyUsage> all, Set<String> fullyLoadedTables) {
  public static KeyUsages of(List<KeyLookupRecognizer> platforms, Workspace workspace) {
    return workspace
        .snapshot()
        .computeIfAbsent(
            List.of(KeyUsages.class, platforms),
            () -> find(platforms, workspace.code().usageIndex().value()));
  }

  private static KeyUsages find(List<KeyLookupRecognizer> platforms, UsageIndex mentions) {
    List<KeyUsage> all = new ArrayList<>();
    Set<String> whole = new HashSet<>();
    for (ResourceLookup lookup : mentions.lookups()) {
      if (lookup.form() == ResourceLookup.Form.USER_PATTERN) {
        Optional<String> table =
            lookup.findArgument("table").flatMap(ResourceLookup.Argument::constantValue);
        all.add(
            new KeyUsage(
                lookup.firstArgument().location(),
                lookup.firstArgument().constantValue(),
                table,
                ""));
        continue;
      }
      for (KeyLookupRecognizer platform : platforms) {
        platform.keyUsageOf(lookup).ifPresent(all::add);
        // Apps open the usual table to see which languages they have.
        platform
            .tableLoadedBy(lookup)
            .filter(table -> !table.equalsIgnoreCase(platform.defaultTableName()))
            .ifPresent(table -> whole.add(Folders.foldName(table)));
      }
    }
    return new KeyUsages(platforms, all, whole);
  }
}
